// Gives mutated files to every reader. Each must give a result or a TartibError, and lose nothing in silence.
//   npm run fuzz -- [inputs = 1000000] [seed = 1] [reader ...]
import { figureTable } from '../src/common/table.js';
import { fuzz } from './fuzz/run.js';
import { TARGETS } from './fuzz/targets.js';

const MOST_SHOWN = 5;

const [inputs = '1000000', seed = '1', ...names] = process.argv.slice(2);
const targets = TARGETS.filter(({ name }) => names.length === 0 || names.includes(name));
const shares = targets.reduce((sum, { share }) => sum + share, 0);

const rows: (string | number)[][] = [['Reader', 'Inputs', 'Read', 'Warned', 'Refused', 'Faults']];
for (const target of targets) {
  const count = Math.round((Number(inputs) * target.share) / shares);
  const { read, warned, refused, faults } = fuzz(target, count, Number(seed));
  rows.push([target.name, count, read, warned, refused, faults.length]);
  const shortest = faults.toSorted((a, b) => a.input.length - b.input.length).slice(0, MOST_SHOWN);
  for (const { input, problem } of shortest)
    console.error(`${target.name}: ${problem}\n${JSON.stringify(input)}\n`);
  if (faults.length > 0) process.exitCode = 1;
}
process.stdout.write(figureTable(rows));
