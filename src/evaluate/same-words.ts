import { TartibError } from '../common/error.js';
import type { Analysis } from '../scheme/analysis.js';
import type { Span } from '../tree/sentence.js';

/** Maps the words of one parse to those of another parse of the same text, however it is tokenised. */
interface WordMap {
  /** The other parse's words that share letters with this word. */
  words(index: number): number[];
  /** The other parse's boundary at the same place in the text, or -1 if that is inside one of its words. */
  boundary(index: number): number;
}

/** Tokenisers restore letters and sometimes garble a word, but unrelated sentences differ by more than this share. */
const MOST_UNMATCHED = 0.45;

export function mapWords(from: Analysis, to: Analysis): WordMap {
  const [own, other] = [from, to].map(lettersOf);
  const partner = alignLetters(own.text, other.text);
  const unmatched = partner.filter((place) => place < 0).length;
  if (unmatched > MOST_UNMATCHED * own.text.length || other.text.length > 2 * own.text.length + 2) {
    const where = `${to.tree.origin.file ?? 'the gold trees'}, line ${to.tree.origin.line}`;
    throw new TartibError(
      `this sentence is not the one in ${where}; the files must hold the same text`,
      from.tree.origin,
    );
  }
  const counterparts = own.words.map(({ start, end }): Span | undefined => {
    const places = partner.slice(start, end).filter((place) => place >= 0);
    const wordAt = (place: number): number => other.words.findIndex((word) => place < word.end);
    return places.length > 0
      ? { start: wordAt(places[0]), end: wordAt(places[places.length - 1]) + 1 }
      : undefined;
  });
  return {
    words(index) {
      const { start, end } = counterparts[index] ?? { start: 0, end: 0 };
      return Array.from({ length: end - start }, (_, offset) => start + offset);
    },
    boundary(index) {
      if (index === 0 || index === own.words.length) return index && other.words.length;
      const [before, after] = [counterparts[index - 1], counterparts[index]];
      return before && after && before.end > after.start ? -1 : (before?.end ?? after?.start ?? -1);
    },
  };
}

function lettersOf(analysis: Analysis): { text: string; words: Span[] } {
  let text = '';
  const words = analysis.words.map((_, word) => ({
    start: text.length,
    end: (text += analysis.form(word)).length,
  }));
  return { text, words };
}

/** For each letter of `a`, its place in `b` by their longest common subsequence, or -1. */
function alignLetters(a: string, b: string): number[] {
  if (a === b) return Array.from({ length: a.length }, (_, place) => place);
  // Two rows of lengths, and one bit for each pair of letters: whether passing over that of `a` loses nothing.
  const rowBytes = (b.length >> 3) + 1;
  const passesOver = new Uint8Array(a.length * rowBytes);
  let [row, below] = [new Uint32Array(b.length + 1), new Uint32Array(b.length + 1)];
  for (let i = a.length - 1; i >= 0; i--) {
    [row, below] = [below, row];
    const letter = a.charCodeAt(i);
    for (let j = b.length - 1; j >= 0; j--) {
      row[j] = letter === b.charCodeAt(j) ? below[j + 1] + 1 : Math.max(below[j], row[j + 1]);
      if (below[j] >= row[j + 1]) passesOver[i * rowBytes + (j >> 3)] |= 1 << (j & 7);
    }
  }
  const partner = new Array<number>(a.length).fill(-1);
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    if (a[i] === b[j]) partner[i++] = j++;
    else if (passesOver[i * rowBytes + (j >> 3)] & (1 << (j & 7))) i++;
    else j++;
  }
  return partner;
}
