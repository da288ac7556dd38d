import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { learnWeights, parseGrammar, parseModel, Reorderer, serializeModel } from '../../../src/index.js';
import { Chart } from '../../../src/lattice/chart.js';
import { PackedChart } from '../../../src/learn/weights/marginals.js';
import { parseExampleTree } from '../../../src/testing.js';
import { project, scratch, tartib } from '../../support/command.js';

const GRAMMAR = `
version: 1
name: subjects
language: ar
rules:
  - name: subject
    why: For the test.
    parts: { verb: { head: true }, subject: { role: subject, fuzzy: true } }
    order: [subject, verb]
    probability: 0.5
`;
const grammar = parseGrammar(GRAMMAR);
const linksFor = (order) => order.map((source, target) => [source, target]);
const repeated = (cases) => {
  const all = Array.from({ length: 40 }, () => cases).flat();
  return {
    sentences: all.map(([tree]) => parseExampleTree(tree)),
    alignments: all.map(([, order]) => linksFor(order)),
  };
};
const orderUnder = (model, tree) => new Reorderer({ grammar, model }).reorder(parseExampleTree(tree)).order;

describe('learning weights', () => {
  it('finds the context in which a rule applies, for words that it has not seen', () => {
    const corpus = repeated([
      ['ktb/VERB/Voice=Act [nsubj Alwld/NOUN]', [1, 0]],
      ['ktb/VERB/Voice=Pass [nsubj Alwld/NOUN]', [0, 1]],
    ]);
    const model = learnWeights([corpus], { grammar });
    expect(orderUnder(model, 'qr>/VERB/Voice=Act [nsubj Albnt/NOUN]')).toEqual([1, 0]);
    expect(orderUnder(model, 'qr>/VERB/Voice=Pass [nsubj Albnt/NOUN]')).toEqual([0, 1]);
  });

  const parsed = (preposition) => `wSl/VERB [nsubj wfd/NOUN] [obl [case ${preposition}/ADP] mSr/PROPN]`;
  const corpus = repeated([
    [parsed('mn'), [1, 2, 3, 0]],
    [parsed('<lY'), [1, 0, 2, 3]],
  ]);

  it('learns from links where the parser cuts subjects short', () => {
    const model = learnWeights([corpus], { grammar });
    expect(orderUnder(model, parsed('mn'))).toEqual([1, 2, 3, 0]);
    expect(orderUnder(model, parsed('<lY'))).toEqual([1, 0, 2, 3]);
  });

  it('learns it from gold trees, where the links do not show it', () => {
    const alignments = corpus.sentences.map(() => linksFor([1, 0]));
    const mended = parseExampleTree('wSl/VERB [nsubj wfd/NOUN [nmod [case mn/ADP] mSr/PROPN]]');
    const gold = corpus.sentences.map((sentence, index) => (index % 2 ? sentence : mended));
    const { edges } = learnWeights([{ ...corpus, alignments, gold }], { grammar });
    expect(edges.next['من']).toBeLessThan(0);
    expect(edges.next['الي']).toBeGreaterThan(0);
  });

  it('writes a file that reads back whole', () => {
    const model = learnWeights([corpus], { grammar });
    expect(parseModel(serializeModel(model))).toEqual(model);
  });
});

it("computes each move's probability as listing the combinations does", () => {
  const swap = (start, cut, end, index) => ({
    start,
    end,
    pieces: [
      { start: cut, end },
      { start, end: cut },
    ],
    score: 0,
    choice: index,
  });
  // The first holds the second, the third is a rival of both, and the fourth stands apart.
  const all = [swap(0, 1, 3, 0), swap(1, 2, 3, 1), swap(2, 3, 4, 2), swap(4, 5, 6, 3)];
  const chart = new PackedChart(new Chart(6, all), all);
  const combinations = [[], [0], [1], [0, 1], [2]].flatMap((moves) => [moves, [...moves, 3]]);
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -5, max: 5 }), { minLength: 4, maxLength: 4 }), (scores) => {
      const mass = (some) =>
        some.reduce(
          (sum, moves) => sum + Math.exp(moves.reduce((total, move) => total + scores[move], 0)),
          0,
        );
      const probabilities = new Float64Array(4);
      expect(chart.marginals(Float64Array.from(scores), probabilities)).toBe(true);
      probabilities.forEach((probability, move) => {
        expect(probability).toBeCloseTo(
          mass(combinations.filter((moves) => moves.includes(move))) / mass(combinations),
          9,
        );
      });
    }),
    { seed: 1 },
  );
});

describe('tartib learn weights', () => {
  const NEWS = project('corpora/news.conllu');
  const learn = (...flags) =>
    tartib(['learn', 'weights', NEWS, '--align', project('corpora/news.align'), ...flags]);

  it('writes the same versioned file each time, for --model and for a grammar to name', async () => {
    const path = scratch({ 'plain.yaml': GRAMMAR, 'weighted.yaml': `${GRAMMAR}weights: fitted.json\n` });
    await learn('--grammar', path('plain.yaml'), '--output', path('fitted.json'));
    const text = readFileSync(path('fitted.json'), 'utf8');
    expect((await learn('--grammar', path('plain.yaml'))).stdout).toBe(text);
    expect(JSON.parse(text)).toMatchObject({ version: 2, kind: 'weights', grammar: 'subjects' });

    const lattices = async (...flags) => (await tartib(['reorder', NEWS, ...flags])).stdout;
    const fitted = await lattices('--grammar', path('weighted.yaml'));
    expect(await lattices('--grammar', path('plain.yaml'), '--model', path('fitted.json'))).toBe(fitted);
    expect(await lattices('--grammar', path('plain.yaml'))).not.toBe(fitted);
    expect((await tartib(['reorder', NEWS, '--model', path('fitted.json')])).stderr).toMatch(
      /for the grammar "subjects"/,
    );
  });

  it('refuses a grammar that edits words', async () => {
    expect((await learn('--grammar', 'en-ar-badr')).stderr).toMatch(/inserts or deletes words/);
  });
});
