// Times the built command against a baseline. See docs/speed.md.
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { examples } from '../src/cli/command.js';
import { wholeNumber } from '../src/cli/values.js';
import { readText } from '../src/node.js';
import { withCommas } from '../src/common/counted.js';
import { parseSentences } from '../src/read/sentences.js';
import { measure, median, type Measurement, type Run } from './measure.js';

const DEFAULT_WORDS = 1_000_000;
const START_UP_ROUNDS = 15;
const SLOW_READER_MEGABYTES_PER_SECOND = 2;

const local = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const program = new Command('npm run bench --')
  .argument('[file]', 'the CoNLL file to repeat', local('../corpora/news.conllu'))
  .option('--repeat <n>', 'how many copies make the input (default: a million words)', wholeNumber(1))
  .option('--rounds <n>', 'how many times to run each command', wholeNumber(1), 5)
  .option('--baseline <script>', 'a Node script that takes the file as its argument', local('baseline.mjs'))
  .option('--scale', 'also run on ten times the input, and with a slow reader of the output')
  .addHelpText('after', examples('npm run bench -- corpus.conllu --repeat 80 --scale'))
  .parse();
const [file] = program.processedArgs as [string];
const flags = program.opts<{ repeat?: number; rounds: number; baseline: string; scale?: boolean }>();

const folder = mkdtempSync(join(tmpdir(), 'tartib-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));

const sample = `${readText(file).trim()}\n\n`;
const sampleWords = parseSentences(sample, { file }).reduce((sum, { words }) => sum + words.length, 0);
const copies = flags.repeat ?? Math.ceil(DEFAULT_WORDS / sampleWords);
const words = copies * sampleWords;

function writeInput(name: string, count: number): string {
  const path = join(folder, name);
  const bytes = Buffer.from(sample);
  for (let copy = 0; copy < count; copy++) appendFileSync(path, bytes);
  return path;
}

const reorder = (input: string, options: string): Run => ({
  args: [local('../dist/cli/main.js'), 'reorder', input, ...options.split(' ').filter(Boolean)],
});

/** Each round runs every command in turn, so that a busy spell of the machine hits all of them alike. */
async function inTurn(runs: readonly Run[], rounds: number): Promise<Measurement[][]> {
  const results = runs.map((): Measurement[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, run] of runs.entries()) results[index].push(await measure(run));
  }
  return results;
}

const medianRatio = (a: Measurement[], b: Measurement[], key: keyof Measurement): string =>
  median(a.map((one, round) => one[key] / b[round][key])).toFixed(2);
const medianSeconds = (results: Measurement[]): number => median(results.map(({ seconds }) => seconds));
const peak = (results: Measurement[]): string =>
  `${Math.max(...results.map(({ peakMegabytes }) => peakMegabytes)).toFixed(0)} MB`;

function printRow([name, ...figures]: readonly string[]): void {
  console.log(name.padEnd(46) + figures.map((figure) => figure.padStart(12)).join(''));
}

async function compare(input: string): Promise<Measurement[]> {
  const reader = new URL('../dist/node.js', import.meta.url).href;
  const readAll = `import { readSentences } from '${reader}'; for await (const _ of readSentences(process.argv[1]));`;
  const options = [
    '--grammar ar-en-subject --mode span --jobs 1',
    '--format text --jobs 1',
    '--jobs 1',
    '--jobs 2',
  ];
  const runs: [string, Run][] = [
    ['baseline', { args: [flags.baseline, input] }],
    ['readSentences alone', { args: ['--input-type=module', '--eval', readAll, input] }],
    ...options.map((option): [string, Run] => [option, reorder(input, option)]),
  ];
  const results = await inTurn(
    runs.map(([, run]) => run),
    flags.rounds,
  );
  printRow(['', 'seconds', 'wall ratio', 'CPU ratio', 'words/s', 'peak']);
  results.forEach((result, index) => {
    const seconds = medianSeconds(result);
    const ratios = [
      medianRatio(result, results[0], 'seconds'),
      medianRatio(result, results[0], 'cpuSeconds'),
    ];
    printRow([
      runs[index][0],
      seconds.toFixed(2),
      ...ratios,
      withCommas(Math.round(words / seconds)),
      peak(result),
    ]);
  });
  const [oneJob, twoJobs] = results.slice(-2);
  console.log(`\nTwo jobs are ${medianRatio(oneJob, twoJobs, 'seconds')} times as fast as one.`);
  return oneJob;
}

async function startUp(): Promise<void> {
  const input = join(folder, 'one.conllu');
  writeFileSync(input, sample.slice(0, sample.indexOf('\n\n') + 2));
  const runs = [{ args: ['--eval', '0'] }, reorder(input, '')].map((run) => ({ ...run, bare: true }));
  const [node, tartib] = (await inTurn(runs, START_UP_ROUNDS)).map(
    (results) => 1000 * medianSeconds(results),
  );
  console.log(
    `One sentence takes ${(tartib - node).toFixed(0)} ms more than a bare node (${node.toFixed(0)} ms).`,
  );
}

async function scale(input: string, oneJob: Measurement[]): Promise<void> {
  const tenfold = await measure(reorder(writeInput('tenfold.conllu', 10 * copies), '--jobs 1'));
  const growth = (tenfold.seconds / medianSeconds(oneJob)).toFixed(1);
  console.log(`Ten times the input takes ${growth} times as long with one job, in ${peak([tenfold])}.`);
  for (const jobs of [1, 2]) {
    const slow = await measure({
      ...reorder(input, `--jobs ${jobs}`),
      readerSpeed: SLOW_READER_MEGABYTES_PER_SECOND,
    });
    console.log(
      `With --jobs ${jobs} and a reader that takes ${SLOW_READER_MEGABYTES_PER_SECOND} MB a second, the peak is ${peak([slow])}.`,
    );
  }
}

console.log(`${withCommas(words)} words, medians of ${flags.rounds} rounds`);
console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}\n`);
const input = writeInput('input.conllu', copies);
const oneJob = await compare(input);
await startUp();
if (flags.scale) await scale(input, oneJob);
