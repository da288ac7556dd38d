import type { Lattice } from '../lattice/lattice.js';
import type { Alignment } from '../tree/alignment.js';

/** The share of steps between linked words, both ends of the sentence included, that follow the target's order. */
export function fuzzyReorderingScore(order: readonly number[], positions: readonly number[]): number {
  const linked = order.map((word) => positions[word]).filter((position) => !Number.isNaN(position));
  const distinct = [...new Set(linked)].sort((a, b) => a - b);
  const ranks = [-1, ...linked.map((position) => distinct.indexOf(position)), distinct.length];
  const kept = ranks.slice(1).filter((rank, before) => rank === ranks[before] || rank === ranks[before] + 1);
  return kept.length / (ranks.length - 1);
}

/** The pairs of links that cross, as Hadj Ameur et al. count them: a word with two links counts twice. */
export function crossingLinks(order: readonly number[], alignment: Alignment): number {
  const place: number[] = [];
  order.forEach((word, index) => (place[word] = index));
  let crossings = 0;
  for (const [source, target] of alignment) {
    for (const [otherSource, otherTarget] of alignment) {
      if (place[source] < place[otherSource] && target > otherTarget) crossings++;
    }
  }
  return crossings;
}

/**
 * The fewest crossings on any path. It is exact: all paths into a node hold the same words, so an edge adds
 * the same crossings whichever path it is on.
 */
export function oracleCrossings({ goal, edges }: Lattice, positions: readonly number[]): number {
  const fewest = new Array<number>(goal + 1).fill(Infinity);
  const unread: (readonly number[])[] = [
    [...positions.keys()].filter((word) => !Number.isNaN(positions[word])),
  ];
  fewest[0] = 0;
  let passed = 0;
  for (const { from, to, word } of edges) {
    while (passed < from) unread[passed++] = [];
    unread[to] ??= unread[from].filter((other) => other !== word);
    const added = unread[to].filter((other) => positions[other] < positions[word]).length;
    fewest[to] = Math.min(fewest[to], fewest[from] + added);
  }
  return fewest[goal];
}
