// Times the built `tartib learn` on a large generated corpus. See docs/learning.md.
import { appendFileSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command, Option } from 'commander';
import { examples, wholeNumber } from '../src/cli/command.js';
import { loadModel, readText } from '../src/node.js';
import { alignmentsFor } from '../src/read/alignments.js';
import { withCommas } from '../src/read/limits.js';
import { parseSentences } from '../src/read/sentences.js';
import { CorpusMaker } from './learn-corpus.js';
import { measure } from './measure.js';

const KINDS = ['pos', 'ripper', 'distortion'];
const local = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const program = new Command('npx tsx bench/learn.ts')
  .argument('[file]', 'the CoNLL file whose subtrees are recombined', local('../corpora/news.conllu'))
  .argument('[alignments]', 'its links', local('../corpora/news.align'))
  .option('--sentences <n>', 'how many sentence pairs to learn from', wholeNumber(1), 100_000)
  .addOption(new Option('--only <kind>', 'run one learner').choices(KINDS))
  .addHelpText('after', examples('npx tsx bench/learn.ts corpus.conllu corpus.align'))
  .parse();
const [file, alignFile] = program.processedArgs as [string, string];
const flags = program.opts<{ sentences: number; only?: string }>();

const folder = mkdtempSync(join(tmpdir(), 'tartib-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));

const trees = parseSentences(readText(file), { file, strict: true }).filter(
  (one) => one.kind === 'dependency',
);
const maker = new CorpusMaker(trees, alignmentsFor(trees, readText(alignFile), { file: alignFile }));
const [input, align] = [join(folder, 'train.conllu'), join(folder, 'train.align')];
let words = 0;
for (let count = 0; count < flags.sentences; count++) {
  const { conllu, links, wordCount } = maker.next();
  appendFileSync(input, conllu);
  appendFileSync(align, links);
  words += wordCount;
}

console.log(`${withCommas(flags.sentences)} sentence pairs, ${withCommas(words)} source words`);
console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}\n`);
for (const kind of flags.only ? [flags.only] : KINDS) {
  const output = join(folder, `${kind}.json`);
  const args = [local('../dist/cli/main.js'), 'learn', kind, input, '--align', align, '--output', output];
  const { seconds, cpuSeconds, peakMegabytes } = await measure({ args });
  const model = await loadModel(output);
  const contents =
    model.kind === 'distortion'
      ? `${withCommas(model.words.length)} words, ${withCommas(model.pairs.length)} pairs`
      : `${withCommas(Object.keys(model.rules).length)} rules`;
  const size = `${withCommas(Math.ceil(statSync(output).size / 1000))} kB`;
  console.log(
    `${kind}: ${seconds.toFixed(0)} s (CPU ${cpuSeconds.toFixed(0)} s), peak ${peakMegabytes.toFixed(0)} MB; ${contents} in ${size}`,
  );
}
