import { turnedPairs } from '../../lattice/move.js';
import type { Span } from '../../tree/sentence.js';

/** The crossings that putting `pieces` in their order takes away, less those that it adds. */
export function crossingsRemoved(pieces: readonly Span[], positions: readonly number[]): number {
  let removed = 0;
  for (const [early, late] of turnedPairs(pieces))
    removed += Math.sign(positions[late] - positions[early]) || 0;
  return removed;
}

/** How many more of the seams between `pieces` join neighbours in the target than in their source order. */
export function joinsGained(pieces: readonly Span[], positions: readonly number[]): number {
  const joins = (spans: readonly Span[]): number => {
    const linked = spans
      .map(({ start, end }) => positions.slice(start, end).filter((position) => !Number.isNaN(position)))
      .filter((places) => places.length > 0);
    return linked.slice(1).filter((places, before) => {
      const [from, to] = [Math.max(...linked[before]), Math.min(...places)];
      return from <= to && !positions.some((position) => from < position && position < to);
    }).length;
  };
  return joins(pieces) - joins(pieces.toSorted((a, b) => a.start - b.start));
}
