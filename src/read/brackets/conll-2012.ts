// CoNLL-2012, in which OntoNotes comes: a bracketed tree, cut into a piece for each word's row.
import { TartibError, type Origin } from '../../common/error.js';
import type { ConstituencyTree } from '../../tree/sentence.js';
import type { ReadOptions } from '../options.js';
import { Splitter } from '../splitter.js';
import { linesOf, quote } from '../text.js';
import { parseBrackets } from './parse.js';

/** Document, part, word number, word, tag, and the piece of the tree, in which `*` stands for the word. */
const ROW = /^\s*\S+\s+\d+\s+(\d+)\s+(\S+)\s+(\S+)\s+((?:\([^\s()*]+)*)\*(\)*)(?:\s|$)/;
const DOCUMENT_MARK = /^#\s*(begin|end) document/;

export const isConll2012Row = (line: string): boolean => ROW.test(line);

const isComment = (line: string): boolean => line.startsWith('#') && !ROW.test(line);
const escaped = (text: string): string => text.replaceAll('(', '-LRB-').replaceAll(')', '-RRB-');

/** A sentence ends at a blank line, at the end of its document, or where the word numbers start again. */
export class Conll2012Splitter extends Splitter {
  protected takeLine(start: number, end: number): void {
    const line = this.text.slice(start, end);
    const isGap = line.trim() === '' || DOCUMENT_MARK.test(line);
    if (this.start !== undefined && (isGap || ROW.exec(line)?.[1] === '0')) this.close(start);
    if (!isGap && !isComment(line)) this.open(start);
  }

  override end(): void {
    if (this.start !== undefined) this.close(this.text.length);
  }
}

export function parseConll2012(
  text: string,
  origin: Origin & { readonly line: number },
  options: ReadOptions,
): ConstituencyTree {
  let count = 0;
  let hasPhrases = false;
  const pieces = linesOf(text).map((line, index) => {
    if (isComment(line)) return '';
    const place = { ...origin, line: origin.line + index };
    const [, number, word, tag, opening, closing] = ROW.exec(line) ?? [];
    if (number === undefined)
      throw new TartibError(`expected a row of CoNLL-2012, but found ${quote(line.trim())}`, place);
    if (Number(number) !== count++)
      throw new TartibError(`the word number is ${number} where ${count - 1} should follow`, place);
    hasPhrases ||= opening !== '';
    return `${opening}(${escaped(tag)} ${escaped(word)})${closing}`;
  });
  const tree = pieces.join('\n ');
  return parseBrackets(hasPhrases ? tree : `(TOP ${tree})`, origin, options);
}
