import { topologicalSort } from 'graphology-dag';
import { checkNumber, checkObject, checkOptions } from '../../common/arguments.js';
import { toGraph, type LatticeGraph } from '../../lattice/graph.js';
import type { Lattice, Path } from '../../lattice/lattice.js';

// These walk a graphology graph and share no code with what builds lattices. Only `listPaths` lists paths, so
// the checks also serve on lattices with millions of them.

export interface LatticeExpectations {
  /** If given, every path must be a permutation of that many words. */
  readonly wordCount?: number;
  /** If given and not 0, no edge may jump further. */
  readonly maxJump?: number;
}

const TOLERANCE = 1e-9;

export function ensure(holds: boolean, failure: () => string): asserts holds {
  if (!holds) throw new Error(failure());
}

/**
 * Throws unless a lattice is sound: every node is on a path and every edge goes forward, no order is there
 * twice, and the probabilities of the paths sum to 1.
 */
export function checkLattice(lattice: Lattice, expectations: LatticeExpectations = {}): void {
  checkObject(lattice, 'checkLattice: lattice', 'a lattice', 'goal', 'edges');
  checkOptions(expectations, 'checkLattice', ['wordCount', 'maxJump']);
  const { wordCount, maxJump } = expectations;
  if (wordCount !== undefined) checkNumber(wordCount, 'checkLattice: wordCount', { least: 0, whole: true });
  if (maxJump !== undefined) checkNumber(maxJump, 'checkLattice: maxJump', { least: 0 });
  lattice.edges.forEach(({ from, to, word, probability }, index) => {
    const edge = `the edge ${from} -> ${to}`;
    ensure(
      from >= 0 && from < to && to <= lattice.goal,
      () => `${edge} does not go forward within the lattice`,
    );
    ensure(index === 0 || lattice.edges[index - 1].from <= from, () => `${edge} is not sorted by its start`);
    ensure(Number.isInteger(word) && word >= 0, () => `${edge} has no word`);
    ensure(probability > 0 && probability <= 1, () => `${edge} has the probability ${probability}`);
    ensure(!maxJump || to - from <= maxJump, () => `${edge} jumps further than ${maxJump}`);
  });
  const graph = toGraph(lattice);
  checkNodes(graph);
  if (wordCount !== undefined) checkPermutations(graph, wordCount);
}

function checkNodes(graph: LatticeGraph): void {
  const { start, goal } = graph.getAttributes();
  for (const node of graph.nodes()) {
    ensure(node === start || graph.inDegree(node) > 0, () => `no path reaches node ${node}`);
    if (node === goal) continue;
    const exits = graph.mapOutEdges(node, (_, edge, _from, to) => ({ ...edge, ends: to === goal }));
    ensure(exits.length > 0, () => `no path goes on from node ${node}`);
    // Where a rule deletes the last words, one word can both end a path and lead on.
    const twice = exits.find((one) =>
      exits.some((other) => other !== one && other.word === one.word && other.ends === one.ends),
    );
    ensure(!twice, () => `word ${twice?.word} leaves node ${node} twice, so paths repeat or fail to share`);
    const sum = exits.reduce((total, { probability }) => total + probability, 0);
    ensure(Math.abs(sum - 1) < TOLERANCE, () => `the probabilities from node ${node} sum to ${sum}, not 1`);
  }
}

function checkPermutations(graph: LatticeGraph, wordCount: number): void {
  const { start, goal } = graph.getAttributes();
  const wordsBefore = new Map([[start, 0n]]);
  for (const node of topologicalSort(graph)) {
    const before = wordsBefore.get(node)!;
    graph.forEachOutEdge(node, (_edge, { word }, _from, to) => {
      const after = before | (1n << BigInt(word));
      ensure(after !== before, () => `a path reads word ${word} twice, the second time from node ${node}`);
      ensure(after === (wordsBefore.get(to) ?? after), () => `paths reach node ${to} with different words`);
      wordsBefore.set(to, after);
    });
  }
  const isComplete = wordsBefore.get(goal) === (1n << BigInt(wordCount)) - 1n;
  ensure(isComplete, () => `the paths do not hold exactly the words 0 to ${wordCount - 1}`);
}

/** Throws if two nodes have the same ways on, so that the lattice could be smaller. */
export function checkSharing(lattice: Lattice): void {
  const graph = toGraph(lattice);
  const byExits = new Map<string, string>();
  for (const node of graph.nodes()) {
    const exits = graph.mapOutEdges(node, (_edge, { word }, _from, to) => `${word}>${to}`);
    const key = exits.sort().join();
    ensure(!byExits.has(key), () => `nodes ${byExits.get(key)} and ${node} could be one`);
    byExits.set(key, node);
  }
}

/** An order that is a path of `lattice` but not of `other`, if there is one. */
export function pathNotIn(lattice: Lattice, other: Lattice): number[] | undefined {
  const [graph, otherGraph] = [toGraph(lattice), toGraph(other)];
  const [goal, otherGoal] = [graph.getAttribute('goal'), otherGraph.getAttribute('goal')];
  const seen = new Set<string>();
  const open: { node: string; twin: string | undefined; order: number[] }[] = [
    { node: '0', twin: '0', order: [] },
  ];
  for (let next = open.pop(); next; next = open.pop()) {
    const { node, twin, order } = next;
    if (seen.has(`${node} ${twin}`)) continue;
    seen.add(`${node} ${twin}`);
    if (node === goal && twin !== otherGoal) return order;
    graph.forEachOutEdge(node, (_edge, { word }, _from, to) => {
      const same =
        twin &&
        otherGraph.findOutEdge(
          twin,
          (_, edge, _twin, end) => edge.word === word && (end === otherGoal) === (to === goal),
        );
      open.push({ node: to, twin: same && otherGraph.target(same), order: [...order, word] });
    });
  }
  return undefined;
}

/** Every path, one by one. There can be very many. */
export function listPaths(lattice: Lattice): Path[] {
  checkObject(lattice, 'listPaths: lattice', 'a lattice', 'goal', 'edges');
  const graph = toGraph(lattice);
  const prefixes = new Map<string, Path[]>(graph.mapNodes((node) => [node, []]));
  prefixes.set(graph.getAttribute('start'), [{ order: [], probability: 1 }]);
  for (const node of topologicalSort(graph)) {
    graph.forEachOutEdge(node, (_key, edge, _from, to) => {
      for (const { order, probability } of prefixes.get(node)!) {
        prefixes.get(to)!.push({ order: [...order, edge.word], probability: probability * edge.probability });
      }
    });
  }
  return prefixes.get(graph.getAttribute('goal'))!;
}
