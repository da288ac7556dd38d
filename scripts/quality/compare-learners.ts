// Prints the rows of the table in docs/learning.md.
// Usage: npx tsx scripts/compare-learners.ts NAME...   for NAME.conllu with NAME.align; English names start with "en"
import { basename } from 'node:path';
import { learnDistortion } from '../../src/learn/distortion/learn.js';
import { learnPos } from '../../src/learn/pos/learn.js';
import { learnRipper } from '../../src/learn/ripper/learn.js';
import { learnWeights } from '../../src/learn/weights/learn.js';
import { crossValidate, type Method } from './folds.js';

const METHODS: Record<string, Method> = {
  'Source order': () => ({ mode: 'base' }),
  'Distortion, smoothing alone': (text, links) => ({ model: learnDistortion(text, links, { alpha: 1e-9 }) }),
  Distortion: (text, links) => ({ model: learnDistortion(text, links) }),
  'Distortion, `--alpha 0.9`': (text, links) => ({ model: learnDistortion(text, links, { alpha: 0.9 }) }),
  'POS rules': (text, links) => ({ model: learnPos(text, links) }),
  'RIPPER rules': (text, links) => ({ model: learnRipper(text, links) }),
  'Grammar with weights': (sentences, alignments, grammar) => ({
    model: learnWeights([{ sentences, alignments }], { grammar }),
  }),
};

const names = process.argv.slice(2);
if (names.length === 0) {
  console.error('Usage: npx tsx scripts/compare-learners.ts NAME...   for NAME.conllu with NAME.align');
  process.exit(2);
}

const printRow = (cells: string[]): void => console.log(`| ${cells.join(' | ')} |`);

console.log('Each cell is removed / frs / oracleRemoved (density).\n');
printRow(['Method', ...names.map((name) => basename(name))]);
printRow(['---', ...names.map(() => '---')]);
for (const [title, method] of Object.entries(METHODS)) {
  const cells = names.map((name) => {
    const { removed, frs, oracleRemoved, density } = crossValidate(name, method);
    return `${[removed, frs, oracleRemoved].map((figure) => figure.toFixed(1)).join(' / ')} (${density.toFixed(2)})`;
  });
  printRow([title, ...cells]);
}
