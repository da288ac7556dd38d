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
  const first = new Array<number>(nodeLosses.length).fill(-1);
  const next = new Array<number>(edges.length);
  for (let index = edges.length - 1; index >= 0; index--) {
    next[index] = first[edges[index].from];
    first[edges[index].from] = index;
  }
  return { first, next };
}

/** The nodes in topological order. Going breadth first keeps an edge's ends close together. */
export function breadthFirst({ nodeLosses, edges }: Draft, { first, next }: Adjacency): number[] {
  const waiting = new Array<number>(nodeLosses.length).fill(0);
  for (const { to } of edges) waiting[to]++;
  const nodes = [0];
  for (let done = 0; done < nodes.length; done++) {
    for (let index = first[nodes[done]]; index >= 0; index = next[index]) {
      if (--waiting[edges[index].to] === 0) nodes.push(edges[index].to);
    }
  }
  return nodes;
}

export function numberNodes(nodes: readonly number[], nodeCount: number): number[] {
  const numbers = new Array<number>(nodeCount).fill(-1);
  for (let number = 0; number < nodes.length; number++) numbers[nodes[number]] = number;
  return numbers;
}
