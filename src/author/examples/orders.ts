import { outgoingEdges } from '../../lattice/lattice.js';
import type { Reordering } from '../../reorder/reordering.js';

/** How many of the best paths are searched for the one most like a missing order. */
const PATHS_TO_COMPARE = 2000;

export const wordsIn = (order: string): string[] => order.split(/\s+/).filter(Boolean);

export const spell = ({ words }: Reordering, order: readonly number[]): string[] =>
  order.flatMap((word) => wordsIn(words[word].form));

/** A path that reads as `wanted`. A word may occur twice, so several paths are followed at once. */
export function findPath(reordering: Reordering, wanted: readonly string[]): number[] | undefined {
  const { lattice } = reordering;
  // For each node, a way to it for each number of words read.
  const ways = Array.from({ length: lattice.goal + 1 }, () => new Map<number, number[]>());
  ways[0].set(0, []);
  for (const { from, to, word } of outgoingEdges(lattice).flat()) {
    const forms = spell(reordering, [word]);
    for (const [read, way] of ways[from]) {
      if (forms.every((form, at) => wanted[read + at] === form))
        ways[to].set(read + forms.length, [...way, word]);
    }
  }
  return ways[lattice.goal].get(wanted.length);
}

/** The path that is most like `wanted`. */
export function nearestPath(reordering: Reordering, wanted: readonly string[]): readonly number[] {
  const paths = reordering.nbest(PATHS_TO_COMPARE).map(({ order }) => order);
  const distances = paths.map((order) => distance(spell(reordering, order), wanted));
  return paths[distances.indexOf(Math.min(...distances))];
}

/** The pairs of words that are the wrong way round, and the words that only one side has. */
function distance(forms: readonly string[], wanted: readonly string[]): number {
  const places: number[] = [];
  let swaps = 0;
  for (const form of forms) {
    const place = wanted.findIndex((other, at) => other === form && !places.includes(at));
    if (place < 0) continue;
    swaps += places.filter((earlier) => earlier > place).length;
    places.push(place);
  }
  return swaps + forms.length + wanted.length - 2 * places.length;
}

/** The words of `all` that are left when each of `taken` has been struck out once. */
export function without(all: readonly string[], taken: readonly string[]): string[] {
  const left = [...all];
  for (const form of taken) if (left.includes(form)) left.splice(left.indexOf(form), 1);
  return left;
}

/** Both orders, each with marks round the stretch in which they differ. */
export function markDifference(a: readonly string[], b: readonly string[]): [string, string] {
  const shortest = Math.min(a.length, b.length);
  let before = 0;
  let after = 0;
  while (before < shortest && a[before] === b[before]) before++;
  while (before + after < shortest && a.at(-1 - after) === b.at(-1 - after)) after++;
  const mark = (forms: readonly string[]): string => {
    const end = forms.length - after;
    return [...forms.slice(0, before), `[${forms.slice(before, end).join(' ')}]`, ...forms.slice(end)].join(
      ' ',
    );
  };
  return [mark(a), mark(b)];
}
