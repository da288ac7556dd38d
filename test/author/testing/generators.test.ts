import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseExampleTree } from '../../../src/author/examples/compact-tree.js';
import { parseGrammar } from '../../../src/grammar/parse.js';
import { Reorderer } from '../../../src/reorder/reorderer.js';
import { constituencyTrees, dependencyTrees, grammars } from '../../../src/author/testing/index.js';
import { readTree } from '../../properties/paper-reading.js';
import { anyTrees, forAll, TIMEOUT } from '../../properties/support.js';
import { itSlowly } from '../../support/shared.js';

const share = <T>(arbitrary: fc.Arbitrary<T>, test: (value: T) => boolean) =>
  fc.sample(arbitrary, { seed: 1, numRuns: 400 }).filter(test).length / 400;

const hasSeveralRoots = ({ words }) => words.filter(({ head }) => head < 0).length > 1;

function hasCrossingArcs({ words }) {
  const arcs = words.map(({ head }, word) => [Math.min(head, word), Math.max(head, word)]);
  return arcs.some(([a, b]) => arcs.some(([c, d]) => a < c && c < b && b < d));
}

describe('generated trees', () => {
  itSlowly('often have what makes reordering hard', () => {
    expect(share(dependencyTrees(), hasCrossingArcs)).toBeGreaterThan(0.1);
    expect(share(dependencyTrees(), hasSeveralRoots)).toBeGreaterThan(0.05);
    expect(share(dependencyTrees(), (tree) => readTree(tree).subjects.length > 1)).toBeGreaterThan(0.1);
    expect(share(constituencyTrees(), (tree) => readTree(tree).subjects.length > 1)).toBeGreaterThan(0.05);
  });

  it('keep to their options', () => {
    expect(share(dependencyTrees({ projective: true }), hasCrossingArcs)).toBe(0);
    expect(share(dependencyTrees({ singleRoot: true }), hasSeveralRoots)).toBe(0);
    expect(share(anyTrees({ maxWords: 3 }), ({ words }) => words.length > 3)).toBe(0);
    const hasOwnWord = ({ words }) => words.some(({ form }) => form === 'mine');
    expect(share(anyTrees({ words: ['mine'] }), hasOwnWord)).toBeGreaterThan(0.5);
  });

  it('are printed in a form that reads back', TIMEOUT, () => {
    forAll([anyTrees().filter(({ words }) => words.length > 1)], (tree) => {
      const read = parseExampleTree(fc.stringify(tree));
      if (tree.kind === 'dependency') expect(read.words).toEqual(tree.words);
      else expect(fc.stringify(tree)).toContain(`(ROOT (${tree.root.children[0].label} `);
      expect(read.words.map(({ form }) => form)).toEqual(tree.words.map(({ form }) => form));
    });
  });

  it.each([
    ['ar-en', 'ar'],
    ['en-ar', 'en'],
  ] as const)('give %s work to do', (grammar, language) => {
    const reorderer = new Reorderer({ grammar, mode: 'opt' });
    expect(
      share(anyTrees({ language }), (tree) => reorderer.reorder(tree).matches.length > 0),
    ).toBeGreaterThan(0.25);
  });
});

describe('generated grammars', () => {
  it('are printed as valid grammar files', TIMEOUT, () => {
    forAll([grammars({ edits: true })], (grammar) =>
      expect(parseGrammar(fc.stringify(grammar))).toMatchObject(grammar),
    );
  });

  itSlowly('match generated trees', () => {
    const matches = ([grammar, tree]) =>
      new Reorderer({ grammar, mode: 'opt' }).reorder(tree).matches.length > 0;
    expect(share(fc.tuple(grammars(), anyTrees()), matches)).toBeGreaterThan(0.3);
  });
});
