import { describe, expect, it } from 'vitest';
import { parseExampleTree } from '../../src/author/examples/compact-tree.js';
import { explain } from '../../src/author/explain/explain.js';
import { parseCondition } from '../../src/grammar/parse.js';
import { compileCondition } from '../../src/scheme/condition.js';
import { analyser } from '../../src/scheme/detect.js';
import { allOrders, bestOrder, grammarOf } from '../grammar/support.js';

/** The forms of the words that meet a condition. */
function meeting(condition, tree, language = 'ar') {
  const analysis = analyser(language)(parseExampleTree(tree));
  const test = compileCondition(parseCondition(condition), { language, lists: {} });
  return analysis.words.flatMap(({ form }, word) => (test(analysis, word) ? [form] : [])).join(' ');
}

const row = (forms) =>
  forms
    .split(' ')
    .map((form, at) => (at === 0 ? `${form}/NOUN` : `[dep ${form}/NOUN]`))
    .join(' ');
const withRule = (rule, more = 'language: ar', files = {}) =>
  grammarOf(`version: 1\n${more}\nrules: [{ name: r, why: x, probability: 0.9, ${rule} }]`, files);

describe('matches', () => {
  const WORDS = row('الحكومة AlHkwmp اَلْحُكُومَةُ أكل >kl بيت byt 12');

  it.each([
    ['^ال.*ة$', 'الحكومة AlHkwmp اَلْحُكُومَةُ'],
    ['^Al.*p$', 'الحكومة AlHkwmp اَلْحُكُومَةُ'],
    ['^أ', 'أكل >kl'],
    ['^>', 'أكل >kl'],
    ['^اكل$', 'أكل >kl'],
    ['^[^اأ]', 'بيت byt 12'],
    ['^[^A>]', 'بيت byt 12'],
    ['^\\d+$', '12'],
    ['^\\p{Arabic}{3}$', 'أكل >kl بيت byt'],
  ])('%s finds words in both scripts', (pattern, found) =>
    expect(meeting(`matches: '${pattern}'`, WORDS)).toBe(found),
  );

  it('sees English in lower case, and as written', () => {
    const words = row('Quickly slowly Fast');
    expect(meeting("matches: '^quick|^slow'", words, 'en')).toBe('Quickly slowly');
    expect(meeting("matches: '^[A-Z]'", words, 'en')).toBe('Quickly Fast');
  });

  it('ends on a pattern that would keep a backtracking engine busy for ever', () => {
    expect(meeting("matches: '^(b+)+$'", row(`${'b'.repeat(200)}t bb`))).toBe('bb');
  });
});

describe('agrees', () => {
  const pair = (noun, adjective) => `byt/NOUN/${noun} [amod kbyr/ADJ/${adjective}]`;

  it.each([
    ['gender', 'Gender=Masc', 'Gender=Masc', true],
    ['gender', 'Gender=Masc', 'Gender=Fem', false],
    ['gender', 'Gender=Fem,Masc', 'Gender=Fem', true],
    ['gender', 'Number=Sing', 'Gender=Fem', true],
    ['[gender, number]', 'Gender=Fem|Number=Dual', 'Gender=Fem|Number=Sing', false],
    ['case', 'Case=Nom', 'Case=Gen', false],
    ['definiteness', 'Definite=Def', 'Definite=Ind', false],
  ])('in %s: %s and %s', (categories, noun, adjective, agrees) => {
    expect(meeting(`role: adjective, agrees: ${categories}`, pair(noun, adjective))).toBe(
      agrees ? 'kbyr' : '',
    );
  });

  it('takes the first noun of an idafa to be as definite as the last', () => {
    const tree =
      'bAb/NOUN/Definite=Cons [nmod Albyt/NOUN/Definite=Def] [amod a/ADJ/Definite=Def] [amod b/ADJ/Definite=Ind]';
    expect(meeting('role: adjective, agrees: definiteness', tree)).toBe('a');
  });

  it.each(['phrases', 'words'])('with an earlier or a later part, over %s', (over) => {
    const tree = (gender) => `x/VERB [obj a/NOUN/Gender=Fem] [obl b/ADJ/Gender=${gender}]`;
    for (const parts of [
      'a: { tag: noun }, b: { agrees: { with: a, in: gender } }',
      'a: { tag: noun, agrees: { with: b, in: gender } }, b: {}',
    ]) {
      const grammar = withRule(`over: ${over}, parts: { ${parts} }, order: [b, a]`);
      expect([bestOrder(grammar, tree('Fem')), bestOrder(grammar, tree('Masc'))]).toEqual(['x b a', 'x a b']);
      expect(explain(parseExampleTree(tree('Masc')), { grammar, rule: 'r' }).text).toMatch(
        /agrees: in gender.*Masc/,
      );
    }
  });
});

describe('an entry of several words', () => {
  const TREE =
    'wSl/VERB [obl [case ElY/ADP] Alrgm/NOUN [nmod [case mn/ADP] AlmTr/NOUN]] [obl [case mn/ADP] mSr/PROPN]';

  it('holds for each of its words, where they stand in a row', () => {
    expect(meeting('word: على الرغم من', TREE)).toBe('ElY Alrgm mn');
    expect(meeting('word: على الرغم أن', TREE)).toBe('');
  });

  it('is one part in a rule over words', () => {
    const rule = 'over: words, parts: { it: { list: despite }, noun: { tag: noun } }, order: [noun, it]';
    const grammar = withRule(rule, 'language: ar\nlists: { despite: [رغم, على الرغم, على الرغم من] }');
    expect(allOrders(grammar, TREE).sort()).toEqual([
      'wSl AlmTr ElY Alrgm mn mn mSr',
      'wSl ElY Alrgm mn AlmTr mn mSr',
    ]);
  });
});

it('a list is read from a file', () => {
  const files = { 'words.txt': '\ufeff# Sizes\r\nكبير  # big\r\n\r\nw#\r\nعلى الرغم من\r\n' };
  const grammar = grammarOf('version: 1\nlanguage: ar\nlists: { size: { file: words.txt } }', files);
  expect(grammar.lists.size).toEqual(['كبير', 'w#', 'على الرغم من']);
});

it.each(['force', 'fuzzy'] as const)('any language has its own words, in %s mode', (mode) => {
  const grammar = withRule(
    'parts: { noun: { head: true }, it: { word: [בלבד, Rouge] } }, order: [it, noun]',
    'language: he',
  );
  expect(bestOrder(grammar, 'בית/NOUN [amod בלבד/ADJ]', mode)).toBe('בלבד בית');
  expect(bestOrder(grammar, 'vin/NOUN [amod rouge/ADJ]', mode)).toBe('rouge vin');
});

describe('parseCondition', () => {
  it.each(['{ role: subject, length: 1 }', 'role: subject, length: 1', 'role: subject\nlength: 1'])(
    'reads %j',
    (text) => expect(parseCondition(text)).toEqual({ role: 'subject', length: 1 }),
  );

  it.each([
    ['subject', '--where: a condition is a set of keys'],
    ['role: nsubj', '--where: unknown role "nsubj"; write "role: subject"'],
    ['list: sayng', 'did you mean "saying"?'],
    ['features: { case: nom }', 'write "Case: Nom"'],
    ['agrees: { with: noun, in: case }', 'drop "with"'],
  ])('advises on %j', (text, advice) => {
    expect(() => parseCondition(text, { file: '--where', grammar: { lists: { saying: [] } } })).toThrow(
      advice,
    );
  });
});
