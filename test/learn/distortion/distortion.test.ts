import { describe, expect, it } from 'vitest';
import { learnDistortion } from '../../../src/learn/distortion/learn.js';
import { distortionCosts } from '../../../src/models/distortion/costs.js';
import { findDetours } from '../../../src/models/distortion/detours.js';
import { translationPath } from '../../../src/models/distortion/path.js';
import {
  adjectivesFirst,
  allOrders,
  bestWords,
  links,
  plantedCorpus,
  reorder,
  sentence,
} from '../support.js';

describe('section 4 of Al-Onaizan and Papineni', () => {
  const source = sentence('f10 f250 f300');
  const model = learnDistortion([source], [links('0-0 2-1')], { unlinked: 'skip' });

  it('counts a step of +2 out of f10, into f300, and for the pair', () => {
    expect(model.words).toEqual([
      { word: '</s>', outbound: {}, inbound: { 1: 1 } },
      { word: '<s>', outbound: { 1: 1 }, inbound: {} },
      { word: 'f10', outbound: { 2: 1 }, inbound: { 1: 1 } },
      { word: 'f300', outbound: { 1: 1 }, inbound: { 2: 1 } },
    ]);
    expect(model.pairs).toContainEqual({ from: 'f10', to: 'f300', steps: { 2: 1 } });
  });

  it('mixes a tenth of the counts with a geometric distribution', () => {
    const costOf = distortionCosts({ ...model, decay: 0.5 })(source);
    for (const cost of Object.values(costOf(0, 2))) expect(cost).toBeCloseTo(Math.log(0.1 + 0.9 / 6));
    expect(costOf(0, 1).outbound).toBeCloseTo(Math.log(0.9 / 3));
    expect(costOf(2, 0).pair).toBeCloseTo(Math.log(0.9 / 24));
  });

  it('has a finite cost for a step of any length', () => {
    expect(distortionCosts({ ...model, decay: 0.01 })(source)(0, 900).pair).toBeGreaterThan(-Infinity);
  });
});

describe('the path of a translation', () => {
  it('visits a word once for each of its links', () => {
    expect(translationPath(links('1-1 1-0 0-2 0-2'), 2, 'skip')).toEqual([-1, 1, 1, 0, 2]);
  });

  it('visits an unlinked word where it crosses least', () => {
    expect(translationPath(links('1-2 2-1'), 4, 'attach')).toEqual([-1, 0, 2, 1, 3, 4]);
    expect(translationPath(links('1-2 2-1'), 4, 'skip')).toEqual([-1, 2, 1, 4]);
  });
});

describe('skip and window', () => {
  const limited = (skip: number, window: number) =>
    learnDistortion([sentence('a b')], [links('0-1 1-0')], { skip, window, alpha: 0.9 });

  it('allows the six orders that the paper lists for skip 1 and window 2', () => {
    const orders = reorder(limited(1, 2), sentence('f1 f2 f3 f4'), 'opt').nbest(24);
    expect(orders.map(({ order }) => order.map((word) => word + 1).join('')).sort()).toEqual(
      ['1234', '2134', '2314', '1324', '1342', '1243'].sort(),
    );
  });

  it('allows only the source order for skip 0 and window 0', () => {
    expect(allOrders(limited(0, 0), sentence('a b c'))).toEqual(['0 1 2']);
  });

  const permutations = (words: number[]): number[][] =>
    words.length === 0
      ? [[]]
      : words.flatMap((word) =>
          permutations(words.filter((other) => other !== word)).map((rest) => [word, ...rest]),
        );

  it.each([
    [1, 1],
    [1, 4],
    [2, 2],
    [2, 3],
    [3, 3],
  ])('finds the detours that skip %d and window %d define', (skip, window) => {
    const isDetour = (order: number[]) =>
      order.slice(1).every((_, index) => {
        const covered = order.slice(0, index + 1);
        const last = Math.max(...covered);
        const behind = order.filter((word) => word < last && !covered.includes(word));
        return behind.length >= 1 && behind.length <= skip && last - Math.min(...behind) <= window;
      });
    const expected = [2, 3, 4]
      .flatMap((length) => permutations([0, 1, 2, 3].slice(0, length)))
      .filter(isDetour);
    const { detours, complete } = findDetours(0, 4, { skip, window }, () => 0);
    expect(detours.map(({ order }) => order.join('')).sort()).toEqual(
      expected.map((order) => order.join('')).sort(),
    );
    expect(complete).toBe(true);
  });

  it('says so when it cannot offer every order', () => {
    expect(reorder(limited(3, 8), sentence('a b c d e f g'), 'opt').limitedBy).toBe('size');
  });

  it('weights orders by the costs of their steps', () => {
    const [model, input] = [limited(2, 2), sentence('a b c')];
    const costOf = distortionCosts(model)(input);
    const weightOf = (order: readonly number[]) => {
      const costs = [...order, 3].flatMap((word, index) =>
        Object.values(costOf(order[index - 1] ?? -1, word)),
      );
      return Math.exp(costs.reduce((sum, cost) => sum + cost) / 3);
    };
    const weights = new Map(
      reorder(model, input).moves.all.map(({ start, end, pieces, score }) => {
        const moved = pieces.flatMap((piece) => [0, 1, 2].slice(piece.start, piece.end));
        return [[0, 1, 2].toSpliced(start, end - start, ...moved), Math.exp(score)];
      }),
    );
    expect(weights.size).toBe(5);
    for (const [order, weight] of weights) expect(weight).toBeCloseTo(weightOf(order) / weightOf([0, 1, 2]));
  });
});

describe('learning distortions', () => {
  const corpus = plantedCorpus(400, adjectivesFirst);
  const input = sentence('verb1 noun2 noun3 adj4 punct5');

  it('finds a planted rule in noise', () => {
    const model = learnDistortion(...corpus, { alpha: 0.9 });
    for (const { outbound } of model.words.filter(({ word }) => word.startsWith('adj'))) {
      expect(Object.entries(outbound).sort((a, b) => b[1] - a[1])[0][0]).toBe('-1');
    }
    expect(bestWords(model, input)).toBe('verb1 noun2 adj4 noun3 punct5');
  });

  it("ranks the planted order first among the reorderings with the paper's alpha", () => {
    const orders = reorder(learnDistortion(...corpus), input)
      .nbest(2)
      .map(({ order }) => order.join(' '));
    expect(orders.sort()).toEqual(['0 1 2 3 4', '0 1 3 2 4']);
  });

  it('drops rare pairs on request, and takes no evidence from a sentence without links', () => {
    const sentences = ['a b', 'a c', 'x y'].map(sentence);
    const model = learnDistortion(sentences, [links('0-0 1-1'), links('0-0 1-1'), []], { minCount: 2 });
    expect(model.pairs).toEqual([{ from: '<s>', to: 'a', steps: { 1: 2 } }]);
    expect(model.words.map(({ word }) => word)).toEqual(['</s>', '<s>', 'a', 'b', 'c']);
  });
});
