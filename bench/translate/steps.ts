import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const digest = (data: string | Buffer): string =>
  createHash('sha256').update(data).digest('hex').slice(0, 16);

export const readLines = (path: string): string[] => readFileSync(path, 'utf8').split('\n').slice(0, -1);

export const asText = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join('');

/**
 * The work folder. Every file and step in it is named for what it was made from, so a second run finds
 * what is finished, and a change of grammar redoes only the steps whose input it changes.
 */
export class Steps {
  constructor(
    readonly folder: string,
    readonly progress: (message: string) => void,
  ) {
    mkdirSync(join(folder, 'files'), { recursive: true });
  }

  /** Gives the path of a file with this content. */
  store(content: string | Buffer): string {
    const path = join(this.folder, 'files', digest(content));
    if (!existsSync(path) || !readFileSync(path).equals(Buffer.from(content))) writeFileSync(path, content);
    return path;
  }

  /** Gives the folder that `make` has filled, now or earlier. Paths among `inputs` come from this class. */
  run(name: string, inputs: readonly unknown[], make: (folder: string) => void): string {
    const folder = join(this.folder, `${name}-${digest(JSON.stringify(inputs))}`);
    const mark = join(folder, 'finished');
    if (existsSync(mark)) return folder;
    this.progress(name);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder);
    make(folder);
    writeFileSync(mark, `${JSON.stringify(inputs)}\n`);
    return folder;
  }
}
