import { TartibError } from '../../common/error.js';
import { Splitter } from '../splitter.js';
import { matchAt } from '../text.js';
import { declaredColumns, headerColumns, ID, withColumns, type ConllLayout } from './layout.js';
import { arrange, isBlank, looseCells, looseComment } from './loose-row.js';

const HASH = 0x23;
const HYPHEN = 0x2d;
const DOT = 0x2e;
const ZERO = 0x30;

/** The comments that a sentence has one of, and the first character of the value. */
const KEYED_COMMENT = /^#\s*(sent_id|text|global\.columns)\s*(?:[=\s]\s*(\S?)|$)/;

const NEXT_ID = /[\s,;"]{1,200}(\d+)/y;

/** A sentence ends at a blank line or, if that is missing, where the next one shows itself. */
export class ConllSplitter extends Splitter {
  declare protected layout: ConllLayout;
  #hasRows = false;
  #hasWords = false;
  /** Of the latest row, in this sentence or the one before. */
  #lastId = 0;
  #hasId = false;
  #text: 'none' | 'empty' | 'words' = 'none';
  #afterComment = false;
  /** Where the latest run of comments starts, from the block's start, if other lines precede it. */
  #comments?: { readonly offset: number; readonly line: number };

  protected takeLine(start: number, end: number): void {
    const { text, layout } = this;
    if (start === end) return this.#takeBlank(start, end);
    if (text.charCodeAt(start) === HASH && !layout.columns && !layout.separator) {
      return this.#takeComment(start, text.slice(start, end));
    }
    if (!layout.columns && this.#takeRow(start, text, start)) return;

    const line = text.slice(start, end);
    if (isBlank(line)) return this.#takeBlank(start, end);
    const comment = looseComment(line, layout);
    if (comment !== undefined) return this.#takeComment(start, comment);
    const cells = looseCells(line, layout);
    if (headerColumns(cells) || this.#takeRow(start, arrange(cells, layout)[ID], 0)) return;
    // Either the file has no ids, or the parser will say what is wrong with this line.
    this.open(start);
    this.#hasRows = true;
  }

  override end(): void {
    if (this.#hasRows || this.#hasId || this.#text !== 'none') this.#finish(this.text.length);
  }

  #takeBlank(start: number, end: number): void {
    if (this.layout.doubleSpaced || (this.#hasRows && this.#goesOnAfter(end))) return;
    this.#afterComment = false;
    // Comments that name no sentence, or promise words, wait for the rows below.
    const isEmptySentence = this.#text === 'empty' || (this.#hasId && this.#text === 'none');
    if (this.#hasRows || isEmptySentence) this.#finish(start);
  }

  /** Whether the next word follows this blank line. It looks no further than what has arrived. */
  #goesOnAfter(end: number): boolean {
    return Number(matchAt(NEXT_ID, this.text, end)?.[1]) === (this.#hasWords ? this.#lastId + 1 : 1);
  }

  #takeComment(start: number, comment: string): void {
    if (!this.#afterComment && this.start !== undefined)
      this.#comments = { offset: start - this.start, line: this.line };
    this.#afterComment = true;
    const [, key, value] = KEYED_COMMENT.exec(comment) ?? [];
    const isRepeated = key === 'sent_id' ? this.#hasId : key === 'text' && this.#text !== 'none';
    if (key && (this.#hasRows || isRepeated)) this.#finishBeforeComments(start);
    this.open(start);
    if (key === 'sent_id') this.#hasId = true;
    else if (key === 'text') this.#text = value ? 'words' : 'empty';
    else if (key) this.#declare(looseComment(comment, this.layout) ?? comment);
  }

  #declare(comment: string): void {
    const columns = declaredColumns(comment);
    if (!columns)
      throw new TartibError('global.columns names no FORM column', { file: this.file, line: this.line });
    this.layout = withColumns(this.layout, columns);
  }

  /** Takes the line at `start` if an id stands at `from` in `source`. */
  #takeRow(start: number, source: string, from: number): boolean {
    let id = 0;
    let at = from;
    for (let digit; (digit = source.charCodeAt(at) - ZERO) >= 0 && digit <= 9; at++) id = id * 10 + digit;
    if (at === from) return false;
    const isEmptyNode = source.charCodeAt(at) === DOT && source.charCodeAt(at + 1) !== ZERO;
    const isFirst = id === 0 || (id === 1 && !isEmptyNode);

    if (isFirst && this.#hasWords) this.#finishBeforeComments(start);
    else if (this.start === undefined && !isFirst && id === this.#lastId + 1) {
      throw new TartibError(
        `word ${id} follows a blank line; remove that line if the sentence goes on, or else start the ids again at 1`,
        { file: this.file, line: this.line },
      );
    }
    this.open(start);
    this.#hasRows = true;
    this.#afterComment = false;
    this.#comments = undefined;
    if (!isEmptyNode && source.charCodeAt(at) !== HYPHEN) {
      this.#hasWords = true;
      this.#lastId = id;
    }
    return true;
  }

  /** The comments just above `start` belong to the next sentence. */
  #finishBeforeComments(start: number): void {
    const comments = this.#comments;
    const end = comments ? this.start! + comments.offset : start;
    this.#finish(end);
    this.open(end, comments?.line);
  }

  #finish(end: number): void {
    this.#hasRows = this.#hasWords = this.#hasId = false;
    this.#text = 'none';
    this.#comments = undefined;
    this.close(end);
  }
}
