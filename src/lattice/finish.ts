import { reals } from '../common/arrays.js';
import { adjacency, breadthFirst, numberNodes, type Draft, type DraftEdge } from './draft.js';
import type { Edge, Lattice } from './lattice.js';

/** Keeps every probability above zero, which Moses needs for its logarithm. */
const LEAST_PROBABILITY = 1e-30;

/**
 * Numbers a draft's nodes and turns its losses into probabilities. The weight of the paths beyond each
 * node is pushed back onto the edges, so that paths keep their proportions and sum to 1.
 */
export function finish(draft: Draft, weighted: boolean): Lattice {
  const lists = adjacency(draft);
  const { first, next } = lists;
  const nodes = breadthFirst(draft, lists);
  const numbers = numberNodes(nodes, draft.nodeLosses.length);
  const logBeyond = reals(draft.nodeLosses.length, 0);
  const logWeight = ({ from, to, loss }: DraftEdge): number =>
    logBeyond[to] + (weighted ? draft.nodeLosses[from] - loss : 0);

  for (let number = nodes.length - 2; number >= 0; number--) {
    const node = nodes[number];
    let total = logWeight(draft.edges[first[node]]);
    for (let index = next[first[node]]; index >= 0; index = next[index]) {
      total = logSum(total, logWeight(draft.edges[index]));
    }
    logBeyond[node] = total;
  }

  const edges: Edge[] = [];
  for (let from = 0; from < nodes.length - 1; from++) {
    const node = nodes[from];
    const forks = next[first[node]] >= 0;
    for (let index = first[node]; index >= 0; index = next[index]) {
      const edge = draft.edges[index];
      const probability = forks
        ? Math.max(Math.exp(logWeight(edge) - logBeyond[node]), LEAST_PROBABILITY)
        : 1;
      edges.push({ from, to: numbers[edge.to], word: edge.word, probability });
    }
  }
  return { goal: nodes.length - 1, edges };
}

export function logSum(a: number, b: number): number {
  return Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));
}
