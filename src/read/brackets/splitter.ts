import { TartibError } from '../../common/error.js';
import { Splitter } from '../splitter.js';
import { matchAt, quote, withoutDirectionMarks } from '../text.js';
import { ESCAPE_ADVICE, isAside, isFailureMark, SCORE_AFTER, SCORE_BEFORE, tokensFor } from './tokens.js';

const OPENING = 0x28;
const CLOSING = 0x29;
const SPACE = 0x20;

/** What stands round a whole tree, and never inside one. */
const WRAPPER = /\((?:ROOT|TOP|S1)(?=[\s(])|\((?=[ \t]*\()/y;

/** A tree ends where its brackets balance, whatever the lines. Its block starts with its comments. */
export class BracketSplitter extends Splitter {
  #depth = 0;
  #treeLine = 0;
  #wrapper?: string;
  #hasClosed = false;
  #hasScores = false;

  protected takeLine(start: number, end: number): void {
    const { text } = this;
    const line = text.slice(start, end);
    let at = start;
    if (this.#depth === 0 && text.charCodeAt(start) !== OPENING) {
      if (isAside(line)) return this.open(start);
      if (isFailureMark(line)) {
        this.open(start);
        return this.close(end);
      }
      if (matchAt(SCORE_BEFORE, text, start)) {
        this.open(start);
        at = SCORE_BEFORE.lastIndex;
        this.#hasScores = true;
      }
    } else if (this.#depth > 0 && this.#startsTree(start)) {
      // The next tree has begun, and waiting for the end of the input would not help.
      throw this.#unclosed();
    }
    const { bracketWord } = tokensFor(line);
    for (; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code === OPENING) at = this.#takeOpening(at, bracketWord);
      else if (code === CLOSING) at = this.#takeClosing(at);
      else if (this.#depth === 0 && code > SPACE && withoutDirectionMarks(text[at]).trim() !== '') {
        throw this.#error(`expected a bracketed tree, but found ${quote(text.slice(at, end))}`, this.line);
      }
    }
  }

  override end(): void {
    if (this.#depth > 0) throw this.#unclosed();
  }

  #startsTree(at: number): boolean {
    if (this.#hasScores && matchAt(SCORE_BEFORE, this.text, at)) return true;
    return (
      this.#hasClosed && this.#wrapper !== undefined && matchAt(WRAPPER, this.text, at)?.[0] === this.#wrapper
    );
  }

  /** This and `#takeClosing` give the offset of the last character taken. */
  #takeOpening(at: number, bracketWord?: RegExp): number {
    if (this.#depth++ === 0) {
      this.open(at);
      this.#treeLine = this.line;
      this.#wrapper = matchAt(WRAPPER, this.text, at)?.[0];
      this.#hasClosed = false;
    }
    return bracketWord && matchAt(bracketWord, this.text, at)
      ? this.#takeClosing(bracketWord.lastIndex - 1)
      : at;
  }

  #takeClosing(at: number): number {
    if (this.#depth === 0)
      throw this.#error(`this line has a closing bracket too many; ${ESCAPE_ADVICE}`, this.line);
    this.#hasClosed = true;
    if (--this.#depth > 0) return at;
    this.close(at + 1);
    return matchAt(SCORE_AFTER, this.text, at + 1) ? SCORE_AFTER.lastIndex - 1 : at;
  }

  #unclosed(): TartibError {
    const lacking = this.#depth === 1 ? 'a closing bracket' : `${this.#depth} closing brackets`;
    return this.#error(`the tree that starts here lacks ${lacking}; ${ESCAPE_ADVICE}`, this.#treeLine);
  }

  #error(reason: string, line: number): TartibError {
    return new TartibError(reason, { file: this.file, line });
  }
}
