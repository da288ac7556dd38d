import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { diffOrders } from '../../../src/author/diff/diff.js';
import { GroupedText } from '../../../src/node/grouped-text.js';
import { countCrossings, targetPositions } from '../../../src/tree/alignment.js';
import { project, scratch, tartib } from '../../support/command.js';
import { itSlowly } from '../../support/shared.js';
import { anyOrder, flat, inOrder, SEEDED, swap, withMoves, word } from '../../write/support.js';
import { GRAMMARS, LINKS, TREES } from '../support.js';

const SIX = flat(...'abcdef');

describe('diffOrders', () => {
  it('finds nothing where another rule gives the same order', () => {
    expect(
      diffOrders(withMoves(SIX, swap(0, 1, 2, 0.9, 'a')), withMoves(SIX, swap(0, 1, 2, 0.6, 'b'))),
    ).toEqual([]);
  });

  it('names the rule of each stretch, and not one that applies on both sides', () => {
    const kept = swap(1, 2, 3, 0.9, 'kept');
    const before = withMoves(SIX, kept, swap(0, 1, 3, 0.9, 'old'));
    const after = withMoves(SIX, kept, swap(4, 5, 6, 0.9, 'new'));
    expect(diffOrders(before, after)).toEqual([
      { rule: 'old', gained: [], lost: ['old'], before: { start: 0, end: 3 }, after: { start: 0, end: 3 } },
      { rule: 'new', gained: ['new'], lost: [], before: { start: 4, end: 6 }, after: { start: 4, end: 6 } },
    ]);
  });

  it('blames the rule that was edited, not the rival that steps in', () => {
    const rival = swap(1, 2, 3, 0.7, 'rival');
    const [whole, edited] = [withMoves(SIX, swap(0, 1, 2, 0.9, 'edited'), rival), withMoves(SIX, rival)];
    expect(diffOrders(whole, edited)).toMatchObject([
      { rule: 'edited', gained: ['rival'], lost: ['edited'] },
    ]);
    expect(diffOrders(edited, whole)).toMatchObject([
      { rule: 'edited', gained: ['edited'], lost: ['rival'] },
    ]);
  });

  it('compares inserted words by their form, and sees deleted ones', () => {
    const two = flat('a', 'b');
    const the = inOrder(two, [0, 2, 1], [word('the')]);
    expect(diffOrders(the, inOrder(two, [0, 3, 1], [word('of'), word('the')]))).toEqual([]);
    expect(diffOrders(the, inOrder(two, [0, 2, 1], [word('of')]))).toMatchObject([
      { after: { start: 1, end: 2 } },
    ]);
    expect(diffOrders(inOrder(two), inOrder(two, [0]))).toMatchObject([
      { before: { start: 1, end: 2 }, after: { start: 1, end: 1 } },
    ]);
  });

  it('gives changes that turn one order into the other, and whose crossings add up', () => {
    const property = fc.property(anyOrder(6), anyOrder(6), anyOrder(6), (was, is, target) => {
      const alignment = target.map((to, from) => [from, to] as const);
      const changes = diffOrders(inOrder(SIX, was), inOrder(SIX, is), { alignment });
      const patched = [...was];
      for (const { before, after } of changes)
        patched.splice(before.start, before.end - before.start, ...is.slice(after.start, after.end));
      const positions = targetPositions(alignment, 6);
      expect(patched).toEqual(is);
      expect(changes.reduce((total, { removed }) => total + removed!, 0)).toBe(
        countCrossings(was, positions) - countCrossings(is, positions),
      );
    });
    fc.assert(property, SEEDED);
  });

  it('refuses two sentences, and links that do not fit', () => {
    expect(() => diffOrders(inOrder(SIX), inOrder(flat('a')))).toThrow('two reorderings of one sentence');
    expect(() => diffOrders(inOrder(SIX), inOrder(SIX), { alignment: [[6, 0]] })).toThrow('6-0 does not fit');
    expect(() => diffOrders(inOrder(SIX), SIX as never)).toThrow(
      'after must be a result of Reorderer.reorder',
    );
  });
});

