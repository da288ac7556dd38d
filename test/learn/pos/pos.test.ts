import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { extractPatterns } from '../../../src/learn/pos/extract.js';
import { learnPos } from '../../../src/learn/pos/learn.js';
import { header } from '../../../src/models/header.js';
import type { PosModel, PosPattern } from '../../../src/models/pos/model.js';
import { nameOf } from '../../../src/models/pos/propose.js';
import {
  adjectivesFirst,
  adjectivesFirstUnlessCounted,
  allOrders,
  bestWords,
  links,
  plantedCorpus,
  reorder,
  sentence,
} from '../support.js';

const modelOf = (...patterns: PosPattern[]): PosModel => ({
  ...header('pos'),
  tagset: 'fine',
  rules: patterns.map((pattern) => ({ ...pattern, usage: 10, positive: 8, negative: 1 })),
});

describe('Table 1 of Hadj Ameur et al.', () => {
  const english = sentence(
    'The_DT president_NN of_IN the_DT United_NNP States_NNPS of_IN America_NNP Donald_NNP Trump_NNP announced_VBD',
  );
  const tags = english.words.map(({ pos }) => pos);
  const table = [
    { tags: 'DT NNP NNPS', order: [2, 0, 1], left: 'IN', right: 'IN' },
    { tags: 'IN DT NNP NNPS', order: [3, 0, 1, 2], left: 'NN', right: 'IN' },
    { tags: tags.join(' '), order: [10, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9], left: '<s>', right: '</s>' },
  ];
  // To: announced president the-states the-united the-american Donald Trump.
  const alignment = links('0-1 1-1 3-3 4-3 5-2 7-4 8-5 9-6 10-0');

  it('is extracted from its sentence, with phrases that grow over unlinked words', () => {
    expect(extractPatterns(tags, alignment, true)).toEqual(expect.arrayContaining(table));
  });

  it('loses its second rule when phrases end in linked words', () => {
    expect(extractPatterns(tags, alignment, false)).toEqual([table[0], table[2]]);
  });

  it('turns DT NNP NNPS into NNPS DT NNP, in its context only', () => {
    const model = modelOf(table[0]);
    expect(bestWords(model, sentence('in_IN the_DT Gulf_NNP States_NNPS of_IN'))).toBe(
      'in States the Gulf of',
    );
    expect(bestWords(model, sentence('in_IN the_DT Gulf_NNP States_NNPS now_RB'))).toBe(
      'in the Gulf States now',
    );
    expect(bestWords(model, sentence('the_DT Gulf_NNP States_NNPS of_IN'))).toBe('the Gulf States of');
  });

  it.each(['force', 'opt', 'fuzzy'] as const)('is applied longest rule first in %s mode', (mode) => {
    expect(bestWords(modelOf(...table), english, mode)).toBe(
      'announced The president States of the United of America Donald Trump',
    );
  });
});

describe('applying POS rules', () => {
  it('offers the rules that lose to a longer one as other paths', () => {
    const model = modelOf({ tags: 'A B', order: [1, 0] }, { tags: 'B C D', order: [2, 0, 1] });
    const input = sentence('a_A b_B c_C d_D');
    expect(allOrders(model, input, 'force')).toEqual(['0 3 1 2']);
    expect(allOrders(model, input, 'opt')).toEqual(['0 1 2 3', '0 3 1 2', '1 0 2 3']);
  });

  it('takes the probability of the rule with the most context', () => {
    const [general, specific] = modelOf(
      { tags: 'A B', order: [1, 0] },
      { tags: 'A B', order: [1, 0], left: '<s>' },
    ).rules;
    const model = { ...modelOf(), rules: [general, { ...specific, usage: 18, positive: 17 }] };
    const [best] = reorder(model, sentence('a_A b_B')).nbest(1);
    expect(best.order).toEqual([1, 0]);
    expect(best.probability).toBeCloseTo(0.9, 4);
  });

  it('has the same best order in every mode, for any rules', () => {
    const tags = (maxLength: number) => fc.array(fc.constantFrom('A', 'B'), { minLength: 2, maxLength });
    const pattern = tags(4).chain((condition) => {
      const places = [...condition.keys()];
      return fc
        .shuffledSubarray(places, { minLength: places.length })
        .filter((order) => order.join() !== places.join())
        .map((order) => ({ tags: condition.join(' '), order }));
    });
    const check = (patterns: PosPattern[], text: string[]) => {
      const input = sentence(text.map((tag) => `word_${tag}`).join(' '));
      const [forced, ...others] = (['force', 'opt', 'fuzzy'] as const).map(
        (mode) => reorder(modelOf(...patterns), input, mode).order,
      );
      expect(others).toEqual([forced, forced]);
    };
    fc.assert(fc.property(fc.array(pattern, { maxLength: 5 }), tags(9), check), { seed: 1, numRuns: 300 });
  });
});

describe('learning POS rules', () => {
  it('finds a planted rule in noise, and nothing else', () => {
    const { rules } = learnPos(...plantedCorpus(400, adjectivesFirst));
    expect(rules.map(nameOf)).toEqual(['NOUN ADJ → 1 0']);
    expect(rules[0].positive / rules[0].usage).toBeGreaterThan(0.9);
  });

  it('uses context to keep an exception out', () => {
    const corpus = plantedCorpus(400, (clause) =>
      adjectivesFirstUnlessCounted({
        ...clause,
        subject: clause.subject.map((phrase) => phrase.toReversed()),
      }),
    );
    const model = learnPos(...corpus);
    expect(model.rules.map(nameOf)).toEqual(['NOUN ADJ (PUNCT) → 1 0']);
    expect(learnPos(...corpus, { context: false }).rules).toEqual([]);
  });

  it('gives a short rule the uses of a longer one that was dropped', () => {
    const text = sentence('a_A b_B c_C');
    const alignments = [...Array(3).fill(links('0-2 1-0 2-1')), ...Array(7).fill(links('0-0 1-2 2-1'))];
    const { rules } = learnPos(Array(10).fill(text), alignments, { context: false });
    expect(rules).toEqual([{ tags: 'B C', order: [1, 0], usage: 10, positive: 7, negative: 3 }]);
  });

  it('does not hold a missing link against a rule', () => {
    const alignments = [...Array(4).fill('0-1 1-0'), ...Array(3).fill('0-0'), ...Array(3).fill('1-0')].map(
      (line) => links(line),
    );
    const { rules } = learnPos(Array(10).fill(sentence('n_NN a_JJ')), alignments, { tags: 'fine' });
    expect(rules).toEqual([{ tags: 'NN JJ', order: [1, 0], usage: 4, positive: 4, negative: 0 }]);
  });

  it('makes no rule of a few stray links to words that are seldom linked', () => {
    const alignments = [...Array(3).fill(links('0-1 1-0')), ...Array(20).fill(links('1-0'))];
    expect(learnPos(Array(23).fill(sentence('the_DT n_NN')), alignments).rules).toEqual([]);
  });
});
