import type { Swap } from '../../models/permutation.js';
import type { PosPattern } from '../../models/pos/model.js';
import { SENTENCE_END, SENTENCE_START } from '../../models/symbols.js';
import { targetPositions, type Alignment } from '../../tree/alignment.js';
import { crossingPairs, extensions } from '../swaps.js';

/** In tags. Longer sequences do not recur, and those of one very long sentence could fill the memory. */
const LONGEST_RULE = 50;

/** The rules that one sentence shows, each with both its contexts (section 4.2 of Hadj Ameur et al.). */
export function extractPatterns(
  tags: readonly string[],
  alignment: Alignment,
  loose: boolean,
): Required<PosPattern>[] {
  const positions = targetPositions(alignment, tags.length);
  const swaps = crossingPairs(alignment).flatMap((pair): Swap[] =>
    loose
      ? extensions(pair, positions)
      : [{ start: pair.left.start, axis: pair.left.end, end: pair.right.end }],
  );
  return swaps
    .filter(({ start, end }) => end - start <= LONGEST_RULE)
    .map(({ start, axis, end }) => ({
      tags: tags.slice(start, end).join(' '),
      order: Array.from({ length: end - start }, (_, place) => (place + axis - start) % (end - start)),
      left: tags[start - 1] ?? SENTENCE_START,
      right: tags[end] ?? SENTENCE_END,
    }));
}

/** The pattern with no context, with each side of it, and with both. */
export function inEachContext({ tags, order, left, right }: PosPattern): PosPattern[] {
  return [
    { tags, order },
    { tags, order, left },
    { tags, order, right },
    { tags, order, left, right },
  ];
}
