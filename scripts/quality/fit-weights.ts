// Fits the shipped weights. See docs/evaluation.md.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { serializeModel } from '../../src/index.js';
import { corporaFor } from './data.js';
import { fitShipped } from './fit.js';

const program = new Command('npm run weights --')
  .argument('<data>', 'the folder that holds news/ and pud/')
  .option('--grammar <name...>', 'the grammars to fit', ['ar-en', 'ar-en-subject', 'en-ar'])
  .option('--without <prefix>', 'leave out the corpora whose names start so, such as news/parsed')
  .option('--into <folder>', 'where to write', fileURLToPath(new URL('../../grammars', import.meta.url)))
  .parse();
const {
  grammar: grammars,
  without,
  into,
} = program.opts<{ grammar: string[]; without?: string; into: string }>();

for (const grammar of grammars) {
  const corpora = corporaFor(grammar, program.args[0]).filter(
    ({ name }) => !without || !name.startsWith(without),
  );
  writeFileSync(join(into, `${grammar}.weights.json`), serializeModel(fitShipped(grammar, corpora)));
  console.error(`Fitted ${grammar} on ${corpora.map(({ name }) => name).join(', ')}.`);
}
