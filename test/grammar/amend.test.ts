import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseExampleTree } from '../../src/author/examples/compact-tree.js';
import { testGrammar } from '../../src/author/examples/report.js';
import { explain } from '../../src/author/explain/explain.js';
import { extendGrammar } from '../../src/grammar/extend.js';
import { Reorderer } from '../../src/reorder/reorderer.js';
import { dependencyTrees } from '../../src/testing.js';
import { itSlowly } from '../support/shared.js';
import { allOrders, bestOrder, grammarOf, warningsOf } from './support.js';

const BASE = `version: 1
language: ar
weights: weights.json
rules:
  - { name: subject, why: x, group: VP, probability: 0.8, order: [subject, verb],
      parts: { verb: { head: true, tag: verb }, subject: { role: subject } } }
  - { name: second, why: x, probability: 0.3, speculative: true, order: [second, verb],
      backs: { subject: { subject: second } },
      parts: { verb: { head: true, tag: verb }, second: { role: object } } }
  - { name: adjective, why: x, group: NP, probability: 0.9, order: [adjective, noun],
      parts: { noun: { head: true }, adjective: { role: adjective } },
      examples: [{ tree: 'byt/NOUN [amod kbyr/ADJ]', gives: kbyr byt }] }
  - { name: stray, why: x, probability: 0.4, speculative: true, order: [adjective, noun], backs: adjective,
      over: words, parts: { noun: { tag: [noun, adjective] }, adjective: { tag: adjective } } }
  - { name: far-stray, why: x, probability: 0.4, speculative: true, order: [adjective, noun], backs: stray,
      over: words, parts: { noun: { tag: noun }, mark: { tag: punctuation }, adjective: { tag: adjective } } }
  - { name: number, why: x, group: NP, probability: 0.6, order: [number, noun],
      parts: { noun: { head: true }, number: { role: number } } }`;
const WEIGHTS = { format: 'tartib-model', version: 1, kind: 'weights', grammar: 'base', edges: {} };
const weightsFor = (...rules) =>
  JSON.stringify({ ...WEIGHTS, rules: Object.fromEntries(rules.map((name) => [name, {}])) });
const FILES = { 'base.yaml': BASE, 'weights.json': weightsFor('subject', 'adjective', 'stray', 'number') };

const source = (text) => `version: 1\nextends: base.yaml\n${text}`;
const extended = (text, files = {}) => grammarOf(source(text), { ...FILES, ...files });
const warnings = (text, files = {}) => warningsOf(source(text), { ...FILES, ...files });
const amended = (parts, rule = 'adjective') => extended(`amend: { ${rule}: { parts: { ${parts} } } }`);
const names = (grammar) => grammar.rules.map(({ name }) => name);
const eagerness = (grammar) =>
  Object.fromEntries(grammar.rules.flatMap((rule) => (rule.eagerness ? [[rule.name, rule.eagerness]] : [])));
const replacement = (parts, rest = 'order: [adjective, noun], probability: 0.9') =>
  `rules: [{ name: adjective, why: x, parts: { ${parts} }, ${rest} }]`;

const EXCEPTION = 'noun: { unless: { form: الحكومة } }';
const STRAY = 'wSl/VERB [obl byt/NOUN/Gender=Masc] [xcomp kbyr/ADJ/Gender=Fem]';

describe('an amended rule', () => {
  it('keeps its place, its examples, its weights and its own conditions', () => {
    const grammar = amended(EXCEPTION);
    expect(names(grammar)).toEqual(names(extended('')));
    expect(grammar.weights).toEqual(extended('').weights);
    expect(testGrammar(grammar).text).toBe('main: 1 example passed\n');
    expect(bestOrder(grammar, 'byt/NOUN [amod kbyr/ADJ] [nmod h/PRON]')).toBe('kbyr byt h');
    expect(warnings(`amend: { adjective: { parts: { ${EXCEPTION} } } }`)).toEqual([]);
  });

  it('keeps the exceptions of every grammar above it', () => {
    const middle = source(`amend: { adjective: { parts: { ${EXCEPTION} } } }`);
    const top = 'version: 1\nextends: middle.yaml\namend: { adjective: { node: { unless: { form: byt } } } }';
    const grammar = grammarOf(top, { ...FILES, 'middle.yaml': middle });
    const counts = ['AlHkwmp', 'byt', 'bAb'].map(
      (noun) => allOrders(grammar, `${noun}/NOUN [amod kbyr/ADJ]`).length,
    );
    expect(counts).toEqual([1, 1, 2]);
  });

  it('fails on an added example, and calls it weak if it holds without the amendment', () => {
    const report = (tree) =>
      testGrammar(
        extended(
          `amend:\n  adjective:\n    parts: { ${EXCEPTION} }\n    examples:\n      - { tree: '${tree}', fires: false }`,
        ),
      );
    expect(report('AlHkwmp/NOUN [amod a/ADJ]')).toEqual({ passed: true, text: 'main: 2 examples passed\n' });
    expect(report('byt/NOUN [amod a/ADJ]')).toEqual({
      passed: false,
      text: expect.stringMatching(/^FAILED main.yaml:7/),
    });
    expect(report('AlHkwmp/NOUN [nmod a/NOUN]').text).toMatch(/^WEAK main.yaml:7.*\n.*without the amendment/);
  });

  it('is explained, and so is its backer', () => {
    const tree = parseExampleTree('AlHkwmp/NOUN [amod kbyr/ADJ]');
    const text = (rule) => explain(tree, { grammar: amended(EXCEPTION), rule }).text;
    expect(text('adjective')).toContain('is the exception');
    expect(text('stray')).toContain('follows the rule that it backs');
  });
});

