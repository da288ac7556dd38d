import { describe, expect, it } from 'vitest';
import { chain } from '../../../src/lattice/lattice.js';
import {
  checkLattice,
  checkSharing,
  listPaths,
  pathNotIn,
} from '../../../src/author/testing/lattice-checks.js';

/** Each edge is from, to, word and probability. */
const lattice = (...edges: number[][]) => ({
  goal: Math.max(...edges.map(([, to]) => to)),
  edges: edges.map(([from, to, word, probability = 1]) => ({ from, to, word, probability })),
});

const swap = lattice([0, 1, 0, 0.25], [0, 2, 1, 0.75], [1, 3, 1], [2, 3, 0]);
const lastWordOptional = lattice([0, 1, 0, 0.5], [0, 2, 0, 0.5], [1, 2, 1]);

describe('checkLattice', () => {
  it('accepts sound lattices', () => {
    expect(() => checkLattice(swap, { wordCount: 2, maxJump: 2 })).not.toThrow();
    expect(() => checkLattice(lastWordOptional)).not.toThrow();
    expect(() => checkLattice(chain([]), { wordCount: 0 })).not.toThrow();
  });

  it.each([
    ['does not go forward', lattice([0, 2, 0], [2, 1, 1]), {}],
    ['is not sorted', lattice([1, 2, 1], [0, 1, 0]), {}],
    ['has no word', lattice([0, 1, -1]), {}],
    ['has the probability 0', lattice([0, 1, 0, 0], [0, 1, 1]), {}],
    ['jumps further than 1', swap, { maxJump: 1 }],
    ['no path reaches node 1', lattice([0, 2, 0], [1, 2, 1]), {}],
    ['no path goes on from node 1', lattice([0, 1, 0, 0.5], [0, 2, 1, 0.5]), {}],
    ['leaves node 0 twice', lattice([0, 1, 0, 0.5], [0, 2, 0, 0.5], [1, 3, 1], [2, 3, 1]), {}],
    ['sum to 0.9', lattice([0, 1, 0, 0.9]), {}],
    ['reads word 0 twice', chain([0, 0]), { wordCount: 2 }],
    ['with different words', lastWordOptional, { wordCount: 2 }],
    ['exactly the words 0 to 2', swap, { wordCount: 3 }],
  ])('says "%s"', (message, faulty, expectations) => {
    expect(() => checkLattice(faulty, expectations)).toThrow(message);
  });
});

it('checkSharing finds an ending that is there twice', () => {
  const unshared = lattice([0, 1, 0, 0.5], [0, 2, 1, 0.5], [1, 3, 2], [2, 3, 2]);
  expect(() => checkSharing(unshared)).toThrow('nodes 1 and 2 could be one');
  expect(() => checkSharing(swap)).not.toThrow();
});

it('pathNotIn names a missing path, even one that begins another', () => {
  expect(pathNotIn(swap, chain([0, 1]))).toEqual([1, 0]);
  expect(pathNotIn(chain([1, 0]), swap)).toBeUndefined();
  expect(pathNotIn(lastWordOptional, chain([0, 1]))).toEqual([0]);
  expect(pathNotIn(chain([0]), lastWordOptional)).toBeUndefined();
});

it('listPaths gives each order with its probability', () => {
  expect(new Set(listPaths(swap))).toEqual(
    new Set([
      { order: [0, 1], probability: 0.25 },
      { order: [1, 0], probability: 0.75 },
    ]),
  );
});
