import { MultiDirectedGraph } from 'graphology';
import { checkArray, checkObject } from '../common/arguments.js';
import type { Lattice } from './lattice.js';

export interface LatticeEdgeAttributes {
  readonly word: number;
  readonly probability: number;
  /** The cost -ln(probability), under the name that graphology's shortest-path algorithms look for. */
  readonly weight: number;
  /** The word itself, if the words were given. */
  readonly label?: string;
}

export type LatticeGraph = MultiDirectedGraph<
  Record<string, unknown>,
  LatticeEdgeAttributes,
  { readonly start: string; readonly goal: string }
>;

/** A lattice as a graphology graph. Nodes are keyed by their numbers, and edges by their place in `edges`. */
export function toGraph(
  lattice: Lattice,
  words?: readonly (string | { readonly form: string })[],
): LatticeGraph {
  checkObject(lattice, 'toGraph: lattice', 'a lattice', 'goal', 'edges');
  if (words !== undefined) {
    checkArray(words, 'toGraph: words', 'an array of words', (word, name) => {
      if (typeof word !== 'string') checkObject(word, name, 'a word or a string', 'form');
    });
  }
  const { goal, edges } = lattice;
  const graph: LatticeGraph = new MultiDirectedGraph({ allowSelfLoops: false });
  graph.replaceAttributes({ start: '0', goal: String(goal) });
  for (let node = 0; node <= goal; node++) graph.addNode(node);
  edges.forEach(({ from, to, word, probability }, key) => {
    const named = words?.[word];
    const label = named === undefined ? {} : { label: typeof named === 'string' ? named : named.form };
    graph.addEdgeWithKey(key, from, to, { word, probability, weight: 0 - Math.log(probability), ...label });
  });
  return graph;
}