describe('a backer follows an amendment', () => {
  it.each([
    ['where the tree is right', 'AlHkwmp/NOUN [amod kbyr/ADJ]'],
    ['where the parser hung the word elsewhere', 'r}ys/NOUN [nmod AlHkwmp/NOUN] [xcomp kbyr/ADJ]'],
    ['where the parser hung the noun on the adjective', '[nsubj AlHkwmp/NOUN] kbyr/ADJ'],
    [
      "where it would give the noun's adjective to another word",
      'AlHkwmp/NOUN [nmod byt/NOUN] [amod kbyr/ADJ]',
    ],
    ['through another backer', 'r}ys/NOUN [nmod AlHkwmp/NOUN] [punct -/PUNCT] [xcomp kbyr/ADJ]'],
  ])('%s', (_, tree) => {
    expect(allOrders(extended(''), tree).length).toBeGreaterThan(1);
    expect(allOrders(amended(EXCEPTION), tree)).toHaveLength(1);
  });

  it.each([
    ['adjective: { role: adjective }', true],
    ['adjective: { parent: { form: byt } }', true],
    ['adjective: { parent: { tag: verb } }', false],
    ['noun: { unless: { has: { role: adjective, form: kbyr } } }', false],
    ['adjective: { agrees: gender }', false],
    ['adjective: { agrees: { with: noun, in: gender } }', false],
    ['adjective: { agrees: number }', true],
  ])('on the tree that it guesses: %s', (parts, moves) => {
    expect(allOrders(amended(parts), STRAY).includes('wSl kbyr byt')).toBe(moves);
  });

  it('under its own name for a part', () => {
    const grammar = amended('subject: { unless: { form: byt } }', 'subject');
    expect(allOrders(grammar, 'wSl/VERB [obj byt/NOUN]')).toHaveLength(1);
    expect(allOrders(grammar, 'wSl/VERB [obj bAb/NOUN]')).toHaveLength(2);
  });

  it('or is switched off, with a warning, if it lacks the part', () => {
    const files = { 'base.yaml': BASE.replace('{ subject: { subject: second } }', 'subject') };
    const text = (part) => `amend: { subject: { parts: { ${part}: { unless: { form: byt } } } } }`;
    expect(names(extended(text('subject'), files))).not.toContain('second');
    expect(warnings(text('subject'), files)).toEqual([
      expect.stringMatching(/^main.yaml:3: .*"second" is switched off.*no part "subject"/),
    ]);
    expect(names(extended(text('verb'), files))).toContain('second');
  });

  itSlowly('on any tree', () => {
    const reorderer = (grammar) => new Reorderer({ grammar, density: Infinity });
    const [before, after] = [extended(''), amended(EXCEPTION)].map(reorderer);
    let excepted = 0;
    fc.assert(
      fc.property(dependencyTrees({ words: ['الحكومة'] }), (tree) => {
        const isExcepted = ({ rule, parts }) =>
          /adjective|stray/.test(rule) &&
          tree.words[parts.find(({ name }) => name === 'noun').start].form === 'الحكومة';
        excepted += before.reorder(tree).matches.filter(isExcepted).length;
        expect(after.reorder(tree).matches.filter(isExcepted)).toEqual([]);
      }),
      { seed: 1, numRuns: 300 },
    );
    expect(excepted).toBeGreaterThan(10);
  });
});

