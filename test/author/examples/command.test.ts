import { describe, expect, it } from 'vitest';
import { SHIPPED_GRAMMARS } from '../../../src/grammar/shipped.js';
import { testExamples } from '../../../src/testing.js';
import { changed, grammarOf, SUBJECT } from '../../grammar/support.js';
import { scratch, tartib } from '../../support/command.js';
import { itSlowly } from '../../support/shared.js';

async function run(text, ...flags) {
  const path = scratch({ 'g.yaml': text, 'base.yaml': SUBJECT });
  const { status, stdout } = await tartib(['test', path('g.yaml'), ...flags]);
  return { status, text: stdout.replaceAll(`${path()}/`, '') };
}

describe.each(SHIPPED_GRAMMARS)('%s', (name) => testExamples(name, it, { strict: true }));

describe('tartib test', () => {
  itSlowly('runs every shipped grammar by default', async () => {
    const { status, stdout } = await tartib(['test', '--strict']);
    expect(stdout.match(/^\S+(?=: \d+ examples passed$)/gm)).toEqual(SHIPPED_GRAMMARS);
    expect(status).toBe(0);
  });

  it('shows where a missing order differs from the nearest one', async () => {
    const text = changed(
      'Alwzyr/NOUN]\n        gives: Alwzyr wSl',
      'Alwzyr/NOUN [amod Aljdyd/ADJ]] [punct .]\n        gives: Aljdyd Alwzyr wSl .',
    );
    expect(await run(text)).toEqual({
      status: 1,
      text: `FAILED g.yaml:12: subject, example 1
  an order is missing in opt mode
    wanted:  [Aljdyd Alwzyr] wSl .
    nearest: [Alwzyr Aljdyd] wSl .
    by:      subject

g: 1 example passed, 1 failed
`,
    });
  });

  it.each([
    ['gives: Alwzyr wSl', 'never: Alwzyr wSl', 'a forbidden order is there'],
    ['gives: Alwzyr wSl', 'never: Alwzir wSl', 'too many: Alwzir\n    missing: Alwzyr'],
    ['gives: Alwzyr wSl', 'gives: wSl Alwzyr\n        mode: force', 'got:     [Alwzyr wSl]'],
    ['[obj', '[nsubj', 'must not fire, but does'],
    ['[obj', '[ojb', 'has no label "ojb"'],
    ['[nsubj', '[obj', 'subject > role: wants subject, but 1 "Alwzyr" has object'],
    ['NOUN]', 'NOUN', 'lacks its "]"'],
  ])('fails when %j becomes %j', async (from, to, reason) => {
    expect(await run(changed(from, to))).toEqual({ status: 1, text: expect.stringContaining(reason) });
  });

  it('finds an order among repeated words, and beyond the jump limit', async () => {
    const tree = `a/VERB [nsubj a/NOUN ${'[amod b/ADJ] '.repeat(30)}]`;
    const text = changed(
      'wSl/VERB [nsubj Alwzyr/NOUN]\n        gives: Alwzyr wSl',
      `${tree}\n        gives: a ${'b '.repeat(30)}a`,
    );
    expect((await run(text)).status).toBe(0);
  });

  it('names a rule that lacks an example, which fails under --strict', async () => {
    const text = SUBJECT.slice(0, SUBJECT.lastIndexOf('      - tree'));
    const named = expect.stringContaining(
      'UNCOVERED g.yaml:4: subject\n  it has no example where it must not fire',
    );
    expect(await run(text)).toEqual({ status: 0, text: named });
    expect((await run(text, '--strict')).status).toBe(1);
  });

  it('notes an inherited example that has changed, which fails under --strict', async () => {
    const base = changed('gives: Alwzyr wSl', 'gives: Alwzyr wSl\n        mode: force');
    const text = `version: 1\nextends: base.yaml\nrules:
  - { name: mark, why: x, parts: { s: { role: subject } }, order: [s, +qd], probability: 0.5,
      examples: [{ tree: 'a [nsubj b]' }, { tree: a, fires: false }] }`;
    const path = scratch({ 'g.yaml': text, 'base.yaml': base });
    const { status, stdout } = await tartib(['test', path('g.yaml')]);
    expect(stdout).toMatch(/^CHANGED .*base\.yaml:12: subject.*1 inherited example changed\n$/s);
    expect(status).toBe(0);
    expect((await tartib(['test', path('g.yaml'), '--strict'])).status).toBe(1);
  });

  it.each([
    ['gives: Alwzyr wSl', 'gives: wSl Alwzyr', 'only the source order'],
    [
      'fires: false',
      'fires: false\n  - { name: twin, why: x, parts: { a: { head: true }, b: {} }, order: [b, a], probability: 0.5 }',
      'there without this rule too',
    ],
  ])(
    'names an example that cannot fail when %j becomes %j, which fails under --strict',
    async (from, to, reason) => {
      const { status, text } = await run(changed(from, to));
      expect(text).toMatch(new RegExp(`^WEAK g.yaml:12: subject, example 1\\n.*${reason}`));
      expect([status, (await run(changed(from, to), '--strict')).status]).toEqual([0, 1]);
    },
  );

  itSlowly('checks the best order, and paths, under the defaults', async () => {
    const best = changed('gives:', 'best:');
    expect(await run(best, '--strict')).toEqual({ status: 0, text: 'g: 2 examples passed\n' });
    expect((await run(best.replace('0.8', '0.3'))).text).toContain('best:   [wSl Alwzyr]');
    // The budget has no room for turning so many nested subjects round at once.
    const verbs = [...'abcdefghijklmn'];
    const tree = verbs.map((verb) => `${verb}/VERB`).reduceRight((inner, verb) => `${verb} [nsubj ${inner}]`);
    const far = changed(
      'wSl/VERB [nsubj Alwzyr/NOUN]\n        gives: Alwzyr wSl',
      `${tree}\n        mode: default\n        gives: ${verbs.toReversed().join(' ')}`,
    ).replace('0.8', '0.01');
    expect((await run(far)).text).toContain('an order is missing in default mode');
    expect((await run(far.replace('mode: default', 'mode: opt'))).status).toBe(0);
  });

  it('drops the examples of a rule that is switched off', async () => {
    expect(await run('version: 1\nextends: base.yaml\ndisable: [subject]')).toEqual({
      status: 0,
      text: 'g: 0 examples passed\n',
    });
  });

  it('takes a misspelt name for wrong usage', async () => {
    expect(await tartib(['test', 'ar_en'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('"ar-en"'),
    });
  });
});

describe('testExamples', () => {
  it('declares a test for each example, which throws if it fails', () => {
    const tests = new Map();
    testExamples(grammarOf(changed('[obj', '[nsubj')), (name, body) => tests.set(name, body));
    expect([...tests.keys()]).toEqual(['subject, example 1', 'subject, example 2']);
    expect(tests.get('subject, example 1')).not.toThrow();
    expect(tests.get('subject, example 2')).toThrow('main.yaml:14');
  });
});
