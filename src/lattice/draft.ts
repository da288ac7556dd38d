import { filled, integers } from '../common/arrays.js';
/**
 * A lattice under construction: unnumbered and unnormalised, and starting at node 0. A loss says how far
 * the best path through a node or edge falls short of the best path of all, in log probability.
 */
export interface Draft {
  readonly nodeLosses: readonly number[];
  readonly edges: readonly DraftEdge[];
  readonly goal: number;
}

export interface DraftEdge {
  readonly from: number;
  readonly to: number;
  readonly word: number;
  readonly loss: number;
}

/** Each node's edges, as lists threaded through two arrays: -1 ends a list. */
export interface Adjacency {
  readonly first: number[];
  readonly next: number[];
}

export function adjacency({ nodeLosses, edges }: Draft): Adjacency {
  const first = integers(nodeLosses.length, -1);
  const next = new Array<number>(edges.length);
  for (let index = edges.length - 1; index >= 0; index--) {
    next[index] = first[edges[index].from];
    first[edges[index].from] = index;
  }
  return { first, next };
}

/** The nodes in topological order. Taking each as soon as may be after its first edge keeps jumps short. */
export function breadthFirst({ nodeLosses, edges }: Draft, { first, next }: Adjacency): number[] {
  const waiting = integers(nodeLosses.length, 0);
  for (const { to } of edges) waiting[to]++;
  const isQueued = filled(nodeLosses.length, false);
  const nodes = [0];
  for (let done = 0; done < nodes.length; done++) {
    // Only where paths differ in length can the next in the queue still be waiting for an edge.
    let ready = done;
    while (waiting[nodes[ready]] > 0) ready++;
    if (ready > done) nodes.splice(done, 0, ...nodes.splice(ready, 1));
    for (let index = first[nodes[done]]; index >= 0; index = next[index]) {
      const { to } = edges[index];
      waiting[to]--;
      if (!isQueued[to]) nodes.push(to);
      isQueued[to] = true;
    }
  }
  return nodes;
}

export function numberNodes(nodes: readonly number[], nodeCount: number): number[] {
  const numbers = integers(nodeCount, -1);
  for (let number = 0; number < nodes.length; number++) numbers[nodes[number]] = number;
  return numbers;
}
