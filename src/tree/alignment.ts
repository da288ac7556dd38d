/** A 0-based source word and the target word that it translates into. */
export type Link = readonly [source: number, target: number];

/** One sentence's links. */
export type Alignment = readonly Link[];

/** Each source word's place in the target sentence: the mean of its links, or NaN if it has none. */
export function targetPositions(alignment: Alignment, wordCount: number): number[] {
  const sums = new Array<number>(wordCount).fill(0);
  const counts = new Array<number>(wordCount).fill(0);
  for (const [source, target] of alignment) {
    // A failed parse has links, but no words.
    if (source >= wordCount) continue;
    sums[source] += target;
    counts[source]++;
  }
  return sums.map((sum, word) => sum / counts[word]);
}

/** The pairs of linked words that `order` puts the other way round than the target does. */
export function countCrossings(order: readonly number[], positions: readonly number[]): number {
  let crossings = 0;
  for (let i = 0; i < order.length; i++) {
    for (let j = i + 1; j < order.length; j++) {
      if (positions[order[i]] > positions[order[j]]) crossings++;
    }
  }
  return crossings;
}
