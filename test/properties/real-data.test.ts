import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parseSentences } from '../../src/read/sentences.js';
import { Reorderer } from '../../src/reorder/reorderer.js';
import { MODES } from '../../src/match/mode.js';
import { scratch, tartib } from '../support/command.js';
import { describeShared, shared } from '../support/shared.js';

const SLOW = { timeout: 120_000 };

function filesIn(folder: string, pattern: RegExp) {
  const names = existsSync(shared(folder))
    ? readdirSync(shared(folder), { recursive: true, encoding: 'utf8' })
    : [];
  return names.filter((name) => pattern.test(name)).map((name) => shared(`${folder}/${name}`));
}

function tool(name: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [shared(`tools/${name}`), ...args], {
    encoding: 'utf8',
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return JSON.parse(stdout);
}

async function reorder(files: string[], ...flags: string[]) {
  const { status, stdout, stderr } = await tartib(['reorder', ...files, '--jobs', '1', ...flags]);
  expect(status, stderr).toBe(0);
  return stdout;
}

describeShared('real files', () => {
  const trees = filesIn('data', /\.(conll[ux]|ptb)$/);
  const english = trees.filter((file) => /GUM_|en\.gold/.test(file));
  const arabic = trees.filter((file) => !english.includes(file));
  const runs = [
    ...MODES.map((mode) => ({ grammar: 'ar-en-subject', mode, files: arabic })),
    ...MODES.slice(1).map((mode) => ({ grammar: 'ar-en', mode, files: arabic })),
    ...MODES.map((mode) => ({ grammar: 'en-ar', mode, files: english })),
    ...MODES.slice(1).map((mode) => ({ grammar: 'en-ar-badr', mode, files: english })),
  ];

  it.each(runs)(
    '$grammar in $mode mode gives Moses a lattice a sentence',
    SLOW,
    async ({ grammar, mode, files }) => {
      const path = scratch({ 'all.plf': await reorder(files, '--grammar', grammar, '--mode', mode) });
      const sentences = files.flatMap((file) => parseSentences(readFileSync(file, 'utf8')));
      expect(sentences.length).toBeGreaterThan(1000);
      expect(tool('check-plf.mjs', path('all.plf'))).toMatchObject({ lattices: sentences.length, faulty: 0 });
    },
  );
});

describeShared('on news', () => {
  it.each(['gold.v1', 'parsed.hit'])('text and lattices of %s have the same best order', SLOW, (name) => {
    const reorderer = new Reorderer();
    for (const tree of parseSentences(readFileSync(shared(`data/news/${name}.conllu`), 'utf8'))) {
      // The order alone is found by a shortcut, which a built lattice switches off.
      const [plain, withLattice] = [reorderer.reorder(tree), reorderer.reorder(tree)];
      const best = withLattice.nbest(1)[0].probability;
      const own = withLattice.nbest(8).find(({ order }) => order.join() === plain.order.join());
      expect(own?.probability, `line ${tree.origin?.line}`).toBeCloseTo(best, 5);
    }
  });
});

describeShared("the paper's method", () => {
  const flags = (mode: string) => ['--grammar', 'ar-en-subject', '--mode', mode];

  it.each([
    ['force', 'removed', 5],
    ['opt', 'oracleRemoved', 14],
    ['span', 'oracleRemoved', 19],
  ])('in %s mode has about the %s of a trial, %i', SLOW, async (mode, figure, expected) => {
    const lattices = await reorder([shared('data/pud/ar.gold.conllu')], ...flags(mode), '--factors', 'index');
    const scores = tool('score.mjs', shared('data/pud/ar.gold.align'), scratch({ plf: lattices })('plf'));
    expect(Math.abs(scores[figure] - expected), JSON.stringify(scores)).toBeLessThan(1.5);
  });

  it("looks through PADT's conjunction root", SLOW, async () => {
    const orders = await reorder(
      [shared('data/padt/stanford-2018.conllu')],
      ...flags('force'),
      '--format',
      'order',
    );
    const isChanged = (line: string) => line.split(' ').some((word, place) => Number(word) !== place);
    expect(orders.trim().split('\n').filter(isChanged).length).toBeGreaterThanOrEqual(220);
  });
});
