import { execFileSync } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { corporaFor, readAligned } from '../../../scripts/quality/data.js';
import { crossValidatedRows } from '../../../scripts/quality/figures.js';
import { fitShipped } from '../../../scripts/quality/fit.js';
import { evaluate, extendGrammar, Reorderer, shippedGrammar } from '../../../src/index.js';
import { loadModel } from '../../../src/node.js';
import { project, scratch, tartib } from '../../support/command.js';
import { describeShared, shared } from '../../support/shared.js';

const DATA = shared('data');
const SLOW = { timeout: 600_000 };

/** A little under the figures in docs/evaluation.md. */
const FLOORS = {
  'ar-en': {
    'news, parsers': {
      right: 75,
      inLattice: 94,
      long: 93,
      apart: 90,
      marksKept: 97,
      removed: 43.5,
      frs: 74,
      oracle: 69,
    },
    'news/gold.v1': { right: 85, removed: 50.5, frs: 74.5 },
    'news/gold.v2': { right: 83, removed: 53, frs: 78 },
    'pud/ar.gold': { frs: 73 },
    'pud, parsers': { frs: 63.8 },
  },
  'en-ar': { 'pud/en.gold': { removed: 54.5, frs: 76.1, oracle: 73.6 } },
};

function figuresOf(name, options = {}) {
  const [{ sentences, alignments }, reorderer] = [readAligned(name), new Reorderer(options)];
  return evaluate(
    sentences.map((sentence) => reorderer.reorder(sentence)),
    alignments,
  );
}

it('does as well on the sample news by default as the one forced rule', () => {
  const forced = figuresOf(project('corpora/news'), { grammar: 'ar-en-subject', mode: 'force' });
  expect(figuresOf(project('corpora/news')).removed).toBeGreaterThanOrEqual(forced.removed);
});

it.each(['news.catib.conllx', 'news.ptb'])(
  'gives corpora/%s the best orders of news.conllu',
  async (name) => {
    const orders = async (file) =>
      (await tartib(['reorder', project(`corpora/${file}`), '--format', 'order'])).stdout;
    expect(await orders(name)).toBe(await orders('news.conllu'));
  },
);

describeShared('the shipped weights', () => {
  it.each(['ar-en', 'en-ar'])('of %s do not drop under cross-validation', SLOW, async (grammar) => {
    // The runner's answers must be in before a minute without a pause, or it fails the run.
    await setTimeout(1000);
    const rows = crossValidatedRows(grammar, DATA);
    for (const [name, floors] of Object.entries(FLOORS[grammar])) {
      for (const [figure, floor] of Object.entries<number>(floors))
        expect(rows[name][figure], `${name} ${figure}`).toBeGreaterThanOrEqual(floor);
      expect(rows[name].density, name).toBeLessThanOrEqual(name.startsWith('news') ? 2.5 : 2.6);
    }
  });

  it.each(['ar-en', 'ar-en-subject', 'en-ar'])('of %s are what "npm run weights" fits', SLOW, (grammar) => {
    expect(shippedGrammar(grammar).weights).toEqual(fitShipped(grammar, corporaFor(grammar, DATA)));
  });

  it('pass the constructions', SLOW, async () => {
    const cases = shared('cases/constructions.conllu');
    const plf = scratch({ plf: (await tartib(['reorder', cases, '--factors', 'index'])).stdout })('plf');
    const report = execFileSync(process.execPath, [shared('tools/check-orders.mjs'), cases, plf]);
    expect(String(report)).toMatch(/^\d+ passed, 0 failed$/m);
  });

  it('put a quotation first only for those who ask', SLOW, () => {
    const fired = (name, options) =>
      figuresOf(shared(`data/${name}`), options).rules.find(({ rule }) => rule === 'quotation')?.fired ?? 0;
    expect(fired('news/gold.v1', {}) + fired('pud/ar.gold', {})).toBe(0);
    const grammar = extendGrammar('ar-en', { eagerness: { quotation: 30 } });
    expect(fired('pud/ar.gold', { grammar })).toBeGreaterThan(25);
  });
});

describeShared('without the shipped weights', () => {
  it('those of the first release do as well as they did', SLOW, async () => {
    const model = await loadModel(shared('released/58e43fd/weights.json'));
    expect(figuresOf(shared('data/pud/ar.gold'), { model }).frs).toBeGreaterThan(74.5);
  });

  it.each([
    ['ar-en', 'ar.gold'],
    ['en-ar', 'en.gold'],
  ])('%s reaches an frs of 68 in force mode', (grammar, name) => {
    expect(figuresOf(shared(`data/pud/${name}`), { grammar, mode: 'force' }).frs).toBeGreaterThanOrEqual(68);
  });
});
