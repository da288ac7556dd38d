import fc from 'fast-check';
import { expect, it } from 'vitest';
import { describeSentence } from '../../src/view/describe.js';
import { layOutLattice } from '../../src/view/lanes.js';
import { movedWords } from '../../src/view/moved.js';
import { pack, unpack } from '../../src/view/packing.js';
import { bestEdges } from '../../src/write/probabilities.js';
import { anyReordering, SEEDED } from '../write/support.js';

it('gives every edge a place of its own, with the best path on one straight line', () => {
  const property = fc.property(anyReordering, (reordering) => {
    const { lattice } = reordering;
    const best = bestEdges(reordering);
    const { columns, nodeLanes, edgeLanes } = layOutLattice(lattice, [best]);
    const places = lattice.edges.map((edge) => `${columns[edge.from]} ${edgeLanes.get(edge)}`);
    expect([new Set(places).size, edgeLanes.size, nodeLanes.size]).toEqual([
      places.length,
      places.length,
      lattice.goal + 1,
    ]);
    expect(best.every((edge) => edgeLanes.get(edge) === 0)).toBe(true);
  });
  fc.assert(property, SEEDED);
});

it('finds the fewest words that moved', () => {
  expect([...movedWords([1, 2, 3, 0, 4], 5)]).toEqual([0]);
  expect([...movedWords([3, 0, 4, 1, 2], 4)]).toEqual([3, 4]);
});

it('unpacks what it packed', () => {
  const property = fc.property(fc.array(anyReordering, { maxLength: 4 }), (reorderings) => {
    const sentences = reorderings.map((reordering, number) =>
      describeSentence({ reordering, number }, { nbest: 3 }),
    );
    expect(unpack(pack({ sentences }))).toEqual({ sentences });
  });
  fc.assert(property, { ...SEEDED, numRuns: 50 });
});
