import type { Edge, Lattice, Path } from '../lattice/lattice.js';
import { sourceOrder } from '../common/arrays.js';
import { followPath } from '../lattice/paths.js';
import type { Match } from '../match/match.js';
import type { Reordering } from '../reorder/reordering.js';
import { pathOf, rankedOrders } from '../write/nbest.js';
import { rounded } from '../write/probabilities.js';
import type { OrderView } from './data.js';

/** For each node, the best edge by which to come from the start, or by which to go on to the goal. */
function bestSteps(edges: readonly Edge[], near: 'from' | 'to', far: 'from' | 'to'): Map<number, Edge> {
  const scores = new Map<number, number>();
  const steps = new Map<number, Edge>();
  for (const edge of edges) {
    const score = (scores.get(edge[near]) ?? 0) + Math.log(edge.probability);
    if (score <= (scores.get(edge[far]) ?? -Infinity)) continue;
    scores.set(edge[far], score);
    steps.set(edge[far], edge);
  }
  return steps;
}

/** The best path through each edge, best first. Between them they show all that the lattice offers. */
function pathsThroughEdges({ edges }: Lattice): Path[] {
  const into = bestSteps(edges, 'from', 'to');
  const onward = bestSteps(edges.toReversed(), 'to', 'from');
  // An edge that is the best way into its end node lies on the path of an edge after it.
  const turnings = edges.filter((edge) => into.get(edge.to) !== edge || !onward.has(edge.to));
  const paths = turnings.map((edge): Path => {
    const path = [edge];
    for (let step = into.get(edge.from); step; step = into.get(step.from)) path.push(step);
    path.reverse();
    for (let step = onward.get(edge.to); step; step = onward.get(step.to)) path.push(step);
    return pathOf(path);
  });
  return paths.sort((a, b) => b.probability - a.probability);
}

/** A quick test that spares most paths of a long sentence the slow one: the parts start in the match's order. */
const mayBeBehind = ({ parts }: Match, places: readonly number[]): boolean =>
  !parts.some(({ start }, part) => part > 0 && places[start] < places[parts[part - 1].start]);

/** The `count` best orders, then the source order, then a path for each match that is behind none of those. */
export function ordersToShow(reordering: Reordering, count: number): OrderView[] {
  const { lattice, matches, sentence } = reordering;
  const source = sourceOrder(sentence.words.length);
  const indexOf = new Map(matches.map((match, index) => [match, index]));
  const describe = ({ order, probability }: Path): OrderView => ({
    order,
    probability: rounded(probability, 3),
    matches: reordering.matchesBehind(order).map((match) => indexOf.get(match)!),
    isSource: (order.length === source.length && order.every((word, place) => word === place)) || undefined,
  });

  const orders = rankedOrders(reordering, count).map((path, rank): OrderView => ({
    ...describe(path),
    rank: rank + 1,
  }));
  const sourceEdges = followPath(lattice, source);
  if (sourceEdges && !orders.some(({ isSource }) => isSource)) orders.push(describe(pathOf(sourceEdges)));

  const shown = new Set(orders.flatMap((order) => order.matches));
  for (const path of pathsThroughEdges(lattice)) {
    if (shown.size === matches.length) break;
    const places: number[] = [];
    path.order.forEach((word, place) => (places[word] = place));
    if (!matches.some((match, index) => !shown.has(index) && mayBeBehind(match, places))) continue;
    const order = describe(path);
    if (order.matches.every((match) => shown.has(match))) continue;
    orders.push(order);
    for (const match of order.matches) shown.add(match);
  }
  return orders;
}
