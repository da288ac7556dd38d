// Runs the built commands on large generated corpora and on the longest sentences, each within the heap that the
// manual promises. See docs/learning.md.
import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command, Option } from 'commander';
import { examples } from '../src/cli/command.js';
import { wordLimit } from '../src/learn/limits.js';
import { readText } from '../src/node.js';
import { alignmentsFor } from '../src/read/alignments.js';
import { withCommas } from '../src/common/counted.js';
import { parseSentences } from '../src/read/sentences.js';
import { CorpusMaker } from './learn-corpus.js';
import { longestSentences, mirroredLinks } from './longest-sentences.js';
import { measure } from './measure.js';

const STREAMING = { words: 1_000_000, heap: 200 };
const LEARNING_HEAP = 400;
const WEIGHTS_WORDS = 250_000;
const MOST_WEIGHTS_MEGABYTES = 1500;
const LEARNERS = ['pos', 'ripper', 'distortion'] as const;

const PARTS: Record<string, () => Promise<void>> = { streaming, weights, learners, longest };

const local = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const TARTIB = local('../dist/cli/main.js');

const program = new Command('npm run bench:size --')
  .argument('[file]', 'the CoNLL file whose subtrees are recombined', local('../corpora/news.conllu'))
  .argument('[alignments]', 'its links', local('../corpora/news.align'))
  .addOption(new Option('--only <part>', 'run one part').choices(Object.keys(PARTS)))
  .addHelpText('after', examples('npm run bench:size -- corpus.conllu corpus.align --only streaming'))
  .parse();
const [file, alignFile] = program.processedArgs as [string, string];
const { only } = program.opts<{ only?: string }>();

const folder = mkdtempSync(join(tmpdir(), 'tartib-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));
const [TREES, LINKS, ORDER, MODEL] = ['trees', 'links', 'order', 'model'].map((name) => join(folder, name));
const ALIGNED = [TREES, '--align', LINKS];

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
for (const name of only ? [only] : Object.keys(PARTS)) await PARTS[name]();

async function streaming(): Promise<void> {
  const { words, heap } = STREAMING;
  writeCorpus(words);
  await run('eval', heap, ['eval', ...ALIGNED]);
  await run('eval, two systems, misses', heap, ['eval', ...ALIGNED, '--versus-mode', 'base', '--misses']);
  await run('spans', heap, ['spans', TREES, '--gold', TREES]);
  execFileSync(process.execPath, [
    TARTIB,
    'reorder',
    TREES,
    '--format',
    'order',
    '--quiet',
    '--output',
    ORDER,
  ]);
  await run('restore', heap, ['restore', LINKS, '--order', ORDER]);
}

async function weights(): Promise<void> {
  writeCorpus(WEIGHTS_WORDS);
  await run('learn weights', LEARNING_HEAP, ['learn', 'weights', ...ALIGNED]);
  writeCorpus(10 * WEIGHTS_WORDS);
  await run(
    'learn weights',
    MOST_WEIGHTS_MEGABYTES,
    ['learn', 'weights', ...ALIGNED],
    MOST_WEIGHTS_MEGABYTES,
  );
}

/** Each at the most words that it accepts. */
async function learners(): Promise<void> {
  const probe = [`--max-old-space-size=${LEARNING_HEAP}`, '-p', 'v8.getHeapStatistics().heap_size_limit'];
  const heapMegabytes = Number(execFileSync(process.execPath, probe)) / 2 ** 20;
  for (const kind of LEARNERS) {
    writeCorpus(wordLimit(kind, heapMegabytes));
    await run(`learn ${kind}`, LEARNING_HEAP, ['learn', kind, ...ALIGNED]);
  }
}

async function longest(): Promise<void> {
  for (const { name, tree, wordCount } of longestSentences()) {
    console.log(`\n${name}, ${withCommas(wordCount)} words`);
    writeFileSync(TREES, tree);
    writeFileSync(LINKS, mirroredLinks(wordCount));
    await run('eval', STREAMING.heap, ['eval', ...ALIGNED, '--misses']);
    await run('spans', STREAMING.heap, ['spans', TREES, '--gold', TREES]);
    await run('learn weights', LEARNING_HEAP, ['learn', 'weights', ...ALIGNED]);
    for (const kind of LEARNERS) {
      await run(`learn ${kind}`, LEARNING_HEAP, ['learn', kind, ...ALIGNED, '--output', MODEL]);
      await run('  eval with that model', STREAMING.heap, ['eval', ...ALIGNED, '--model', MODEL]);
    }
  }
}

/** As many sentences as fit into `most` words. */
function writeCorpus(most: number): void {
  const trees = parseSentences(readText(file), { file, strict: true }).filter(
    (one) => one.kind === 'dependency',
  );
  const maker = new CorpusMaker(trees, alignmentsFor(trees, readText(alignFile), { file: alignFile }));
  for (const path of [TREES, LINKS]) writeFileSync(path, '');
  let [sentences, words] = [0, 0];
  for (let next; words + (next = maker.next()).wordCount <= most; words += next.wordCount) {
    appendFileSync(TREES, `# sent_id = ${++sentences}\n${next.conllu}`);
    appendFileSync(LINKS, next.links);
  }
  console.log(`\n${withCommas(sentences)} sentences, ${withCommas(words)} words`);
}

async function run(title: string, heap: number, args: string[], mostMegabytes = Infinity): Promise<void> {
  let result;
  try {
    const { cpuSeconds, peakMegabytes } = await measure({
      args: [`--max-old-space-size=${heap}`, TARTIB, ...args],
    });
    result = `CPU ${cpuSeconds.toFixed(1)} s, peak ${peakMegabytes.toFixed(0)} MB`;
    if (peakMegabytes > mostMegabytes) throw new Error(`${result}, which is over ${mostMegabytes} MB`);
  } catch (error) {
    const { message } = error as Error;
    result = `FAILED: ${/^(FATAL ERROR|\w*Error|tartib): (?!warning).*/m.exec(message)?.[0] ?? message}`;
    process.exitCode = 1;
  }
  console.log(`  ${title.padEnd(26)} heap ${String(heap).padStart(4)} MB: ${result}`);
}