describe('a backer follows its rule', () => {
  it('when that is disabled, by name or by group', () => {
    expect(names(extended('disable: [adjective]'))).toEqual(['subject', 'second', 'number']);
    expect(names(extended('disable: [VP, stray]'))).toEqual(['adjective', 'number']);
  });

  it('and can still be named by a later extension', () => {
    const top = `version: 1\nextends: middle.yaml\ndisable: [stray]\nprobabilities: { far-stray: 0.2 }
rules: [{ name: mine, why: x, before: stray, parts: { a: {}, b: {} }, order: [b, a], probability: 0.5 }]`;
    const grammar = grammarOf(top, { ...FILES, 'middle.yaml': source('disable: [adjective]') });
    expect(names(grammar)).toEqual(['subject', 'second', 'mine', 'number']);
  });

  it('when that is replaced by one with other conditions', () => {
    const grammar = extended(
      replacement('noun: { head: true, unless: { form: byt } }, adjective: { role: adjective }'),
    );
    expect(allOrders(grammar, STRAY)).toHaveLength(1);
    expect(allOrders(grammar, STRAY.replace('byt', 'bAb'))).toHaveLength(2);
  });

  it('when that is replaced by one with another move', () => {
    const text = replacement(
      'noun: { head: true }, adjective: {}',
      'order: [noun, +x, adjective], probability: 0.9',
    );
    expect(names(extended(text))).toEqual(['subject', 'second', 'adjective', 'number']);
    expect(warnings(text)[0]).toContain('"stray", "far-stray" are switched off');
  });

  it('in eagerness, unless it is given its own', () => {
    expect(eagerness(extended('eagerness: { adjective: -2 }'))).toEqual({
      adjective: -2,
      stray: -2,
      'far-stray': -2,
    });
    expect(eagerness(extended('eagerness: { number: 3, stray: 1, NP: -2 }'))).toEqual({
      adjective: -2,
      stray: 1,
      'far-stray': 1,
      number: 3,
    });
  });

  it('down to a fixed probability, but not up', () => {
    expect(eagerness(extended('probabilities: { adjective: 0.1 }')).stray).toBeCloseTo(-Math.log(81));
    expect(eagerness(extended('probabilities: { adjective: 0.999 }'))).toEqual({});
    expect(eagerness(extended('probabilities: { adjective: 0.1, stray: 0.4 }')).stray).toBeUndefined();
  });
});

describe('dropping learned weights warns once, with the way to keep them', () => {
  it.each([
    [
      'probabilities: { NP: 0.2, subject: 0.5 }',
      /"adjective", "number", "subject".*"eagerness: \{ NP: -1 \}"/,
    ],
    [replacement('noun: { head: true }, adjective: {}'), /"adjective".*"amend"/],
    ['weights: few.json', /none for "adjective", "stray", "number".*--only/],
  ])('%s', (text, advice) => {
    const all = warnings(text, { 'few.json': weightsFor('subject') });
    expect(all).toEqual([expect.stringMatching(advice)]);
    expect(all[0]).toMatch(/^main.yaml:3: /);
  });

  it.each([
    'eagerness: { NP: 1 }',
    'probabilities: { second: 0.1 }',
    'disable: [NP]',
    'weights: weights.json',
  ])('but not for %s', (text) => expect(warnings(text)).toEqual([]));
});

describe('extendGrammar', () => {
  const isFrozen = (value) =>
    typeof value === 'object' && (Object.isFrozen(value) || Object.values(value).some(isFrozen));
  const rule = () => ({
    name: 'mine',
    why: 'x',
    probability: 0.5,
    parts: { a: { word: ['x'] }, b: {} },
    order: ['b', 'a'],
  });

  it("neither freezes nor keeps the caller's objects", () => {
    const base = structuredClone(extended(''));
    const extension = { rules: [rule()], amend: { adjective: { parts: { noun: { form: ['byt'] } } } } };
    const grammar = extendGrammar(base, extension);
    expect([isFrozen(base), isFrozen(extension)]).toEqual([false, false]);
    expect(base).toEqual(extended(''));
    extension.amend.adjective.parts.noun.form[0] = 'bAb';
    expect(bestOrder(grammar, 'byt/NOUN [amod kbyr/ADJ]')).toBe('kbyr byt');
  });

  it.each([
    [undefined, 'extension must be an object'],
    [{ disable: 'subject' }, '"disable" must be a list'],
    [{ lists: { a: 'word' } }, '"a" must be a list'],
    [{ lists: { a: { file: 'a.txt' } } }, 'must be an array of words'],
    [{ rules: rule() }, 'rules must be an array'],
    [{ amend: { adjective: { parts: { noun: { from: 'x' } } } } }, 'did you mean "form"?'],
    [{ eagerness: { NP: 'more' } }, 'must be a number'],
    [{ weights: 'weights.json' }, 'these are no weights'],
  ])('refuses %j', (extension, reason) =>
    expect(() => extendGrammar(extended(''), extension)).toThrow(reason),
  );

  it('only warns of keys that it does not know, and takes a rule from another grammar', () => {
    const heard = [];
    const rules = [
      { ...rule(), why: undefined, miror: true },
      { ...amended(EXCEPTION).rules[3], name: 'copy' },
    ];
    const grammar = extendGrammar(extended(''), {
      rules,
      disabel: [],
      onWarning: ({ message }) => heard.push(message),
    });
    expect(names(grammar).slice(-2)).toEqual(['mine', 'copy']);
    expect(heard).toEqual([expect.stringContaining('"disable"?'), expect.stringContaining('"mirror"?')]);
  });
});
