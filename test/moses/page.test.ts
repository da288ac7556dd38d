import { execFile } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { findTools, sh } from '../../bench/translate/tools.js';
import { escapeMoses } from '../../src/tree/escapes.js';
import { BIN, project, scratch } from '../support/command.js';

// Not `describeIf`: CI has no Moses either, since the project neither holds it nor builds it.
const isGiven = Boolean(process.env.MOSES && process.env.ALIGNER?.includes('eflomal'));
const skipped = isGiven ? '' : ' (skipped: needs MOSES, and eflomal-align as ALIGNER)';

const SENTENCES = 12;
const TIMEOUT_MS = 600_000;

/** The `console` blocks of the page, by the heading above them. */
const sections = readFileSync(project('docs/moses.md'), 'utf8')
  .split(/^##+ /m)
  .map((section) => ({
    title: section.split('\n')[0],
    commands: [...section.matchAll(/^```console\n(.*?)^```$/gms)].map(([, code]) => code).join(''),
  }))
  .filter(({ commands }) => commands !== '');
const steps = sections.filter(({ title }) => /^\d\. /.test(title));
const [alignmentOnly, benchmark, ...unknown] = sections.filter((section) => !steps.includes(section));

/** A user's folder with the tools on the path. The sample corpus serves as all three sets. */
function userFolder() {
  const { moses, aligner, atools } = findTools(process.env);
  const path = scratch();
  mkdirSync(path('bin'));
  for (const [name, target] of Object.entries({ tartib: BIN, 'eflomal-align': aligner, atools })) {
    symlinkSync(target, path(`bin/${name}`));
  }
  const english = escapeMoses(readFileSync(project('corpora/news.en'), 'utf8').toLowerCase());
  for (const set of ['train', 'dev', 'test']) {
    copyFileSync(project('corpora/news.conllu'), path(`${set}.conllu`));
    writeFileSync(path(`${set}.en`), english);
  }
  const PATH = path('bin') + delimiter + process.env.PATH;
  const env = { ...process.env, MOSES: moses, CORPUS: path(), TMPDIR: path(), PATH };
  const run = async (commands) => {
    // Moses's scripts open /dev/stderr, which fails on the socket that Node gives a child.
    const script = `exec 3>&2 2>>log; trap 'tail -n 20 log >&3' ERR\n${commands}`;
    const options = { cwd: path(), env, maxBuffer: Infinity };
    return (await promisify(execFile)('bash', ['-eo', 'pipefail', '-c', script], options)).stdout;
  };
  return { path, run, read: (name) => readFileSync(path(name), 'utf8') };
}

const bleuIn = (output) => Number(/^BLEU = ([\d.]+)/m.exec(output)[1]);

it('knows every block of commands on docs/moses.md', () => {
  expect(steps).toHaveLength(6);
  expect([alignmentOnly.title, benchmark.title, unknown]).toEqual([
    'Reordering for alignment only',
    'The benchmark',
    [],
  ]);
});

describe.runIf(isGiven)(`docs/moses.md with real Moses${skipped}`, { timeout: TIMEOUT_MS }, () => {
  it('leads from trees to a tuned system that has learned its sentences', async () => {
    const { run, read } = userFolder();
    const output = await run(steps.map(({ commands }) => commands).join(''));
    expect(read('test.out').trimEnd().split('\n')).toHaveLength(SENTENCES);
    expect(bleuIn(output)).toBeGreaterThan(80);
    // Tuning had phrases to work with, and its result is still set up for lattices.
    expect(Number(/^# BLEU ([\d.]+)/m.exec(read('mert-work/moses.ini'))[1])).toBeGreaterThan(0.8);
    expect(await run('tartib moses-ini mert-work/moses.ini')).toBe(read('mert-work/moses.ini'));
  });

  it('trains on the source order with restored links', async () => {
    const { run, read } = userFolder();
    const [reorder, align, train, getReady, , translate] = steps.map(({ commands }) => commands);
    await run(reorder + align);
    const reordered = read('train.ar');
    await run(alignmentOnly.commands + train + getReady);
    expect(read('train.ar')).not.toBe(reordered);
    expect(bleuIn(await run(translate.replace('mert-work/moses.ini', 'lattices.ini')))).toBeGreaterThan(50);
  });

  it('runs the benchmark, and reuses its steps the second time', async () => {
    const { path, run, read } = userFolder();
    for (const [extension, end] of [
      ['conllu', '\n\n'],
      ['en', '\n'],
    ]) {
      const sentences = read(`test.${extension}`).split(end);
      writeFileSync(path(`test.${extension}`), sentences.slice(0, 3).join(end) + end);
    }
    // Without the npm script's build, which would take the command away from the other tests.
    const main = sh`${project('node_modules/.bin/tsx')} ${project('bench/translate/main.ts')}`;
    const commands = benchmark.commands.replace('npm run bench:translate --', main);
    const table = await run(commands);
    expect(table).toMatch(/3 sentences, none lost.*\| baseline .*\| lattices /s);
    expect(read('log')).toMatch(/training on 9 pairs, without 3 .* decode\n/s);
    writeFileSync(path('log'), '');
    expect(await run(commands)).toBe(table);
    expect(read('log')).not.toMatch(/ (align|train|decode)\n/);
  });
});
