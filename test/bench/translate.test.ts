import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { carryLinks, inOrder } from '../../bench/translate/align.js';
import { bleu, countsOf, gainOver } from '../../bench/translate/bleu.js';
import { TrainingSet, type Corpus } from '../../bench/translate/corpus.js';
import { requireEveryLine } from '../../bench/translate/decode.js';
import { couldOccurIn } from '../../bench/translate/filter.js';
import { parseRecipe, RECIPES } from '../../bench/translate/recipes.js';
import { Steps } from '../../bench/translate/steps.js';
import { findTools, sh, shell } from '../../bench/translate/tools.js';
import { scratch } from '../support/command.js';

describe("the translation benchmark's BLEU", () => {
  const references = ['a b c d e f', 'g h i j'];

  it('is the mean precision, less a penalty for brevity', () => {
    expect(bleu(countsOf(references, references))).toBe(100);
    const precision = ((8 / 9) * (6 / 7) * (4 / 5) * (2 / 3)) ** (1 / 4);
    expect(bleu(countsOf(['a b c d x', 'g h i j'], references))).toBeCloseTo(
      100 * precision * Math.exp(-1 / 9),
    );
  });

  it('has an interval that holds 0 only if some sentences gain nothing', () => {
    const [worse, mixed, right] = [['a b c d x x', 'g h i x'], ['a b c d e f', 'g h i x'], references].map(
      (translations) => [countsOf(translations, references)],
    );
    expect(gainOver(worse, right).low).toBeGreaterThan(0);
    expect(gainOver(worse, mixed).gain).toBeGreaterThan(0);
    expect(gainOver(worse, mixed).low).toBe(0);
  });
});

describe('the translation benchmark', () => {
  it('keeps each link on its word when the order changes', () => {
    const [from, to] = [[[1, 2, 0]], [[2, 0, 1]]];
    expect([inOrder(['a b c'], from), inOrder(['a b c'], to)]).toEqual([['b c a'], ['c a b']]);
    expect(carryLinks(['0-0 1-1 2-10'], from, to)).toEqual(['2-0 0-1 1-10']);
  });

  it('keeps the phrases that some order of a test sentence holds', () => {
    expect(['c a', 'd', 'a d', 'x'].map(couldOccurIn(['a b c', 'd b']))).toEqual([true, true, false, false]);
  });

  it('trains on no pair that has a side in a test set, or an empty one', () => {
    const corpus = (source, english) => ({ source, english }) as Corpus;
    const training = new TrainingSet(
      [corpus(['w qAl', 'b', 'c', ''], ['A', 'seen', 'C', 'D'])],
      [corpus(['wqAl', 'x'], ['X', 'seen'])],
    );
    expect(training).toMatchObject({ source: ['c'], english: ['C'], seenInTests: 2 });
  });

  it('fails when Moses loses lines', () => {
    expect(() => requireEveryLine(['a', 'b'], ['A'], 'step')).toThrow('Moses translated 1 lines of 2');
  });

  it('redoes a step only if its input has changed or it did not finish', () => {
    const made = [];
    const steps = new Steps(scratch()(), (name) => made.push(name));
    const run = (name, text, make = (folder) => writeFileSync(join(folder, 'out'), text)) =>
      steps.run(name, [steps.store(text)], make);
    expect(run('copy', 'a')).toBe(run('copy', 'a'));
    expect(readFileSync(join(run('copy', 'b'), 'out'), 'utf8')).toBe('b');
    expect(() => run('flaky', 'a', (folder) => shell(folder, sh`echo ${"it's broken"}; false`))).toThrow(
      /ends with:\nit's broken$/,
    );
    run('flaky', 'a');
    expect(made).toEqual(['copy', 'copy', 'flaky', 'flaky']);
  });

  it('reads changes to a recipe, and refuses unknown ones', () => {
    expect(parseRecipe('lattices:limit=3')).toEqual({ ...RECIPES.lattices, limit: '3' });
    expect(() => parseRecipe('lattice')).toThrow('unknown recipe "lattice"');
    expect(() => parseRecipe('lattices:limit=x')).toThrow('cannot set "limit=x"');
  });

  it('says which variable to set', () => {
    expect(() => findTools({})).toThrow('set MOSES to');
  });
});
