import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { project, scratch, tartib } from '../support/command.js';
import { describeShared, shared } from '../support/shared.js';

const [NEWS, NEWS_LINKS] = [project('corpora/news.conllu'), project('corpora/news.align')];
const fixture = (kind: string) => project(`test/fixtures/v1/${kind}.json`);

describe('tartib learn', () => {
  const tagged = 'a_DT big_JJ house_NN\nthe_DT red_JJ car_NN\nan_DT old_JJ man_NN\n';
  const swapped = '0-0 1-2 2-1\n'.repeat(3);
  const withoutHeads = tagged.replace(/(\w+)_(\w+) (\w+)_(\w+) (\w+)_(\w+)/g, (_, ...cells) =>
    [0, 1, 2]
      .map((word) => `${word + 1}\t${cells[2 * word]}\t_\t_\t${cells[2 * word + 1]}\t_\t_\t_\t_\t_\n`)
      .join(''),
  );

  it.each([
    ['pos', tagged, []],
    ['pos', withoutHeads, ['--tags', 'fine', '--no-context']],
    ['distortion', tagged.replace(/_\w+/g, ''), ['--alpha', '0.9']],
  ])('makes a %s model that reorder applies to text without trees (%#)', async (kind, text, flags) => {
    const path = scratch({ text, links: swapped });
    const learned = await tartib([
      'learn',
      kind,
      path('text'),
      '--align',
      path('links'),
      '-o',
      path('model'),
      ...flags,
    ]);
    expect(learned).toEqual({
      status: 0,
      stdout: '',
      stderr: expect.stringMatching(/^Learned .* from 3 sentences.\n$/),
    });
    const { stdout } = await tartib(['reorder', path('text'), '--model', path('model'), '--format', 'text']);
    expect(stdout).toBe('a house big\nthe car red\nan man old\n');
  });

  it('joins several files, and reads standard input', async () => {
    const path = scratch({ text: tagged, links: swapped });
    const { stdout } = await tartib(
      ['learn', 'pos', path('text'), '-', '--align', path('links'), '--align', path('links')],
      tagged,
    );
    expect(JSON.parse(stdout).rules).toEqual([
      { tags: 'ADJ NOUN', order: [1, 0], usage: 6, positive: 6, negative: 0 },
    ]);
  });

  it('prints RIPPER rules as a table when the model goes to a file', async () => {
    const args = ['learn', 'ripper', NEWS, '--align', NEWS_LINKS];
    expect((await tartib([...args, '-o', scratch()('model')])).stdout).toMatch(
      /^No +LC +LS +RS +RC +Prob.\n1 .*PS: nsubj.*%\n/,
    );
    expect(JSON.parse((await tartib(args)).stdout).kind).toBe('ripper');
  });

  it('warns when it finds no rule', async () => {
    const { status, stderr } = await tartib([
      'learn',
      'pos',
      NEWS,
      '--align',
      NEWS_LINKS,
      '--min-count',
      '99',
      '-q',
    ]);
    expect([status, stderr]).toEqual([
      0,
      expect.stringMatching(/^tartib: warning: .*no reordering is regular enough/),
    ]);
  });

  it.each([
    [['pos', NEWS, NEWS, '--align', NEWS_LINKS], 2, 'one --align for each file'],
    [['pos', NEWS], 2, '--align'],
    [['pos', NEWS, '--align', NEWS_LINKS, '--threshold', '50'], 2, 'above 0 and below 1'],
    [['distortion', NEWS, '--align', NEWS_LINKS, '--window', '13'], 2, 'from 0 to 12'],
    [['pos', NEWS, '--align', project('corpora/english.align')], 1, 'out of range'],
    [['ripper', project('corpora/news.en'), '--align', project('corpora/english.align')], 1, 'news.en'],
  ])('stops at bad input, and writes no model (%#)', async (args, status, reason) => {
    const output = scratch()('model');
    expect(await tartib(['learn', ...args, '-o', output])).toMatchObject({
      status,
      stderr: expect.stringContaining(reason),
    });
    expect(existsSync(output)).toBe(false);
  });
});

describe('tartib rescore', () => {
  const source = '1\tوصل\t_\tVERB\t_\t_\t0\troot\t_\t_\n2\tالوفد\t_\tNOUN\t_\t_\t1\tnsubj\t_\t_\n\n';
  const nbest =
    '0 ||| delegation arrived ||| LM0= -1 ||| -1 ||| 1-0 0-1\n0 ||| arrived delegation ||| LM0= -2 ||| -2 ||| 0-0 1-1\n';
  const rescore = (...flags: string[]) =>
    tartib(['rescore', '--source', scratch({ source })('source'), ...flags], nbest);

  it.each([[[]], [['--grammar', 'ar-en-subject']], [['--model', fixture('pos')]]])(
    'prefers the subject first with %j',
    async (flags) => {
      const { stdout } = await rescore(...flags);
      const [moved, kept] = [...stdout.matchAll(/TargetOrder0= (\S+)/g)].map((match) => Number(match[1]));
      expect(moved).toBeGreaterThan(kept);
      expect(Math.exp(moved) + Math.exp(kept)).toBeCloseTo(1);
    },
  );

  it('adds the features of each model in turn, and then those of the grammar', async () => {
    const { stdout } = await rescore(
      '--model',
      fixture('distortion'),
      '--model',
      fixture('pos'),
      '--grammar',
      'ar-en',
    );
    expect(stdout.split('\n')[0].match(/\w+(?==)/g)).toEqual([
      'LM0',
      'OutboundDistortion0',
      'InboundDistortion0',
      'PairDistortion0',
      'TargetOrder0',
      'TargetOrder1',
    ]);
  });

  it('warns when a model is for another kind of tree', async () => {
    expect((await rescore('--model', fixture('ripper'))).stderr).toContain('learned from constituency trees');
  });
});

describeShared("tartib rescore on Moses's own lists", () => {
  const rescore = (list: string) =>
    tartib(
      ['rescore', shared(`data/moses/${list}`), '--source', '-', '--model', fixture('distortion')],
      'ktb Alwld rsAlp Twylp\n',
    );

  it('only adds to a list decoded from text', async () => {
    const { stdout } = await rescore('nbest-from-text.txt');
    const added = / OutboundDistortion0= -\S+ InboundDistortion0= -\S+ PairDistortion0= -\S+/g;
    expect(stdout.match(added)).toHaveLength(8);
    expect(stdout.replace(added, '')).toBe(readFileSync(shared('data/moses/nbest-from-text.txt'), 'utf8'));
  });

  it('refuses a list decoded from a lattice', async () => {
    expect(await rescore('nbest-from-lattice.txt')).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/nbest-from-lattice.txt:1: .*count nodes, not words/),
    });
  });
});
