import { describe, expect, it } from 'vitest';
import { countPaths, followPath } from '../../src/lattice/paths.js';
import { MAX_DEPTH, MAX_WORDS } from '../../src/read/limits.js';
import { MODES } from '../../src/match/mode.js';
import { Reorderer } from '../../src/reorder/reorderer.js';
import { checkLattice } from '../../src/author/testing/index.js';
import {
  bracketedClauses,
  bracketedIdafa,
  clauses,
  crossedSubjects,
  fan,
  idafaChain,
  nestedClauses,
} from './large-trees.js';
import { fuzzify, moveAll, readTree } from './paper-reading.js';
import { range, TIMEOUT } from './support.js';

describe.each([
  ['520 words with 40 subjects', clauses(40)],
  ['40 clauses, each hung on the one before', clauses(40, true)],
  ['40 clauses without conjunctions', bracketedClauses(40)],
  ['40 subjects whose arcs all cross', crossedSubjects(40)],
  ['a noun with 100 adjectives', fan('NOUN', 100, ['ADJ', 'amod'])],
  ['a verb with 100 subjects', fan('VERB', 100, ['NOUN', 'nsubj'])],
  [
    'a verb with 100 dependents of several kinds',
    fan('VERB', 100, ['NOUN', 'nsubj'], ['NOUN', 'obl'], ['NOUN', 'obj'], ['ADV', 'advmod']),
  ],
  ['the longest idafa chain', idafaChain(MAX_WORDS - 1)],
  ['the longest chain of clauses', nestedClauses(MAX_WORDS / 2)],
  ['the deepest brackets', bracketedIdafa(MAX_DEPTH - 5)],
])('%s', (_, tree) => {
  const wordCount = tree.words.length;

  it.each(MODES)('gives a sound lattice in %s mode', TIMEOUT, (mode) => {
    const { lattice, order } = new Reorderer({ mode }).reorder(tree);
    checkLattice(lattice, { wordCount, maxJump: 20 });
    expect(followPath(lattice, order)).toBeDefined();
    if (mode !== 'force') expect(followPath(lattice, range(0, wordCount))).toBeDefined();
    if (mode !== 'base' && mode !== 'fuzzy') expect(order).not.toEqual(range(0, wordCount));
  });
});

describe("the paper's rule on 40 subjects", () => {
  const tree = clauses(40);
  const { subjects, nodes } = readTree(tree);
  const reorder = (mode) => new Reorderer({ grammar: 'ar-en-subject', mode }).reorder(tree);

  it('moves them all in force mode', () => {
    expect(subjects).toHaveLength(40);
    expect(reorder('force').order).toEqual(moveAll(subjects, tree.words.length));
  });

  it('keeps every combination in opt and span mode', () => {
    const ends = fuzzify(subjects[0], nodes).length;
    expect(countPaths(reorder('opt').lattice)).toBe(2 ** 40);
    expect(Math.log(countPaths(reorder('span').lattice))).toBeCloseTo(40 * Math.log(ends + 1), 9);
    expect(reorder('span').limitedBy).toBeUndefined();
  });
});

it('mirrors 100 adjectives', () => {
  const { order } = new Reorderer({ mode: 'force' }).reorder(fan('NOUN', 100, ['ADJ', 'amod']));
  expect(order).toEqual(range(0, 101).reverse());
});

it.each(MODES.slice(1))('nests moves as deep as the longest sentence in %s mode', TIMEOUT, (mode) => {
  const parts = { noun: { head: true }, rest: {} };
  const rules = [{ name: 'invert', why: '', parts, order: ['rest', 'noun'], probability: 0.9 }];
  const grammar = { name: 'deep', language: 'ar' as const, lists: {}, keepWhole: [], rules };
  const result = new Reorderer({ grammar, mode }).reorder(idafaChain(MAX_WORDS - 1));
  expect(result.order).toEqual(range(0, MAX_WORDS).reverse());
  checkLattice(result.lattice, { wordCount: MAX_WORDS, maxJump: 20 });
  expect(result.matchesBehind(result.order)).toHaveLength(MAX_WORDS - 1);
});
