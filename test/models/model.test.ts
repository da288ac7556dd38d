import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { TartibError } from '../../src/common/error.js';
import { learnDistortion } from '../../src/learn/distortion/learn.js';
import { learnPos } from '../../src/learn/pos/learn.js';
import { learnRipper } from '../../src/learn/ripper/learn.js';
import { diagnoseModel } from '../../src/models/diagnose.js';
import { parseModel, serializeModel } from '../../src/models/file.js';
import { adjectivesFirst, links, plantedCorpus, reorder, sentence } from '../learn/support.js';

const corpus = plantedCorpus(100, adjectivesFirst);
const learners = { pos: learnPos, ripper: learnRipper, distortion: learnDistortion };
const models = {
  pos: learnPos(...corpus),
  ripper: learnRipper(...corpus),
  distortion: learnDistortion(...corpus),
};

describe.each(['pos', 'ripper', 'distortion'] as const)('a %s model', (kind) => {
  const text = serializeModel(models[kind]);

  it('is the same file when learned again', () => {
    expect(serializeModel(learners[kind](...plantedCorpus(100, adjectivesFirst)))).toBe(text);
  });

  it('is read back as it was written', () => {
    expect(parseModel(text)).toEqual(models[kind]);
    expect(parseModel(`\ufeff${text.replaceAll('\n', '\r\n')}`)).toEqual(models[kind]);
  });

  it('reports progress', () => {
    const reports: string[] = [];
    learners[kind](...corpus, { onProgress: (status) => reports.push(status) });
    expect(reports).toContainEqual(expect.stringContaining('sentence 100 of 100'));
  });

  it('is not learned from links that are missing or do not fit', () => {
    const [first] = corpus[0];
    expect(() => learners[kind]([first], [[]])).toThrow('no sentence has a link');
    expect(() => learners[kind]([first], [links('99-0')])).toThrow('out of range');
    expect(() => learners[kind]([first], [])).toThrow(TartibError);
  });

  it('is either refused or usable after any change to one value', () => {
    const values = [...text.slice(0, 600).matchAll(/"[^"\n]*"|-?[\d.]+/g)];
    const replacement = fc.constantFrom(
      'null',
      '0',
      '-1',
      '1.5',
      '1e9',
      '""',
      '"x"',
      '"__proto__"',
      '[]',
      '{}',
      '[[1]]',
    );
    const check = ({ index, 0: old }: RegExpExecArray, value: string) => {
      let model;
      try {
        model = parseModel(text.slice(0, index) + value + text.slice(index + old.length));
      } catch (error) {
        return void expect(error).toBeInstanceOf(TartibError);
      }
      const [best] = reorder(model, corpus[0][0]).nbest(1);
      expect(best.probability).toBeGreaterThan(0);
    };
    fc.assert(fc.property(fc.constantFrom(...values), replacement, check), { seed: 1, numRuns: 200 });
  });
});

it('refuses options that would make an unreadable model', () => {
  expect(() => learnDistortion(...corpus, { alpha: 1 })).toThrow(
    'alpha must be a number above 0 and below 1, not 1',
  );
  expect(() => learnPos(...corpus, { minCount: 0 })).toThrow('minCount must be a whole number of at least 1');
  expect(() => learnRipper(...corpus, { tags: 'penn' as never })).toThrow('tags must be "coarse" or "fine"');
});

it('prints weights one a line', () => {
  const weights = {
    format: 'tartib-model',
    version: 1,
    kind: 'weights',
    grammar: 'ar-en',
    edges: {},
    rules: { subject: { length: { 1: 0.5, 2: -1 } } },
  } as const;
  const text = serializeModel(weights);
  expect(text).toContain(
    '  "rules": {\n    "subject": {\n      "length": {\n        "1": 0.5,\n        "2": -1\n      }\n',
  );
  expect(parseModel(text)).toEqual(weights);
});

describe('a bad model file', () => {
  const pos = serializeModel(models.pos);
  const ripper = serializeModel({
    ...models.ripper,
    rules: [0.5, 0.6].map((probability) => ({ LS: ['POS: JJ'], probability })),
  });

  it.each([
    ['', 'm.json: not a tartib model: the file is empty'],
    ['name: ar-en\n', 'm.json: not a tartib model: the file is not a JSON object'],
    ['{"name": "tartib"}', 'm.json: not a tartib model: it lacks "format"'],
    [pos.slice(0, -20), 'the model is cut off or is not valid JSON'],
    [pos.replace('"coarse",', '"coarse"'), 'm.json:6: the model is cut off or is not valid JSON'],
    [
      pos.replace('"version": 1', '"version": 2').replace('"pos"', '"neural"'),
      'm.json:3: this model has format version 2, and this tartib reads only up to 1; upgrade tartib',
    ],
    [
      pos.replace('"pos"', '"neural"'),
      'm.json:4: kind must be "weights" or "pos" or "ripper" or "distortion", not "neural"',
    ],
    [
      pos.replace('[1, 0]', '[1, 1]'),
      'm.json:7: rules[0].order must be the numbers 0 to 1 in a new order, not [1,1]',
    ],
    [pos.replace('"usage"', '"lefty": "X", "usage"'), 'm.json:7: unknown field rules[0].lefty'],
    [pos.replace('  "tagset": "coarse",\n', ''), 'm.json: tagset is missing; it must be "coarse" or "fine"'],
    [
      ripper.replace('0.6', '60'),
      'm.json:9: rules[1].probability must be a number above 0 and below 1, not 60',
    ],
    [
      ripper.replace('POS:', 'TAG:'),
      'm.json:8: rules[0].LS must be a list of conditions on WORD, POS, PS or SUBORD',
    ],
    [
      serializeModel(models.distortion).replace('{"1":', '{"one":'),
      'm.json:11: words[0].inbound must be counts by step',
    ],
  ])('case %# gets its place and cause', (text, message) => {
    expect(() => parseModel(text, { file: 'm.json' })).toThrow(message);
  });
});

describe('input that does not fit a model', () => {
  const foreign = Array(30).fill(sentence('(NP (NOM ktAb) (PROP Ely))'));

  it.each([
    ['pos', 'almost none of these coarse tags is in a rule'],
    ['ripper', 'learned from dependency trees'],
    ['distortion', 'almost none of these words was seen in training'],
  ] as const)('gets a warning from a %s model', (kind, reason) => {
    expect(diagnoseModel(models[kind], foreign).map(({ message }) => message)).toEqual([
      expect.stringContaining(reason),
    ]);
    expect(diagnoseModel(models[kind], corpus[0])).toEqual([]);
  });
});
