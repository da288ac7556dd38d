import { topologicalSort } from 'graphology-dag';
import { expect, it } from 'vitest';
import { toGraph } from '../../src/lattice/graph.js';
import { parsePlf } from '../../src/read/plf.js';

it('gives a lattice as a graph, parallel edges included', () => {
  const { lattice, words } = parsePlf("((('a',0.25,1),('b',0.75,1),),(('c',1,1),),)");
  const graph = toGraph(lattice, words);
  expect(topologicalSort(graph)).toEqual(['0', '1', '2']);
  expect(graph.getAttributes()).toEqual({ start: '0', goal: '2' });
  expect(graph.mapEdges((_, attributes, from, to) => ({ from, to, ...attributes }))).toEqual([
    { from: '0', to: '1', word: 0, label: 'a', probability: 0.25, weight: Math.log(4) },
    { from: '0', to: '1', word: 1, label: 'b', probability: 0.75, weight: -Math.log(0.75) },
    { from: '1', to: '2', word: 2, label: 'c', probability: 1, weight: 0 },
  ]);
});

it("labels edges with a sentence's words, or not at all", () => {
  const { lattice } = parsePlf("((('a',1,1),),)");
  expect(toGraph(lattice, [{ form: 'x' }]).getEdgeAttribute(0, 'label')).toBe('x');
  expect(toGraph(lattice).getEdgeAttributes(0)).not.toHaveProperty('label');
});
