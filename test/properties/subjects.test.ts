import fc from 'fast-check';
import { expect } from 'vitest';
import { extendGrammar, Reorderer } from '../../src/index.js';
import { dependencyTrees } from '../../src/testing.js';
import { itSlowly } from '../support/shared.js';
import { forAll, TIMEOUT } from './support.js';

const doubting = extendGrammar('ar-en', { eagerness: { subject: -10 } });

/** Whether some path reads the whole subject, in any order, before the verb and all that follows it. */
function offers(lattice, { parts: [subject, verb] }) {
  const isSubject = (word) => subject.start <= word && word < subject.end;
  const states = new Map([[0, new Set([0])]]);
  const size = subject.end - subject.start;
  for (const { from, to, word } of lattice.edges) {
    for (const read of states.get(from) ?? []) {
      const isDue = read === size || word < verb.start || isSubject(word);
      if (isDue) states.set(to, (states.get(to) ?? new Set()).add(read + (isSubject(word) ? 1 : 0)));
    }
  }
  return states.get(lattice.goal)?.has(size) ?? false;
}

// The quick run draws too few trees to meet enough subjects.
itSlowly.each([
  ['the shipped weights', 'ar-en'],
  ['a grammar that doubts it', doubting],
])('offers every subject with the end that the parser gave it, under %s', TIMEOUT, (_, grammar) => {
  const [plain, fuzzy] = [new Reorderer({ grammar, mode: 'opt' }), new Reorderer({ grammar })];
  let seen = 0;
  forAll([dependencyTrees({ grammar: 'ar-en', maxWords: 30, projective: true })], (tree) => {
    const { lattice, limitedBy } = fuzzy.reorder(tree);
    fc.pre(limitedBy !== 'jump');
    for (const match of plain.reorder(tree).matches.filter(({ rule }) => rule === 'subject')) {
      expect(offers(lattice, match), JSON.stringify(match)).toBe(true);
      seen++;
    }
  });
  expect(seen).toBeGreaterThan(30);
});
