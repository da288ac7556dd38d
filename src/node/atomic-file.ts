import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fsyncSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const PERMISSION_BITS = 0o777;

/** A regular file that appears whole or not at all: it is written under another name, then renamed. */
export class AtomicFile {
  readonly #target: string;
  readonly #draft: string;
  readonly #mode?: number;
  #descriptor?: number;
  #hasDraft = false;

  /** Throws at once if the file could not be written, rather than after the work. */
  constructor(path: string) {
    this.#mode = statSync(path, { throwIfNoEntry: false })?.mode;
    this.#target = followLinks(path);
    const folder = dirname(this.#target);
    accessSync(folder, constants.W_OK);
    if (this.#mode !== undefined) accessSync(path, constants.W_OK);
    const unique = Math.random().toString(36).slice(2, 10);
    this.#draft = join(folder, `.${basename(this.#target).slice(0, 50)}.${unique}.part`);
  }

  write(data: string | Uint8Array): void {
    writeFileSync(this.#open(), data);
  }

  commit(): void {
    fsyncSync(this.#open());
    this.#close();
    renameSync(this.#draft, this.#target);
    this.discard();
  }

  /** Leaves the target as it was. After `commit`, it does nothing. */
  discard(): void {
    for (const signal of SIGNALS) process.off(signal, this.#onSignal);
    if (this.#hasDraft) rmSync(this.#draft, { force: true });
    this.#hasDraft = false;
    this.#close();
  }

  /** Not before the first write: while a signal has a handler, it cannot interrupt a long computation. */
  #open(): number {
    if (this.#descriptor !== undefined) return this.#descriptor;
    for (const signal of SIGNALS) process.on(signal, this.#onSignal);
    this.#descriptor = openSync(this.#draft, 'wx');
    this.#hasDraft = true;
    if (this.#mode !== undefined) fchmodSync(this.#descriptor, this.#mode & PERMISSION_BITS);
    return this.#descriptor;
  }

  #close(): void {
    const descriptor = this.#descriptor;
    this.#descriptor = undefined;
    if (descriptor !== undefined) closeSync(descriptor);
  }

  readonly #onSignal = (signal: NodeJS.Signals): void => {
    this.discard();
    process.kill(process.pid, signal);
  };
}

/** A rename onto a symbolic link would replace the link. Its target may not exist yet. */
function followLinks(path: string): string {
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? followLinks(resolve(realpathSync(dirname(path)), readlinkSync(path))) : path;
}
