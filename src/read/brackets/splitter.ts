import { TartibError } from '../../error.js';
import { Splitter } from '../splitter.js';
import { matchAt, quote, withoutDirectionMarks } from '../text.js';
import { BRACKET_AS_WORD, isAside, isFailedParse } from './tokens.js';

const OPENING = 0x28;
const CLOSING = 0x29;
const SPACE = 0x20;

/** A tree ends where its brackets balance, whatever the lines. Its block starts with its comments. */
export class BracketSplitter extends Splitter {
  #depth = 0;
  #treeLine = 0;
  #isUnderRoot = false;

  protected takeLine(start: number, end: number): void {
    const { text } = this;
    if (this.#depth === 0 && text.charCodeAt(start) !== OPENING) {
      const line = text.slice(start, end);
      if (isAside(line)) return this.open(start);
      if (isFailedParse(line)) {
        this.open(start);
        return this.close(end);
      }
    } else if (this.#depth > 0 && this.#isUnderRoot && text.startsWith('(ROOT', start)) {
      // The next tree has begun, and waiting for the end of the input would not help.
      throw this.#unclosed();
    }
    for (let at = start; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code === OPENING) at = this.#takeOpening(at);
      else if (code === CLOSING) this.#takeClosing(at);
      else if (this.#depth === 0 && code > SPACE && withoutDirectionMarks(text[at]).trim() !== '') {
        throw this.#error(`expected a bracketed tree, but found ${quote(text.slice(at, end))}`, this.line);
      }
    }
  }

  override end(): void {
    if (this.#depth > 0) throw this.#unclosed();
  }

  /** Gives the offset of the last character taken. */
  #takeOpening(at: number): number {
    if (this.#depth > 0 && matchAt(BRACKET_AS_WORD, this.text, at)) return BRACKET_AS_WORD.lastIndex - 1;
    if (this.#depth++ === 0) {
      this.open(at);
      this.#treeLine = this.line;
      this.#isUnderRoot = this.text.startsWith('(ROOT', at);
    }
    return at;
  }

  #takeClosing(at: number): void {
    if (this.#depth === 0) throw this.#error('this line has a closing bracket too many', this.line);
    if (--this.#depth === 0) this.close(at + 1);
  }

  #unclosed(): TartibError {
    const lacking = this.#depth === 1 ? 'a closing bracket' : `${this.#depth} closing brackets`;
    return this.#error(`the tree that starts here lacks ${lacking}`, this.#treeLine);
  }

  #error(reason: string, line: number): TartibError {
    return new TartibError(reason, { file: this.file, line });
  }
}
