import type { Alignment } from '../tree/alignment.js';
import { NGRAM_LENGTHS } from './counts.js';

/** For each length of n-gram, how many were right and how many there were. */
interface NgramCounts {
  readonly matched: readonly number[];
  readonly total: readonly number[];
}

/**
 * Section 3 of Al-Onaizan and Papineni: the target's words in the order of the source words that they are
 * linked to. An unlinked word follows the linked word before it.
 */
export function targetInSourceOrder(
  target: readonly string[],
  alignment: Alignment,
  order: readonly number[],
): string[] {
  const linkedPlace: number[] = [];
  for (const [source, word] of alignment) {
    linkedPlace[word] = Math.min(linkedPlace[word] ?? Infinity, order.indexOf(source));
  }
  let place = -1;
  return target
    .map((form, word) => ({ form, place: (place = linkedPlace[word] ?? place) }))
    .sort((a, b) => a.place - b.place)
    .map(({ form }) => form);
}

export function countNgrams(candidate: readonly string[], reference: readonly string[]): NgramCounts {
  const matched: number[] = [];
  const total: number[] = [];
  for (const length of NGRAM_LENGTHS) {
    const unused = new Map<string, number>();
    for (const ngram of ngrams(reference, length)) unused.set(ngram, (unused.get(ngram) ?? 0) + 1);
    const found = ngrams(candidate, length);
    const isMatch = (ngram: string): boolean =>
      unused.set(ngram, (unused.get(ngram) ?? 0) - 1).get(ngram)! >= 0;
    matched.push(found.filter(isMatch).length);
    total.push(found.length);
  }
  return { matched, total };
}

const ngrams = (words: readonly string[], length: number): string[] =>
  words.slice(length - 1).map((_, start) => words.slice(start, start + length).join('\t'));

/** Corpus BLEU, from 0 to 1. A permutation is as long as its reference, so there is no brevity penalty. */
export function bleu({ matched, total }: NgramCounts): number {
  const precisions = total.flatMap((count, index) => (count > 0 ? [matched[index] / count] : []));
  return precisions.length === 0 ? 0 : precisions.reduce((a, b) => a * b) ** (1 / precisions.length);
}
