import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { TartibError } from '../../src/common/error.js';
import { itSlowly } from '../support/shared.js';
import { changed, grammarOf, SUBJECT, warningsOf } from './support.js';

const ROLE = 'role: subject';
const ORDER = '[subject, verb]';

describe('a mistake gets its file, its line and a suggestion', () => {
  it.each([
    ['version: 1\n', '', 1, 'write "version: 1"'],
    ['version: 1', '```yaml\nversion: 1', 1, 'Markdown fence'],
    ['version: 1', 'version: 2', 1, 'needs a newer tartib'],
    ['language: ar', 'language: Arabic', 2, 'write "language: ar"'],
    ['language: ar\n', '', 1, 'add "language: ar"'],
    ['rules:', 'rule:', 3, 'did you mean "rules"?'],
    ['  - name', '    name', 3, 'start each rule with "- name:"'],
    ['name: subject', 'name: my rule', 4, 'letters, digits and hyphens'],
    ['why:', 'description:', 5, 'did you mean "why"?'],
    ['why: English', 'why: Note: English', 5, 'put quotes round text'],
    ['tag: verb', 'tag: VERB', 7, 'did you mean "verb"?'],
    ['tag: verb', 'tag: VBD', 7, 'write "tag: verb", or "pos: VBD"'],
    ['tag: verb', 'tag: subject', 7, 'write "role: subject"'],
    ['head: true', 'head: yes', 7, 'true or false'],
    ['      subject:', '\tsubject:', 8, 'indent with spaces'],
    ['{ role: subject }', '{ role: subject', 8, 'close the bracket'],
    [ROLE, 'role: subjcet', 8, 'did you mean "subject"?'],
    [ROLE, 'role: nsubj', 8, 'write "role: subject", or "label: nsubj"'],
    [ROLE, 'role: subject, object', 8, 'put brackets round several values'],
    [ROLE, 'role: subject|object', 8, 'write [subject, object]'],
    [ROLE, 'role:subject', 8, 'with a colon and a space'],
    [ROLE, 'role: ', 8, 'has no value'],
    [ROLE, 'role: []', 8, 'is empty'],
    [ROLE, 'not: { tag: verb }', 8, 'did you mean "unless"?'],
    [ROLE, 'unless: {}', 8, 'an empty exception always holds'],
    [ROLE, 'Case: Nom', 8, 'write "features: { Case: Nom }"'],
    [ROLE, 'has: { features: { case: [nom] } }', 8, 'write "Case: Nom"'],
    [ROLE, 'side: left', 8, 'did you mean "before"?'],
    [ROLE, 'side: before', 8, 'list "subject" before the head'],
    [ROLE, 'length: [1, 3]', 8, '{ min: 1, max: 3 }'],
    [ROLE, 'word: [قال، ذكر]', 8, 'write [قال, ذكر]'],
    [ROLE, 'word: “قال”', 8, 'straight quotes'],
    [ROLE, 'word: *lk', 8, 'if it is a word, put quotes'],
    [ROLE, 'list: saying', 8, 'unknown list "saying"'],
    ['language: ar', 'language: Persian', 2, 'write "language: fa"'],
    [ROLE, 'role: obl', 8, /write "label: obl".*"role: \[.*pp/],
    [ROLE, 'features: { Case: nominative }', 8, 'write "Case: Nom"'],
    [ROLE, 'gender: feminine', 8, 'write "features: { Gender: Fem }"'],
    [ROLE, 'form: على الرغم', 8, '"word: على الرغم" for all in a row'],
    [ROLE, 'list: [قال]', 8, 'write "word: قال"'],
    [ROLE, 'regex: ^Al', 8, 'did you mean "matches"?'],
    [ROLE, 'matches: /^Al/', 8, "write '^Al'"],
    [ROLE, 'matches: [0-9]+', 8, 'put quotes round text'],
    [ROLE, "matches: '*p'", 8, 'write ".*" for any letters'],
    [ROLE, "matches: '^(?!Al)'", 8, 'use "unless"'],
    [ROLE, "matches: '(.)\\1'", 8, 'no back-references'],
    [ROLE, 'agree: gender', 8, 'did you mean "agrees"?'],
    [ROLE, 'agrees: Definite', 8, 'did you mean "definiteness"?'],
    [ROLE, 'agrees: verb', 8, '{ with: PART, in: [gender, number] }'],
    [ROLE, 'agrees: { verb: gender }', 8, '{ with: PART, in: [gender, number] }'],
    [ROLE, 'agrees: { with: verb }', 8, '"in" is missing'],
    [ROLE, 'agrees: { with: vreb, in: gender }', 8, 'did you mean "verb"?'],
    ['probability: 0.8', 'probability: 0.8\n    backs: subject', 11, 'would back itself'],
    ['gives:', 'mode: opt\n        best:', 13, 'drop "mode"'],
    ['gives: Alwzyr wSl', 'best: [a, b]', 13, 'list others under "gives"'],
    [ORDER, 'subject verb', 9, 'as in [subject, verb]'],
    [ORDER, '[subj, verb]', 9, 'did you mean "subject"?'],
    [ORDER, '[subject]', 9, 'changes nothing'],
    [ORDER, '[subject, +, verb]', 9, 'as in +the'],
    ['0.8', '80%', 10, 'write it like 0.8'],
    ['0.8', '1', 10, '0.999 for "always"'],
    ['probability', 'weight', 10, 'did you mean "probability"?'],
    ['tree: wSl', 'tree: >kl', 12, 'put quotes round text'],
    ['gives:', 'expect:', 13, 'did you mean "gives"?'],
    ['gives: Alwzyr', 'gives: &n', 13, 'if it is a word, put quotes'],
  ])('%j written as %j', (from, to, line, advice) => {
    const read = () => grammarOf(changed(from, to));
    expect(read).toThrow(`main.yaml:${line}: `);
    expect(read).toThrow(advice);
  });

  it.each([
    ['disable: [matrix-subjct]', 3, 'did you mean "matrix-subject"?'],
    ['disable:\n  - matrix-subject\n  - other', 5, 'use one of matrix-subject'],
    ['probabilities: { matrix-subject: 0 }', 3, 'must be above 0'],
    ['rules:\n  - { name: matrix-subject, probability: 0.5 }', 4, 'use "probabilities"'],
    ['amend: { matrix-subjct: { node: { tag: verb } } }', 3, 'did you mean "matrix-subject"?'],
    ['amend:\n  - name: matrix-subject', 3, 'with no dash'],
    ['amend: { matrix-subject: { parts: { subj: { length: 1 } } } }', 3, 'did you mean "subject"?'],
    ['amend: { matrix-subject: { subject: { length: 1 } } }', 3, 'write "parts: { subject: ... }"'],
    ['amend: { matrix-subject: { unless: { length: 1 } } }', 3, 'put it on a part'],
    ['amend: { matrix-subject: { probability: 0.5 } }', 3, 'write "eagerness: { matrix-subject: -1 }"'],
    ['amend: { matrix-subject: { parts: { subject: { fuzzy: false } } } }', 3, 'replace the rule'],
    ['amend: { matrix-subject: { parts: { subject: { unless: {} } } } }', 3, 'an empty exception'],
    ['rules: [{ name: matrix-subject, parts: { verb: { length: 1 } } }]', 3, 'use "amend"'],
    ['eagerness: -1', 3, 'as in { NP: -1 }'],
    ['eagerness: { matrix-subject: low }', 3, '-1 for less'],
    ['lists: { verbs: verbs.txt }', 3, 'write "verbs: { file: verbs.txt }"'],
    ['lists: { verbs: { file: lost.txt } }', 3, 'lost.txt: no such file'],
    ['language: en', 3, 'drop this key'],
    ['lists: { __proto__: [a] }', 3, 'choose another'],
    ['weights: lost.json', 3, 'lost.json: no such file'],
  ])('%j in an extension', (text, line, advice) => {
    const read = () => grammarOf(`version: 1\nextends: ar-en-subject\n${text}\n`);
    expect(read).toThrow(`main.yaml:${line}: `);
    expect(read).toThrow(advice);
  });

  // A treebank may really have these, and such grammars have always opened.
  it.each([
    [ROLE, 'features: { Case: Nomm }', 8, 'write "Case: Nom"'],
    [ROLE, 'features: { Case: Genitive }', 8, 'write "Case: Gen"'],
    [ROLE, 'features: { Case: Nom|Acc }', 8, 'write "Case: [Nom, Acc]"'],
    [ROLE, 'features: { Gender: Woman }', 8, 'are Masc, Fem'],
    [ROLE, 'features: { Definiteness: Def }', 8, 'did you mean "Definite"?'],
    [ROLE, 'label: subject', 8, 'write "role: subject"'],
    [ROLE, 'word: ال*', 8, `write "matches: '^ال.*$'"`],
    ['language: ar', 'language: ar-EG', 2, 'write "language: ar"'],
  ])('%j written as %j, which is only suspect', (from, to, line, advice) => {
    const [warning, ...others] = warningsOf(changed(from, to));
    expect(warning).toContain(`main.yaml:${line}: `);
    expect(warning).toContain(advice);
    expect(others).toEqual([]);
  });

  it('never gets a crash, whatever is cut out or typed in', () => {
    const typed = fc.constantFrom('', ...':-[]{}*&!|>#,\n "'.split(''), 'null', '1', '\n  ');
    fc.assert(
      fc.property(fc.nat(SUBJECT.length), fc.nat(12), typed, (at, length, text) => {
        try {
          grammarOf(SUBJECT.slice(0, at) + text + SUBJECT.slice(at + length));
        } catch (error) {
          expect(error).toBeInstanceOf(TartibError);
          expect(error.message).toMatch(/^main\.yaml:\d+: /);
          expect(error.message).not.toContain('undefined');
        }
      }),
      { seed: 3, numRuns: 600 },
    );
  });
});

describe('what is no mistake', () => {
  it('a part may have the name of a condition key', () => {
    const text = changed('verb: { head', 'word: { head').replace(ORDER, '[subject, word]');
    expect(grammarOf(text).rules).toHaveLength(1);
  });

  it.each([
    ['language: ar', 'language: fr'],
    ['rules:', 'lists: { despite: [على الرغم من] }\nrules:'],
    [
      ROLE,
      'features: { Person: 3, ud: NOUN, cas: n, gen: m, Foreign: Yes, NumType: Card, Case: [Nom, Acc] }',
    ],
  ])('%j written as %j', (from, to) => expect(warningsOf(changed(from, to))).toEqual([]));

  it('no-break spaces', () =>
    expect(grammarOf(SUBJECT.replaceAll(' ', '\u00a0'))).toEqual(grammarOf(SUBJECT)));

  it('a byte-order mark and Windows line ends', () => {
    expect(grammarOf(`\ufeff${SUBJECT.replaceAll('\n', '\r\n')}`)).toEqual(grammarOf(SUBJECT));
  });
});

describe('size limits', () => {
  const rule = (index) =>
    `  - { name: r${index}, why: x, parts: { a: {}, b: {} }, order: [b, a], probability: 0.5 }\n`;
  const withRules = (count) =>
    `version: 1\nlanguage: ar\nrules:\n${Array.from({ length: count }, (_, at) => rule(at)).join('')}`;
  const levels = Array.from({ length: 9 }, (_, at) => `a${at + 1}: &a${at + 1} [${`*a${at}, `.repeat(9)}]`);

  itSlowly('allow 1000 rules', () => expect(grammarOf(withRules(1000)).rules).toHaveLength(1000));

  itSlowly.each([
    ['rules', withRules(1001), 'at most 1000'],
    [
      'parts',
      changed(
        '      subject:',
        `${[...'abcdefg'].map((name) => `      ${name}: {}\n`).join('')}      subject:`,
      ),
      'at most 8',
    ],
    ['characters', `${SUBJECT}#${'x'.repeat(1_000_000)}`, 'at most 1000000 characters'],
    ['nesting', changed(ROLE, `${'has: { '.repeat(50)}${'}'.repeat(50)}`), 'at most 40 deep'],
    ['nesting that exhausts the stack', `x: ${'['.repeat(50_000)}`, 'nest less deeply'],
    ['an alias of itself', 'x: &a [*a]', 'at most 40 deep'],
    ['aliases of aliases', `a0: &a0 [x]\n${levels.join('\n')}`, 'use fewer'],
  ])('refuse too much: %s', (_, text, reason) => expect(() => grammarOf(text)).toThrow(reason));
});
