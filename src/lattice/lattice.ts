import { mapped } from '../common/arrays.js';
export interface Edge {
  readonly from: number;
  readonly to: number;
  /** An index into the words that the lattice is about. */
  readonly word: number;
  /** The chance of taking this edge from its node. */
  readonly probability: number;
}

/** Nodes are numbered in topological order, from 0 to `goal`. Edges are sorted by `from`. */
export interface Lattice {
  readonly goal: number;
  readonly edges: readonly Edge[];
}

export interface Path {
  /** Word indices in their new order. */
  readonly order: readonly number[];
  readonly probability: number;
}

/** The lattice whose only path is `order`. */
export function chain(order: readonly number[]): Lattice {
  return {
    goal: order.length,
    edges: mapped(order, (word, from) => ({ from, to: from + 1, word, probability: 1 })),
  };
}

export function outgoingEdges({ goal, edges }: Lattice): Edge[][] {
  const outgoing = Array.from({ length: goal + 1 }, (): Edge[] => []);
  for (const edge of edges) outgoing[edge.from].push(edge);
  return outgoing;
}

export function longestJump({ edges }: Lattice): number {
  let longest = 0;
  for (const { from, to } of edges) longest = Math.max(longest, to - from);
  return longest;
}
