import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { project, scratch, tartib } from '../support/command.js';
import { describeShared, shared } from '../support/shared.js';

const NEWS = project('corpora/news.conllu');
const LINKS = project('corpora/news.align');
const json = async (...args) => JSON.parse((await tartib([...args, '--json'])).stdout);

describe('tartib eval', () => {
  it('prints the figures, and a table of rules', async () => {
    const { stdout, status } = await tartib(['eval', NEWS, '--align', LINKS]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^Sentences +12$/m);
    expect(stdout).toMatch(/^adjective +\d+ +\d+ +\d+ +\d+$/m);
    expect(stdout).not.toContain('BLEU');
  });

  it('compares two systems, with BLEU when there is a target', async () => {
    const report = await json(
      'eval',
      NEWS,
      '--align',
      LINKS,
      '--target',
      project('corpora/news.en'),
      '--versus-mode',
      'base',
    );
    expect(report.versus).toMatchObject({ removed: 0, density: 1, paths: 1, rules: [] });
    expect(report.bleu).toBeGreaterThan(report.versus.bleu);
    expect(report.differences.removed.difference).toBe(report.removed);
    expect(report.differences.frs.low).toBeGreaterThan(0);
  });

  const edited = (edit) =>
    readFileSync(LINKS, 'utf8').replace(/(\d+)-(\d+)/g, (_, a, b) => edit(+a, +b).join('-'));
  it.each([
    ['another line count', '0-0\n', /1 line of links for 12 sentences/],
    ['1-based links', edited((a, b) => [a + 1, b + 1]), /1-based|from 1/],
    ['reversed links', edited((a, b) => [b, a]), /revers|other way/],
    ['an index out of range', readFileSync(LINKS, 'utf8').replace('\n', ' 70-0\n'), /links:1: .*70/],
  ])('names the cause for %s', async (_, text, message) => {
    const { status, stderr } = await tartib(['eval', NEWS, '--align', scratch({ links: text })('links')]);
    expect(status).toBe(1);
    expect(stderr).toMatch(message);
  });

  it('passes over blank lines after the last target sentence', async () => {
    const target = scratch({ en: `${readFileSync(project('corpora/news.en'), 'utf8')}\n \n` })('en');
    expect((await json('eval', NEWS, '--align', LINKS, '--target', target)).bleu).toBeGreaterThan(0);
  });

  it('refuses a target that does not fit, and a grammar that edits words', async () => {
    const path = scratch({ short: 'one\n', clipped: 'one\n'.repeat(12) });
    const against = (name) => tartib(['eval', NEWS, '--align', LINKS, '--target', path(name)]);
    expect((await against('short')).stderr).toMatch(/1 sentences, but the source has 12/);
    expect((await against('clipped')).stderr).toMatch(/clipped:1: the link .* points past/);
    expect((await tartib(['eval', NEWS, '--align', LINKS, '--grammar', 'en-ar-badr'])).status).toBe(2);
  });
});

describe('tartib spans', () => {
  const conll = (...sentences) =>
    sentences
      .map((words) =>
        words
          .split(', ')
          .map((word, index) =>
            word.replace(/(\S+) (\S+) (\S+) (\S+)/, `${index + 1}\t$1\t_\t$2\t_\t_\t$3\t$4\t_\t_\n`),
          )
          .join(''),
      )
      .join('\n');
  const sentence = (subject = '1 nsubj', phrase = '2 nmod') =>
    `وصل VERB 0 root, وفد NOUN ${subject}, من ADP 4 case, مصر PROPN ${phrase}`;
  const compare = (parsed, gold, ...flags) => {
    const path = scratch({ parsed, gold });
    return json('spans', path('parsed'), '--gold', path('gold'), ...flags);
  };

  it('sorts errors by kind, and counts the ends that fuzzification recalls', async () => {
    const short = sentence('1 nsubj', '1 obl');
    const report = await compare(
      conll(sentence(), short, sentence(), sentence('1 obj'), sentence(), sentence('4 nsubj', '1 obl')),
      conll(sentence(), sentence(), short, sentence(), sentence('1 obj'), short),
      '--mode',
      'span',
    );
    expect(report.all).toEqual({
      gold: 5,
      predicted: 5,
      correct: 1,
      short: 1,
      long: 1,
      missed: 1,
      spurious: 1,
      misattached: 1,
      wrongStart: 0,
    });
    expect(report.recall).toBe(100);
    expect(report.candidates).toBeCloseTo(7 / 3, 3);
  });

  it('compares across tokenisations and schemes', async () => {
    const joined = conll('وصل VERB 0 root, وفد NOUN 1 nsubj, منمصر PROPN 2 nmod');
    expect((await compare(joined, conll(sentence()))).all).toMatchObject({ gold: 1, correct: 1 });
    const { all } = await json(
      'spans',
      project('corpora/news.catib.conllx'),
      '--gold',
      project('corpora/news.ptb'),
    );
    expect(all.correct).toBeGreaterThanOrEqual(12);
  });

  it('refuses gold trees for another text', async () => {
    const { status, stderr } = await tartib(['spans', NEWS, '--gold', project('corpora/english.conllu')]);
    expect(status).toBe(1);
    expect(stderr).toMatch(/news.conllu:1: this sentence is not the one in/);
  });
});

describeShared('on PUD', () => {
  it.each([
    ['ar.stanford', 'ar-en', 'fuzzy'],
    ['ar.gold', 'ar-en-subject', 'force'],
    ['en.gold', 'en-ar', 'fuzzy'],
  ])('eval agrees with score.mjs for %s, %s, %s', async (name, grammar, mode) => {
    const [file, links] = ['conllu', 'align'].map((ending) => shared(`data/pud/${name}.${ending}`));
    const flags = ['--grammar', grammar, '--mode', mode];
    const lattices = scratch({
      plf: (await tartib(['reorder', file, '--factors', 'index', '--jobs', '1', ...flags])).stdout,
    })('plf');
    const theirs = JSON.parse(
      execFileSync(process.execPath, [shared('tools/score.mjs'), links, lattices], { encoding: 'utf8' }),
    );
    const ours = await json('eval', file, '--align', links, ...flags);
    expect(Object.keys(theirs)).toHaveLength(11);
    for (const [figure, value] of Object.entries<number>(theirs)) {
      expect(Math.abs(ours[figure] - value), figure).toBeLessThanOrEqual(
        figure === 'density' ? 0.0051 : 0.051,
      );
    }
  });
});
