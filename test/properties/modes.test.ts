import { describe, expect, it } from 'vitest';
import { SHIPPED_GRAMMARS, shippedGrammar } from '../../src/grammar/shipped.js';
import { Reorderer } from '../../src/reorder/reorderer.js';
import { checkGrammar, grammars } from '../../src/author/testing/index.js';
import { anyTrees, forAll, TIMEOUT } from './support.js';

describe('every mode keeps its promises', () => {
  it.each(SHIPPED_GRAMMARS)('with %s', TIMEOUT, (name) => {
    const { language } = shippedGrammar(name);
    forAll([anyTrees({ language, maxWords: 16 })], (tree) => checkGrammar(name, tree), 150);
  });

  it('with generated grammars', TIMEOUT, () => {
    forAll([grammars(), anyTrees({ maxWords: 9 })], checkGrammar);
  });

  it('with generated grammars that insert and delete words', TIMEOUT, () => {
    forAll([grammars({ edits: true }), anyTrees({ maxWords: 8 })], checkGrammar);
  });
});

it.each(['opt', 'span'] as const)('the order of %s mode is the forced one', TIMEOUT, (mode) => {
  forAll([grammars(), anyTrees({ maxWords: 9 })], (grammar, tree) => {
    const forced = new Reorderer({ grammar, mode: 'force' }).reorder(tree).order;
    expect(new Reorderer({ grammar, mode }).reorder(tree).order).toEqual(forced);
  });
});
