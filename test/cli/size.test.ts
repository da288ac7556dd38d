import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { longestSentences } from '../../bench/longest-sentences.js';
import { TrainingCorpus } from '../../src/cli/training-corpus.js';
import { parseSentences } from '../../src/index.js';
import { wordLimit } from '../../src/learn/limits.js';
import { project, scratch, tartib } from '../support/command.js';

const json = async (...args) => JSON.parse((await tartib([...args, '--json'])).stdout);

it('refuses the sentence that takes a corpus past the limit, and says what to do', () => {
  const [sentence] = parseSentences('word '.repeat(1000), { needs: 'words', file: 'train' });
  const corpus = new TrainingCorpus('distortion', 120);
  for (let words = 0; words < wordLimit('distortion', 120); words += 1000) corpus.add(sentence, []);
  expect(() => corpus.add(sentence, [])).toThrow(
    /train:1: the corpus passes 20,000 words .* the 20 sentences before, .*--max-old-space-size=1000/,
  );
});

it.each(longestSentences())(
  'eval, spans and learn cope with $name',
  async ({ tree, wordCount }) => {
    const path = scratch({ tree, links: `0-1 1-0 ${wordCount - 1}-2\n` });
    const aligned = [path('tree'), '--align', path('links')];
    const { misses } = await json('eval', ...aligned, '--mode', 'base', '--misses');
    expect(misses).toMatchObject([{ count: 1 }]);
    const { all } = await json('spans', path('tree'), '--gold', path('tree'), '--grammar', 'ar-en-subject');
    expect(all.correct).toBe(all.gold);
    for (const kind of [['pos'], ['weights', '--gold', path('tree')]])
      expect(await tartib(['learn', ...kind, ...aligned])).toMatchObject({ status: 0 });
  },
  60_000,
);

describe('a failed parse', () => {
  const [trees, links, target] = ['ptb', 'align', 'en'].map((ending) => project(`corpora/news.${ending}`));
  const withFirstLine = (file, line) => readFileSync(file, 'utf8').replace(/.*\n/, line);

  it('is one sentence in eval and spans', async () => {
    const failed = scratch({ failed: withFirstLine(trees, '(())\n') })('failed');
    const report = (file) =>
      json('eval', file, '--align', links, '--target', target, '--mode', 'base', '--misses');
    const [whole, less] = [await report(trees), await report(failed)];
    const named = ({ misses }) =>
      misses.flatMap((miss) => miss.sentences.map((at) => `${at} ${miss.construction}`));
    expect(less.sentences).toBe(12);
    expect(less.sourceCrossings).toBeLessThan(whole.sourceCrossings);
    expect(named(less)).toEqual(expect.arrayContaining(named(whole).filter((one) => !one.startsWith('1 '))));
    expect(named(less).filter((one) => one.startsWith('1 '))).toEqual([]);
    const { all } = await json('spans', trees, '--gold', trees);
    expect((await json('spans', failed, '--gold', trees)).all.correct).toBe(all.correct - 1);
    expect((await json('spans', trees, '--gold', failed)).all.correct).toBe(all.correct - 1);
  });

  it.each(['pos', 'ripper', 'distortion'])(
    'teaches learn %s as little as a blank line of links',
    async (kind) => {
      const path = scratch({ failed: withFirstLine(trees, '(())\n'), blank: withFirstLine(links, '\n') });
      const learned = await tartib(['learn', kind, path('failed'), '--align', links]);
      expect(learned.status).toBe(0);
      expect(learned.stdout).toBe((await tartib(['learn', kind, trees, '--align', path('blank')])).stdout);
    },
  );
});
