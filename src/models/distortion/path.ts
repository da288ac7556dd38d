import type { Alignment } from '../../tree/alignment.js';
import type { Unlinked } from '../settings.js';

/** The source words in the order that they are translated, between the borders -1 and `wordCount`. */
export function translationPath(alignment: Alignment, wordCount: number, unlinked: Unlinked): number[] {
  const links = alignment.toSorted((a, b) => a[1] - b[1] || a[0] - b[0]);
  const path = links
    .filter(([source, target], index) => source !== links[index - 1]?.[0] || target !== links[index - 1][1])
    .map(([source]) => source);
  if (unlinked === 'attach') {
    const linked = new Set(path);
    for (let word = 0; word < wordCount; word++) {
      if (!linked.has(word)) path.splice(leastCrossingPlace(path, word), 0, word);
    }
  }
  return [-1, ...path, wordCount];
}

/** The first of the places in `path` where `word` crosses the fewest others. */
function leastCrossingPlace(path: readonly number[], word: number): number {
  let [best, fewest, crossings] = [0, 0, 0];
  path.forEach((other, index) => {
    crossings += other > word ? 1 : -1;
    if (crossings < fewest) [best, fewest] = [index + 1, crossings];
  });
  return best;
}
