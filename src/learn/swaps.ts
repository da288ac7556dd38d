import type { Swap } from '../models/permutation.js';
import type { Alignment } from '../tree/alignment.js';
import type { Span } from '../tree/sentence.js';

/** Two phrase pairs that cross, and are next to each other in both languages but for unlinked words. */
interface CrossingPair {
  /** Both spans start and end with a linked word. */
  readonly left: Span;
  readonly right: Span;
}

/** Source words whose translations are consecutive, and translate nothing else. */
interface Block extends Span {
  /** The target words' ranks among those that have a link. */
  readonly low: number;
  readonly high: number;
}

/** The most phrases of a mirrored run, and the most unlinked words at either end of a pair, that are tried one by one. */
const REACH = 4;

/**
 * The maximal pairs of a sentence, and those within either half of such a pair. The two differ in a mirrored
 * run: "a b c" becomes "c b a" only if "b c" is turned round as well as moved.
 */
export function crossingPairs(alignment: Alignment): CrossingPair[] {
  const { linkedWords, blocksFrom } = blockFinder(alignment);
  const pairs: CrossingPair[] = [];
  for (let next = 1; next < linkedWords; next++) {
    const starting = blocksFrom(next, 1);
    // All pairs that cross at one place in the source also meet at one place in the target.
    const highs = new Set(starting.map(({ high }) => high));
    const lefts = blocksFrom(next - 1, -1).filter(({ low }) => highs.has(low - 1));
    const rights = starting.filter(({ high }) => high + 1 === lefts[0]?.low);
    for (const left of shortAndLongest(lefts)) {
      for (const right of shortAndLongest(rights)) pairs.push({ left, right });
    }
  }
  return pairs;
}

const shortAndLongest = (shortestFirst: readonly Block[]): Block[] =>
  shortestFirst.filter((_, index) => index < REACH || index === shortestFirst.length - 1);

/** Finds the blocks that start or end at a linked word, shortest first. A sentence can have too many to hold all. */
function blockFinder(alignment: Alignment): {
  linkedWords: number;
  blocksFrom: (word: number, direction: 1 | -1) => Block[];
} {
  const [sources, targets] = [0, 1].map((side) =>
    [...new Set(alignment.map((link) => link[side]))].sort((a, b) => a - b),
  );
  const rankOf = new Map(targets.map((target, rank) => [target, rank]));
  const ranksOf = new Map(sources.map((source): [number, number[]] => [source, []]));
  const linksBelow = new Array<number>(targets.length + 1).fill(0);
  for (const [source, target] of alignment) {
    ranksOf.get(source)!.push(rankOf.get(target)!);
    linksBelow[rankOf.get(target)! + 1]++;
  }
  for (let rank = 0; rank < targets.length; rank++) linksBelow[rank + 1] += linksBelow[rank];

  const ranks = [...ranksOf.values()];
  const blocksFrom = (word: number, direction: 1 | -1): Block[] => {
    const blocks: Block[] = [];
    let [low, high, links] = [Infinity, -1, 0];
    for (let other = word; other >= 0 && other < sources.length; other += direction) {
      for (const rank of ranks[other]) {
        low = Math.min(low, rank);
        high = Math.max(high, rank);
        links++;
      }
      if (links < linksBelow[high + 1] - linksBelow[low]) continue;
      blocks.push({
        start: sources[Math.min(word, other)],
        end: sources[Math.max(word, other)] + 1,
        low,
        high,
      });
    }
    return blocks;
  };
  return { linkedWords: sources.length, blocksFrom };
}

/** The ways to share out the unlinked words in and around a pair, the tightest first. */
export function extensions({ left, right }: CrossingPair, positions: readonly number[]): Swap[] {
  let [first, last] = [left.start, right.end];
  while (first > left.start - REACH && Number.isNaN(positions[first - 1])) first--;
  while (last < right.end + REACH && Number.isNaN(positions[last])) last++;
  const swaps: Swap[] = [];
  for (let start = left.start; start >= first; start--) {
    for (let end = right.end; end <= last; end++) {
      for (let axis = left.end; axis <= right.start; axis++) swaps.push({ start, axis, end });
    }
  }
  return swaps;
}
