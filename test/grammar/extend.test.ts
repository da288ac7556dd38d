import { describe, expect, it } from 'vitest';
import { extendGrammar } from '../../src/grammar/extend.js';
import { loadGrammar } from '../../src/node/load.js';
import { project, scratch } from '../support/command.js';
import { bestOrder, grammarOf } from './support.js';

const rule = (name, part, more = '') =>
  `  - { name: ${name}, why: x, parts: { head: { head: true }, it: ${part} }, order: [it, head], probability: 0.8${more} }\n`;

const BASE = `version: 1
language: ar
lists: { size: [kbyr] }
rules:
${rule('adjective', '{ list: size }', ', group: NP')}${rule('number', '{ role: number }', ', group: NP')}`;
const TREE = 'byt/NOUN [amod kbyr/ADJ] [amod Sgyr/ADJ] [nummod wAHd/NUM] [det h*A/DET]';

const extended = (text) => grammarOf(`version: 1\nextends: base.yaml\n${text}`, { 'base.yaml': BASE });
const names = (grammar) => grammar.rules.map(({ name }) => name);

describe('a grammar that extends another', () => {
  it('has its rules', () => expect(bestOrder(extended(''), TREE)).toBe('kbyr wAHd byt Sgyr h*A'));

  it('adds words to a list', () => {
    expect(bestOrder(extended('lists: { size: [Sgyr] }'), TREE)).toBe('kbyr Sgyr wAHd byt h*A');
  });

  it('switches off a rule or a group', () => {
    expect(names(extended('disable: [number]'))).toEqual(['adjective']);
    expect(names(extended('disable: [NP]'))).toEqual([]);
  });

  it('keeps its own rule in a group that it switches off', () => {
    expect(names(extended(`disable: [NP]\nrules:\n${rule('mine', '{}', ', group: NP')}`))).toEqual(['mine']);
  });

  it('re-weights', () => {
    const grammar = extended('probabilities: { adjective: 0.1 }');
    expect(bestOrder(grammar, TREE, 'fuzzy')).toBe('wAHd byt kbyr Sgyr h*A');
  });

  it('puts a new rule last, or before a named one', () => {
    const added = (more) => extended(`rules:\n${rule('this', '{ role: demonstrative }', more)}`);
    expect(bestOrder(added(''), TREE)).toBe('kbyr wAHd h*A byt Sgyr');
    expect(bestOrder(added(', before: NP'), TREE)).toBe('h*A kbyr wAHd byt Sgyr');
  });

  it('replaces a rule in its place', () => {
    const grammar = extended(`rules:\n${rule('adjective', '{ word: Sgyr }')}`);
    expect(bestOrder(grammar, TREE)).toBe('Sgyr wAHd byt kbyr h*A');
  });

  it('drops the learned weights of a rule that it re-weights, and leaves the base as it was', async () => {
    const base = await loadGrammar(project('test/fixtures/v1/grammar/every-key.yaml'));
    const before = structuredClone(base);
    expect(extendGrammar(base, { probabilities: { dash: 0.2 }, onWarning() {} }).weights.rules).toEqual({});
    expect(base).toEqual(before);
  });

  it('finds files from the file that names them, through several steps', async () => {
    const far = scratch({
      'base.yaml': BASE,
      'middle.yaml': 'version: 1\nextends: base.yaml\ndisable: [number]',
    });
    const near = scratch({ 'top.yaml': `version: 1\nextends: ${far('middle.yaml')}` });
    const grammar = await loadGrammar(near('top.yaml'));
    expect([grammar.name, names(grammar)]).toEqual(['top', ['adjective']]);
  });

  it('reports a mistake in the file that has it', () => {
    const files = { 'base.yaml': BASE.replace('role: number', 'role: numbr') };
    expect(() => grammarOf('version: 1\nextends: base.yaml', files)).toThrow('base.yaml:6: unknown role');
  });

  it('refuses a circle', () => {
    const text = 'version: 1\nextends: main.yaml';
    expect(() => grammarOf(text, { 'main.yaml': text })).toThrow('main.yaml:2: grammars extend each other');
  });
});

describe('a function rule', () => {
  const withMatch = (match) =>
    extendGrammar(grammarOf(BASE), {
      disable: ['NP'],
      rules: [{ name: 'f', why: 'x', probability: 0.9, match }],
    });

  it('orders the parts that it returns', () => {
    const byLength = ({ parts }) => [parts.toSorted((a, b) => b.word.form.length - a.word.form.length)];
    expect(bestOrder(withMatch(byLength), 'a/NOUN [amod bbb/ADJ] [amod cc/ADJ]')).toBe('bbb cc a');
  });

  it('can test conditions, lists included', () => {
    const match = ({ parts }) =>
      parts.filter((part) => part.is({ list: 'size' })).map((part) => [part, parts[0]]);
    expect(bestOrder(withMatch(match), TREE)).toBe('kbyr byt Sgyr wAHd h*A');
  });

  it('may not return a part twice', () => {
    const twice = withMatch(({ parts }) => [[parts[0], parts[0]]]);
    expect(() => bestOrder(twice, TREE)).toThrow('the rule "f" must return lists');
  });

  it('must be a function', () => expect(() => withMatch('code')).toThrow('or a function "match"'));
});
