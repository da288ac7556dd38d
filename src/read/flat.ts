import type { Origin } from '../common/error.js';
import type { FlatSentence, Word } from '../tree/sentence.js';
import { MAX_WORDS, tooManyWords } from './limits.js';
import { Splitter } from './splitter.js';

/** What joins a word to its tag, as in `book_NN` or `book/NN`. */
const TAG_MARKS = ['_', '/'];

/** Moses splits on these alone, so a no-break space stays inside its word. */
const tokensOf = (line: string): string[] => line.match(/[^ \t]+/g) ?? [];

export const plainWord = (form: string, pos = ''): Word => ({ form, lemma: '', pos, xpos: '', feats: '' });

/** One sentence a line. A blank line counts too, so that the text stays parallel to its translation. */
export class LineSplitter extends Splitter {
  protected takeLine(start: number, end: number): void {
    this.open(start);
    this.close(end);
  }
}

/** The mark that joins a tag to nearly every word of these lines, if there is one. */
export function findTagMark(lines: readonly string[]): string | undefined {
  const tokens = lines.flatMap(tokensOf);
  return TAG_MARKS.find((mark) => {
    const tags = tokens.map((token) => taggedWord(token, mark).pos).filter((tag) => /^[!-~]+$/.test(tag));
    return tags.length >= 0.9 * tokens.length && tags.some((tag) => /[a-z]/i.test(tag));
  });
}

function taggedWord(token: string, mark: string): Word {
  const at = token.lastIndexOf(mark, token.length - 2);
  if (at <= 0) return plainWord(token);
  // Some tags hold the mark themselves: `yktb_IV3MS+IV+IVSUFF_MOOD:I`, `Elm_NOUN_PROP`.
  const first = token.indexOf(mark, 1);
  const cut = first < at && mark === '_' && isCompoundTag(token, first) ? first : at;
  return plainWord(token.slice(0, cut), token.slice(cut + 1));
}

const isCompoundTag = (token: string, mark: number): boolean =>
  /[^A-Z\d]/.test(token.slice(0, mark)) && /^[A-Z]{2}[A-Z\d+_:]+$/.test(token.slice(mark + 1));

export function parseFlat(line: string, tagMark: string | undefined, origin: Origin): FlatSentence {
  const tokens = tokensOf(line);
  if (tokens.length > MAX_WORDS) throw tooManyWords(origin);
  const words = tokens.map((token) => (tagMark ? taggedWord(token, tagMark) : plainWord(token)));
  return { kind: 'flat', origin, comments: [], words };
}
