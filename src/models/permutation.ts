import type { Span } from '../tree/sentence.js';

/** The words before `axis` change places with the words from `axis` on. */
export interface Swap extends Span {
  readonly axis: number;
}

/** The runs of consecutive words in `order`, whose indices count from `offset`. */
export function piecesOf(order: readonly number[], offset = 0): Span[] {
  const pieces: { start: number; end: number }[] = [];
  for (const index of order) {
    const word = offset + index;
    const last = pieces.at(-1);
    if (last?.end === word) last.end++;
    else pieces.push({ start: word, end: word + 1 });
  }
  return pieces;
}
