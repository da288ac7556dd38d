import { adjacency, breadthFirst, numberNodes, type Draft, type DraftEdge } from './draft.js';

/**
 * Drops the least probable paths from the crowded places of a draft until no edge jumps further than
 * `maxJump`. The orders in `keep` go last, from the back of the list; the first one always stays.
 */
export function limitJumps(draft: Draft, maxJump: number, keep: readonly (readonly number[])[]): Draft {
  const keptEdges = new Set(keep.flatMap((order) => edgesOf(order, draft)));
  const keptNodes = new Set([0, ...[...keptEdges].map((edge) => edge.to)]);
  for (let current = draft; ;) {
    const nodes = breadthFirst(current, adjacency(current));
    const numbers = numberNodes(nodes, current.nodeLosses.length);
    const tooLong = current.edges.filter(({ from, to }) => numbers[to] - numbers[from] > maxJump);
    if (tooLong.length === 0) return current;

    const dropped = new Set<number | DraftEdge>();
    for (const edge of tooLong) {
      if (dropped.has(edge.from) || dropped.has(edge.to)) continue;
      const crowd = nodes
        .slice(numbers[edge.from] + 1, numbers[edge.to])
        .filter((node) => !dropped.has(node));
      const excess = crowd.length + 1 - maxJump;
      if (excess <= 0) continue;
      const weakest = crowd
        .filter((node) => !keptNodes.has(node))
        .sort((a, b) => draft.nodeLosses[b] - draft.nodeLosses[a])
        .slice(0, excess);
      const worthMaking = weakest.length === excess && draft.nodeLosses[weakest[excess - 1]] >= edge.loss;
      if (worthMaking || keptEdges.has(edge)) weakest.forEach((node) => dropped.add(node));
      else dropped.add(edge);
    }
    if (dropped.size === 0) {
      const orders = current.edges.length > keptEdges.size ? keep : keep.slice(0, -1);
      return limitJumps(onlyPaths(current, orders), maxJump, orders);
    }
    current = without(current, dropped, nodes);
  }
}

/** None if the order is no path. */
function edgesOf(order: readonly number[], draft: Draft): DraftEdge[] {
  const { first, next } = adjacency(draft);
  const path: DraftEdge[] = [];
  const isNext = ({ word, to }: DraftEdge): boolean =>
    word === order[path.length] && (to === draft.goal) === (path.length === order.length - 1);
  for (let node = 0; node !== draft.goal; node = path[path.length - 1].to) {
    let index = first[node];
    while (index >= 0 && !isNext(draft.edges[index])) index = next[index];
    if (index < 0) return [];
    path.push(draft.edges[index]);
  }
  return path;
}

function onlyPaths(draft: Draft, orders: readonly (readonly number[])[]): Draft {
  return { ...draft, edges: [...new Set(orders.flatMap((order) => edgesOf(order, draft)))] };
}

/** Also drops whatever is then on no complete path. `nodes` is in topological order. */
function without(draft: Draft, dropped: ReadonlySet<number | DraftEdge>, nodes: readonly number[]): Draft {
  const { first, next } = adjacency(draft);
  const reached = new Set([0]);
  const forward: DraftEdge[] = [];
  for (const node of nodes) {
    if (!reached.has(node)) continue;
    for (let index = first[node]; index >= 0; index = next[index]) {
      const edge = draft.edges[index];
      if (dropped.has(edge) || dropped.has(edge.to)) continue;
      reached.add(edge.to);
      forward.push(edge);
    }
  }
  const leadsOn = new Set([draft.goal]);
  const complete = forward.reverse().filter(({ from, to }) => leadsOn.has(to) && leadsOn.add(from));
  return { ...draft, edges: complete.reverse() };
}