describe('tartib diff', () => {
  function diff(...flags: string[]) {
    const path = scratch({ ...GRAMMARS, links: LINKS });
    const args = ['--grammar', 'new.yaml', '--versus-grammar', 'old.yaml', ...flags];
    return tartib(['diff', ...args.map((arg) => (/yaml|links/.test(arg) ? path(arg) : arg))], TREES).then(
      (result) => ({ ...result, stdout: result.stdout.replaceAll(`${path()}/`, '') }),
    );
  }

  it('groups the changes by rule, and says which are better', async () => {
    expect((await diff('--align', 'links')).stdout).toBe(`before: old.yaml
after:  new.yaml

adjective: 2 changes
  sentence 1 gains adjective: better by 1 crossing
    before: [Alwzyr Aljdyd]
    after:  [Aljdyd Alwzyr]
  sentence 4 gains adjective: worse by 1 crossing
    before: Alwfd wSl [AlmdynA AlkbrY]
    after:  wSl Alwfd [AlkbrY AlmdynA]

subject: 1 change
  sentence 4 loses subject: worse by 1 crossing
    before: [Alwfd wSl] AlmdynA AlkbrY
    after:  [wSl Alwfd] AlkbrY AlmdynA

rule       changes  better  worse  crossings removed
adjective        2       1      1                  0
subject          1       0      1                 -1

2 of 4 sentences changed: 1 better, 1 worse, 0 even; 1 crossing added
`);
  });

  it('writes JSON, with verdicts only if there are links', async () => {
    expect(JSON.parse((await diff('--json', '--align', 'links')).stdout)).toMatchObject({
      sentences: 4,
      removed: -1,
      changed: [
        { sentence: 1, verdict: 'better', before: { order: [0, 1] }, after: { text: 'Aljdyd Alwzyr' } },
        { sentence: 4, verdict: 'worse', removed: -2, rules: ['subject', 'adjective'] },
      ],
    });
    expect((await diff('--json')).stdout).not.toMatch(/verdict|removed|better/);
  });

  it('says so when nothing changed', async () => {
    const same = ['diff', '--versus-grammar', 'ar-en'];
    expect((await tartib(same, TREES)).stdout).toContain('0 of 4 sentences changed');
    expect(JSON.parse((await tartib([...same, '--json'], '')).stdout).changed).toEqual([]);
  });

  itSlowly.each([
    ['news.conllu', 'ar-en', ['--mode', 'force'], ['--versus-mode', 'force']],
    ['news.ptb', 'ar-en', ['--grammar', 'ar-en-subject'], ['--versus-grammar', 'ar-en-subject']],
    ['english.ptb', 'en-ar', ['--grammar', 'en-ar-badr'], ['--versus-grammar', 'en-ar-badr']],
  ])(
    'lists just the sentences of %s that reorder prints differently',
    async (name, grammar, other, versus) => {
      const file = [project(`corpora/${name}`), '--grammar', grammar];
      const lines = async (...flags: string[]) =>
        (await tartib(['reorder', ...file, '--format', 'text', '--no-escape', ...flags])).stdout.split('\n');
      const [before, after] = [await lines(...other), await lines()];
      const expected = after.flatMap((text, at) => (text === before[at] ? [] : [[at + 1, before[at], text]]));
      const { changed } = JSON.parse((await tartib(['diff', ...file, ...versus, '--json'])).stdout);
      expect(changed.map((one) => [one.sentence, one.before.text, one.after.text])).toEqual(expected);
      expect(changed.flatMap(({ rules }) => rules)).not.toContain('(no rule)');
    },
  );

  it('names the rules that insert and delete words', async () => {
    const tree = '(NP (NP (NN price)) (PP (IN of) (NP (DT the) (JJ crude) (NN oil))))';
    const flags = ['--grammar', 'en-ar-badr', '--mode', 'force', '--versus-mode', 'base', '--json'];
    const [{ rules }] = JSON.parse((await tartib(['diff', ...flags], tree)).stdout).changed;
    expect(rules).toEqual(['idafa-of', 'noun-modifier']);
  });

  itSlowly('compares a learned model with a grammar', async () => {
    const [news, model] = [project('corpora/news.conllu'), scratch()('pos.json')];
    const links = ['--align', project('corpora/news.align')];
    await tartib(['learn', 'pos', news, ...links, '--min-count', '1', '--output', model]);
    const compare = async (command: string) =>
      JSON.parse(
        (await tartib([command, news, ...links, '--model', model, '--versus-mode', 'base', '--json'])).stdout,
      );
    const [{ better, worse }, scores] = [await compare('diff'), await compare('eval')];
    expect([better, worse]).toEqual([scores.better, scores.worse]);
    expect(better).toBeGreaterThan(0);
  });

  it('refuses to run with nothing to compare, or with links that do not fit', async () => {
    expect(await tartib(['diff'], TREES)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--versus-grammar'),
    });
    const short = readFileSync(project('corpora/news.align'), 'utf8').replace(/.*\n$/, '');
    const args = ['diff', project('corpora/news.conllu'), '--versus-mode', 'base', '--align', '-'];
    expect(await tartib(args, short)).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('11 lines'),
    });
  });
});

it('reads groups back whole when they do not fit in memory', () => {
  const groups = new GroupedText(10);
  const lines = Array.from({ length: 50 }, (_, at) => `سطر ${at}\n`);
  lines.forEach((line, at) => groups.add(String(at % 3), line));
  const pieces = [...groups.read('1')];
  groups.close();
  expect(pieces.length).toBeGreaterThan(1);
  expect(pieces.join('')).toBe(lines.filter((_, at) => at % 3 === 1).join(''));
});
