// Prints the rows of the table in docs/learning.md.
// Usage: npx tsx scripts/quality/compare-learners.ts NAME...   for NAME.conllu with NAME.align; English names start with "en"
import { basename } from 'node:path';
import {
  learnDistortion,
  learnPos,
  learnRipper,
  learnWeights,
  type AlignedCorpus,
  type ReordererOptions,
} from '../../src/index.js';
import { crossValidateOne } from './cross-validate.js';
import { readAligned } from './data.js';

const METHODS: Record<string, (corpus: AlignedCorpus, grammar: string) => ReordererOptions> = {
  'Source order': (_, grammar) => ({ grammar, mode: 'base' }),
  'Distortion, smoothing alone': ({ sentences, alignments }) => ({
    model: learnDistortion(sentences, alignments, { alpha: 1e-9 }),
  }),
  Distortion: ({ sentences, alignments }) => ({ model: learnDistortion(sentences, alignments) }),
  'Distortion, `--alpha 0.9`': ({ sentences, alignments }) => ({
    model: learnDistortion(sentences, alignments, { alpha: 0.9 }),
  }),
  'POS rules': ({ sentences, alignments }) => ({ model: learnPos(sentences, alignments) }),
  'RIPPER rules': ({ sentences, alignments }) => ({ model: learnRipper(sentences, alignments) }),
  'Grammar with weights': (corpus, grammar) => ({ model: learnWeights([corpus], { grammar }) }),
};

const names = process.argv.slice(2);
if (names.length === 0) {
  console.error(
    'Usage: npx tsx scripts/quality/compare-learners.ts NAME...   for NAME.conllu with NAME.align',
  );
  process.exit(2);
}

const printRow = (cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);

console.log('Each cell is removed / frs / oracleRemoved (density).\n');
printRow(['Method', ...names.map((name) => basename(name))]);
printRow(['---', ...names.map(() => '---')]);
for (const [title, method] of Object.entries(METHODS)) {
  const cells = names.map((name) => {
    const grammar = basename(name).startsWith('en') ? 'en-ar' : 'ar-en';
    const { removed, frs, oracleRemoved, density } = crossValidateOne(readAligned(name), (corpus) =>
      method(corpus, grammar),
    );
    return `${[removed, frs, oracleRemoved].map((figure) => figure.toFixed(1)).join(' / ')} (${density.toFixed(2)})`;
  });
  printRow([title, ...cells]);
}
