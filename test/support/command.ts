import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { runCommandLine } from '../../src/cli/program.js';

/** A path in the project, such as `corpora/news.conllu`. */
export const project = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** The built command, for tests that need a real process or worker threads. */
export const BIN = project('dist/cli/main.js');

/** A stream that keeps what is written to it. */
export class Capture extends Writable {
  readonly #chunks: Buffer[] = [];

  override _write(chunk: Buffer, _encoding: string, done: () => void) {
    this.#chunks.push(chunk);
    done();
  }

  get text() {
    return Buffer.concat(this.#chunks).toString();
  }
}

/** Runs the command in this process, from source. */
export async function tartib(args: string[], stdin: string | Uint8Array = '') {
  const io = { stdin: Readable.from([Buffer.from(stdin)]), stdout: new Capture(), stderr: new Capture() };
  const status = await runCommandLine(args, io);
  return { status, stdout: io.stdout.text, stderr: io.stderr.text };
}

/** Makes a folder with these files, which lasts until the test ends, and gives paths in it. */
export function scratch(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'tartib-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return (name = '') => join(folder, name);
}
