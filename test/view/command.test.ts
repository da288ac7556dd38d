import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import type { PageData } from '../../src/view/data.js';
import { unpack } from '../../src/view/packing.js';
import { LINKS, TREES } from '../author/support.js';
import { project, scratch, tartib } from '../support/command.js';

const NEWS = project('corpora/news.conllu');
const ALIGN = project('corpora/news.align');
const MANY = '1\tكتب\t_\tVERB\t_\t_\t0\troot\t_\t_\n\n'.repeat(2001);

const dataOf = (html: string) =>
  unpack(/type="application\/json">(.*?)<\/script>/.exec(html)![1]) as PageData;

describe('tartib view', () => {
  it("writes a page whose best orders are reorder's, under the same options", async () => {
    const output = scratch()('page.html');
    const options = ['--grammar', 'ar-en-subject', '--mode', 'opt'];
    expect(await tartib(['view', NEWS, ...options, '--output', output])).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
    const { title, sentences } = dataOf(readFileSync(output, 'utf8'));
    const { stdout } = await tartib(['reorder', NEWS, ...options, '--format', 'order']);
    expect(title).toBe('news.conllu');
    expect(sentences.map(({ orders }) => `${orders[0].order.join(' ')}\n`).join('')).toBe(stdout);
  });

  it('takes a failed parse for one sentence, and blank lines at the end for none', async () => {
    const path = scratch({ links: `${LINKS}\n`, target: 'a b\nc d\ne\nf g h i\n\n \n' });
    const { stdout } = await tartib(['view', '--align', path('links'), '--target', path('target')], TREES);
    expect(dataOf(stdout).sentences.map(({ ownWords, links }) => [ownWords, links!.target[0]])).toEqual([
      [2, 'a'],
      [0, 'c'],
      [1, 'e'],
      [4, 'f'],
    ]);
  });

  it('says how to pick from too many sentences', async () => {
    const refused = await tartib(['view'], MANY);
    expect(refused).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('--sentences 1-2000'),
    });
    const { stdout } = await tartib(['view', '--sentences', '2001,2-3'], MANY);
    expect(dataOf(stdout).sentences.map(({ number }) => number)).toEqual([2, 3, 2001]);
  });

  it.each([
    [['--sentences', '0-3'], 2, /count from 1/],
    [['--sentences', '5-3'], 2, /count from 1/],
    [['--sentences', '99'], 1, /there is no sentence 99; the last is 12/],
    [['--target', project('corpora/news.en')], 2, /--target needs --align/],
  ])('refuses %j', async (flags, status, message) => {
    expect(await tartib(['view', NEWS, ...flags])).toEqual({
      status,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });

  it.each([
    ['a b\n', /target: the target text has 1 sentence, but the source has 12/],
    ['a b\n'.repeat(12), /target:1: the link \d+-\d+ does not fit this sentence of 2 words/],
  ])('refuses a target text that does not fit', async (target, message) => {
    const { status, stderr } = await tartib([
      'view',
      NEWS,
      '--align',
      ALIGN,
      '--target',
      scratch({ target })('target'),
    ]);
    expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
  });
});
