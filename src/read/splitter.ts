import { TartibError } from '../common/error.js';
import type { ConllLayout } from './conll/layout.js';
import { lineTooLong, MAX_CHARACTERS } from './limits.js';
import { withCommas } from '../common/counted.js';
import { endOfLine } from './text.js';

export type Layout =
  | ConllLayout
  | { readonly format: 'brackets' | 'conll-2012' }
  | { readonly format: 'text'; readonly tagMark?: string };

/** The text of exactly one sentence, with all that it takes to read it, on any thread. */
export interface Block {
  readonly text: string;
  readonly line: number;
  readonly layout: Layout;
}

interface SplitterOptions {
  readonly file?: string;
  /** The number of the first line that will be pushed. */
  readonly line: number;
  readonly onBlock: (block: Block) => void;
}

/** Finds where sentences end, and looks at no more of a line than that takes. Offsets index `text`. */
export abstract class Splitter {
  /** The lines last pushed. */
  protected text = '';
  /** The number of the line that is being taken, or is next. */
  line: number;
  /** Where the unfinished block starts: below 0 if in earlier lines, and undefined between blocks. */
  protected start?: number;
  #startLine = 0;
  /** The part of the unfinished block that precedes `text`. Joining the two would copy the whole input. */
  #earlier = '';
  protected readonly file?: string;
  readonly #onBlock: (block: Block) => void;

  constructor(
    protected layout: Layout,
    { file, line, onBlock }: SplitterOptions,
  ) {
    this.file = file;
    this.line = line;
    this.#onBlock = onBlock;
  }

  /** Takes whole lines. Only the input's last line may lack its line end. */
  push(text: string): void {
    this.#earlier = this.start === undefined ? '' : this.#slice(this.start, this.text.length);
    if (this.start !== undefined) this.start = -this.#earlier.length;
    this.text = text;
    for (let at = 0; at < text.length; this.line++) {
      const end = endOfLine(text, at);
      if (end - at > MAX_CHARACTERS) throw lineTooLong({ file: this.file, line: this.line });
      if (this.start !== undefined && end - this.start > MAX_CHARACTERS) {
        throw new TartibError(
          `the sentence that starts here does not end within the limit of ${withCommas(MAX_CHARACTERS)} characters`,
          { file: this.file, line: this.#startLine },
        );
      }
      this.takeLine(at, end);
      at = end + 1;
    }
  }

  /** The input is over. */
  end(): void {}

  protected abstract takeLine(start: number, end: number): void;

  /** Starts a block, unless one is unfinished. */
  protected open(start: number, line = this.line): void {
    if (this.start !== undefined) return;
    this.start = start;
    this.#startLine = line;
  }

  protected close(end: number): void {
    const text = this.#slice(this.start!, end);
    this.start = undefined;
    this.#onBlock({ text, line: this.#startLine, layout: this.layout });
  }

  #slice(start: number, end: number): string {
    if (start >= 0) return this.text.slice(start, end);
    return end < 0 ? this.#earlier.slice(start, end) : this.#earlier.slice(start) + this.text.slice(0, end);
  }
}
