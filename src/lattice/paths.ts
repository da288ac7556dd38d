import { outgoingEdges, type Edge, type Lattice, type Path } from './lattice.js';

interface Prefix {
  readonly logProbability: number;
  readonly word?: number;
  readonly before?: Prefix;
}

/** The `count` most probable paths, best first. */
export function bestPaths(lattice: Lattice, count: number): Path[] {
  const prefixes = Array.from({ length: lattice.goal + 1 }, (): Prefix[] => []);
  const bestInto = (node: number): Prefix[] =>
    prefixes[node].sort((a, b) => b.logProbability - a.logProbability).slice(0, count);

  prefixes[0].push({ logProbability: 0 });
  outgoingEdges(lattice).forEach((edges, node) => {
    for (const before of bestInto(node)) {
      for (const { to, word, probability } of edges) {
        prefixes[to].push({ logProbability: before.logProbability + Math.log(probability), word, before });
      }
    }
  });
  return bestInto(lattice.goal).map(toPath);
}

function toPath(last: Prefix): Path {
  const order: number[] = [];
  for (let at: Prefix | undefined = last; at?.word !== undefined; at = at.before) order.push(at.word);
  return { order: order.reverse(), probability: Math.exp(last.logProbability) };
}

/** Exact up to 2^53, and rounded beyond. */
export function countPaths({ goal, edges }: Lattice): number {
  const counts = new Float64Array(goal + 1);
  counts[0] = 1;
  for (const { from, to } of edges) counts[to] += counts[from];
  return counts[goal];
}

/** The edges that spell `order`, or undefined if it is no path of the lattice. */
export function followPath(lattice: Lattice, order: readonly number[]): Edge[] | undefined {
  const path: Edge[] = [];
  let node = 0;
  for (const edge of lattice.edges) {
    if (edge.from !== node || edge.word !== order[path.length]) continue;
    // Where a rule deletes the last words, one word can both end a path and lead on.
    if ((edge.to === lattice.goal) !== (path.length === order.length - 1)) continue;
    path.push(edge);
    node = edge.to;
  }
  return node === lattice.goal && path.length === order.length ? path : undefined;
}
