import { describe, expect, it } from 'vitest';
import { learnDistortion } from '../../src/learn/distortion/learn.js';
import { distortionCosts } from '../../src/models/distortion/costs.js';
import { header } from '../../src/models/header.js';
import type { RipperModel } from '../../src/models/ripper/model.js';
import { Rescorer } from '../../src/moses/rescore/rescorer.js';
import {
  distortionFeatures,
  targetOrderFeature,
  type FeatureFunction,
} from '../../src/moses/rescore/feature-functions.js';
import { targetOrderScore } from '../../src/moses/rescore/target-order.js';
import { Reorderer } from '../../src/reorder/reorderer.js';
import { links, sentence } from '../learn/support.js';

describe('Table 2 of Elming and Habash', () => {
  const rules = [{ LS: ['POS: JJ'], RS: ['POS: NNS'], probability: 0.8 }];
  const model: RipperModel = { ...header('ripper'), tagset: 'fine', trees: 'constituency', rules };
  const source = sentence('(S (NP (PRP he)) (VP (VBD bought) (NP (JJ new) (NNS books)) (NP (NN today))))');
  const score = targetOrderFeature(new Reorderer({ model })).prepare(source);

  it('gives H1, in the order 1+2 3 4, the violation cost', () => {
    expect(score(links('0-0 1-0 2-1 3-2'))).toEqual([['TargetOrder', Math.log(1 - 0.8)]]);
  });

  it('gives H2, in the order 1+2 4 3, the reordering cost', () => {
    expect(score(links('0-0 1-0 3-1 2-2'))).toEqual([['TargetOrder', Math.log(0.8)]]);
  });

  it('does not judge a reordering that no rule speaks of', () => {
    expect(score(links('4-0 0-2 1-1 3-3 2-4'))).toEqual([['TargetOrder', Math.log(0.8)]]);
  });

  it.each([
    ['a word comes between the two', '3-0 1-1 2-2'],
    ['one is not translated', '1-0 3-1'],
    ['they are translated as one word', '2-0 3-0'],
  ])('sees no reordering when %s', (_, line) => {
    expect(score(links(line))).toEqual([['TargetOrder', Math.log(1 - 0.8)]]);
  });
});

describe('the target-order score', () => {
  const match = (probability: number, ...words: number[]) => ({
    rule: 'rule',
    probability,
    parts: words.map((start) => ({ name: 'part', start, end: start + 1 })),
  });

  it('lets an unlinked part stand anywhere', () => {
    expect(targetOrderScore([match(0.6, 2, 0, 1)], [NaN, 1, 0])).toBe(Math.log(0.6));
  });

  it('stays finite when a certain rule is broken', () => {
    expect(targetOrderScore([match(1, 1, 0)], [0, 1])).toBeCloseTo(-9.21);
  });

  it('ignores a match that moves nothing', () => {
    expect(targetOrderScore([match(0.6, 0, 1)], [1, 0])).toBe(0);
  });
});

it('sums distortion costs into a phrase and through its own links, as in equation 6', () => {
  const source = sentence('fy wlAyp wA$nTn');
  const alignment = links('0-0 2-1 1-2');
  const model = learnDistortion([source], [alignment]);
  const costOf = distortionCosts(model)(source);
  const steps = [costOf(-1, 0), costOf(0, 2), costOf(2, 1), costOf(1, 3)];
  const sum = (component: 'outbound' | 'inbound' | 'pair') =>
    steps.reduce((total, step) => total + step[component], 0);
  expect(Object.fromEntries(distortionFeatures(model).prepare(source)(alignment))).toEqual({
    OutboundDistortion: sum('outbound'),
    InboundDistortion: sum('inbound'),
    PairDistortion: sum('pair'),
  });
});

describe('n-best lines', () => {
  const counter: FeatureFunction = {
    needs: 'words',
    prepare:
      ({ words }) =>
      (alignment) => [['Count', alignment.length / words.length]],
  };
  const rescore = (line: string) =>
    new Rescorer([counter], ['a b c', 'd e'].map(sentence)).rescore(line, { file: 'dev.nbest', line: 4 });

  it.each([
    ['1 ||| x y  ||| LM0= -1 ||| -2 ||| 0-1 ', '1 ||| x y  ||| LM0= -1 Count0= 0.5 ||| -2 ||| 0-1 '],
    ['0 ||| x ||| Count0= 1 ||| -2 ||| 0-0', '0 ||| x ||| Count0= 1 Count1= 0.333333 ||| -2 ||| 0-0'],
    [
      '1 ||| x ||| LM0= -1 ||| -2 ||| 0-1=0 ||| 0-0 1-0',
      '1 ||| x ||| LM0= -1 Count0= 1 ||| -2 ||| 0-1=0 ||| 0-0 1-0',
    ],
    ['1 |||  ||| LM0= -1 ||| -2 ||| ', '1 |||  ||| LM0= -1 Count0= 0 ||| -2 ||| '],
    ['', ''],
  ])('adds features to %j and changes nothing else', (line, expected) => {
    expect(rescore(line)).toBe(expected);
  });

  it.each([
    ['the boy wrote', 'no line of a Moses n-best list'],
    ['0 ||| x ||| LM0= -1 ||| -2', '-print-alignment-info-in-n-best true'],
    ['0 ||| x ||| LM0= -1 ||| -2 ||| 0-1=0', '-print-alignment-info-in-n-best true'],
    ['2 ||| x ||| LM0= -1 ||| -2 ||| 0-0', 'the source has only 2'],
    [
      '1 ||| x ||| LM0= -1 ||| -2 ||| 2-0',
      'has 2 words; the links of a list decoded from lattices count nodes',
    ],
    ['1 ||| x ||| LM0= -1 ||| -2 ||| 0-1', 'does not fit a translation of 1 word'],
  ])('refuses %j', (line, reason) => {
    expect(() => rescore(line)).toThrow(new RegExp(`^dev.nbest:4: .*${reason}`));
  });

  it('warns once about a list from lattices whose links happen to fit', () => {
    const warnings: string[] = [];
    const rescorer = new Rescorer([counter], [sentence('a b')], ({ message }) => warnings.push(message));
    for (const line of [1, 2]) rescorer.rescore('0 ||| x ||| InputFeature0= -1 ||| -2 ||| 1-0', { line });
    expect(warnings).toEqual([expect.stringMatching(/^line 1: .*count nodes/)]);
  });
});
