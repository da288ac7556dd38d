import type { WriteStream } from 'node:tty';
import type { WarningHandler } from '../common/error.js';
import type { Io } from './command.js';

/** A corpus with one fault in every sentence should not bury the rest of the log. */
const MOST_WARNINGS = 100;
const PROGRESS_DELAY_MS = 1000;
const PROGRESS_INTERVAL_MS = 200;
const CLEAR_LINE = '\r\x1b[K';

/** What a command says on standard error while it works. */
export class Messages {
  warnings = 0;
  readonly isTerminal: boolean;
  readonly #stderr: Partial<Pick<WriteStream, 'isTTY' | 'columns'>> & Io['stderr'];
  readonly #quiet: boolean;
  #nextProgress = Date.now() + PROGRESS_DELAY_MS;
  #showsProgress = false;

  constructor({ stderr }: Io, { quiet = false }: { readonly quiet?: boolean } = {}) {
    this.#stderr = stderr;
    this.#quiet = quiet;
    this.isTerminal = this.#stderr.isTTY === true;
  }

  readonly warn: WarningHandler = ({ message }) => {
    if (++this.warnings <= MOST_WARNINGS) this.#print(`tartib: warning: ${message}`);
    else if (this.warnings === MOST_WARNINGS + 1) this.#print('tartib: further warnings are not shown');
  };

  /** A line that `--quiet` leaves out. */
  note(text: string): void {
    if (!this.#quiet) this.#print(text);
  }

  /** Rewrites one line in place, on a terminal and in a long run only. Cheap enough to call in a loop. */
  progress(text: string): void {
    if (!this.isTerminal || this.#quiet || Date.now() < this.#nextProgress) return;
    this.#nextProgress = Date.now() + PROGRESS_INTERVAL_MS;
    this.#showsProgress = true;
    this.#stderr.write(CLEAR_LINE + text.slice(0, (this.#stderr.columns || 80) - 1));
  }

  endProgress(): void {
    if (this.#showsProgress) this.#stderr.write(CLEAR_LINE);
    this.#showsProgress = false;
  }

  #print(line: string): void {
    this.endProgress();
    this.#stderr.write(`${line}\n`);
  }
}
