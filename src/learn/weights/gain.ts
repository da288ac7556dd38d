import type { Span } from '../../tree/sentence.js';

/** The crossings that putting `pieces` in their order takes away, less those that it adds. */
export function crossingsRemoved(pieces: readonly Span[], positions: readonly number[]): number {
  let removed = 0;
  pieces.forEach((piece, index) => {
    for (const later of pieces.slice(index + 1)) {
      if (later.start > piece.start) continue;
      for (let early = piece.start; early < piece.end; early++) {
        for (let late = later.start; late < later.end; late++)
          removed += Math.sign(positions[late] - positions[early]) || 0;
      }
    }
  });
  return removed;
}

/** How many more of the seams between `pieces` join neighbours in the target than in their source order. */
export function joinsGained(pieces: readonly Span[], positions: readonly number[]): number {
  const inSource = pieces.toSorted((a, b) => a.start - b.start);
  return countJoins(pieces, positions) - countJoins(inSource, positions);
}

function countJoins(pieces: readonly Span[], positions: readonly number[]): number {
  let joins = 0;
  let reached = NaN;
  for (const { start, end } of pieces) {
    let [first, last] = [Infinity, -Infinity];
    for (let word = start; word < end; word++) {
      if (positions[word] < first) first = positions[word];
      if (positions[word] > last) last = positions[word];
    }
    if (first > last) continue;
    if (reached <= first && !positions.some((position) => reached < position && position < first)) joins++;
    reached = last;
  }
  return joins;
}
