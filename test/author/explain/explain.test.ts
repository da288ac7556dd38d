import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { explain } from '../../../src/author/explain/explain.js';
import { dependencyTrees, grammars, parseExampleTree } from '../../../src/testing.js';
import { changed, grammarOf, SUBJECT } from '../../grammar/support.js';
import { project, tartib } from '../../support/command.js';

const TREE = 'wSl/VERB [obl [case <lY/ADP] mSr/PROPN] [nsubj Alwzyr/NOUN/Case=Nom [amod Aljdyd/ADJ]]';
const about = (text, tree = TREE, mode = 'fuzzy' as const) =>
  explain(parseExampleTree(tree), { grammar: grammarOf(text), rule: 'subject', mode }).text;

describe('explain', () => {
  it('shows the tree, each match and the result', () => {
    expect(explain(parseExampleTree(TREE), { grammar: grammarOf(SUBJECT) })).toEqual({
      matched: ['subject'],
      text: `source: wSl <lY mSr Alwzyr Aljdyd
scheme: ud

#  head  role             tag          label  pos    word
0  -     root (matrix)    verb         root   VERB   wSl
1  2         preposition  preposition  case   ADP    <lY
2  0       pp             name         obl    PROPN  mSr
3  0       subject        noun         nsubj  NOUN   Alwzyr
4  3         adjective    adjective    amod   ADJ    Aljdyd

subject at 0 "wSl", probability 0.80
  subject (3-4): Alwzyr Aljdyd
  verb (0): wSl

best:   Alwzyr Aljdyd wSl <lY mSr
by:     subject
`,
    });
  });

  it.each([
    ['length: 1', 'length: wants 1, but 3 "Alwzyr" has 2'],
    ['features: { Case: Acc }', 'features: wants { Case: Acc }, but 3 "Alwzyr" has { Case: Nom }'],
    ['has: { role: number }', 'has: no dependent of 3 "Alwzyr" fits { role: number }'],
    ['unless: [{ tag: name }, { tag: noun }]', 'unless: 3 "Alwzyr" is the exception { tag: noun }'],
    ['last: { tag: noun }', 'last > tag: wants noun, but 4 "Aljdyd" has adjective'],
    ['next: {}', 'next: 3 "Alwzyr" has none'],
    ['any: [{ tag: name }, { side: before }]', 'any (the nearest case) > side: wants before'],
    ['adjacent: true', 'adjacent: 3 "Alwzyr" does not start where the part "verb" ends'],
  ])('names the failing condition %s', (condition, reason) => {
    const text = about(changed('role: subject', `role: subject, ${condition}`));
    expect(text).toContain(`subject matches nowhere\n  not at 0 "wSl":\n    subject > ${reason}`);
  });

  it('names other things that stand in the way', () => {
    expect(about(SUBJECT, '[nsubj hw/PRON] wSl/VERB')).toContain('must come after the part "verb"');
    expect(about(changed('    order', '    node: { clause: embedded }\n    order'))).toContain(
      'node > clause',
    );
    expect(about(changed('    order', '    speculative: true\n    order'), TREE, 'opt')).toContain(
      'only fuzzy mode',
    );
    const quoted = '[punct "] wSl/VERB [nsubj Alwzyr/NOUN [punct "] [amod Aljdyd/ADJ]]';
    expect(about(`${SUBJECT}keepWhole: [quotations]`, quoted)).toContain('(keepWhole)');
    const overWords = changed('head: true, ', '').replace('    order', '    over: words\n    order');
    expect(about(overWords)).toContain('not at 0 "wSl":\n    subject > role: wants subject, but 1 "<lY"');
  });

  it('shows a near miss beside a match', () => {
    const text = about(
      changed('role: subject', 'role: subject, length: 1'),
      `qAl/VERB [nsubj hw/PRON] [ccomp ${TREE}]`,
    );
    expect(text).toMatch(/subject at 0 "qAl".*matches nowhere else\n {2}not at 2 "wSl"/s);
  });

  it('gives a reason whenever a rule does not match', () => {
    fc.assert(
      fc.property(grammars({ edits: true }), dependencyTrees(), (grammar, tree) => {
        const { matched, text } = explain(tree, { grammar, rule: grammar.rules[0].name });
        if (matched.length === 0)
          expect(text).toMatch(/matches nowhere\n {2}(not at .*\n {4}\S|no word|its function)/);
      }),
      { seed: 5, numRuns: 200 },
    );
  });
});

describe('tartib explain', () => {
  const news = (...flags) =>
    tartib(['explain', project('corpora/news.conllu'), '--grammar', 'ar-en-subject', ...flags]);
  const numbers = ({ stdout }) => stdout.match(/(?<=^# sentence )\d+/gm).map(Number);

  it('picks sentences by number, and by whether a rule matches', async () => {
    expect(numbers(await news('--sentences', '2,4-5'))).toEqual([2, 4, 5]);
    expect(numbers(await news('--sentences', '11-12', '--matched'))).toEqual([11]);
  });

  it('takes a tree from the command line, and shows edits', async () => {
    const tree = '(NP (NP (DT the) (NN price)) (PP (IN of) (NP (NN bread))))';
    const { stdout } = await tartib(['explain', '--grammar', 'en-ar-badr', '--rule', 'PP', '--tree', tree]);
    expect(stdout).toMatch(/article \(0, deleted\): the.*inserted: the.*best: +price the bread/s);
  });

  it.each([
    [['--rule', 'matrix-subjct'], 2, 'did you mean "matrix-subject"?'],
    [['--sentences', '0'], 2, 'count from 1'],
    [['--sentences', '9999'], 1, 'there is no sentence 9999'],
    [['--tree', 'a'], 2, 'not both'],
  ])('refuses %j', async (flags, status, reason) => {
    expect(await news(...flags)).toMatchObject({
      status,
      stdout: '',
      stderr: expect.stringContaining(reason),
    });
  });
});
