import { testGrammar } from '../../examples/report.js';
import { SHIPPED_GRAMMARS, shippedGrammar } from '../../grammar/shipped.js';
import { isGrammarName, loadGrammar } from '../../node/load.js';
import type { Io } from '../command.js';
import { writeOutput } from '../output.js';
import { fromFlags } from '../usage.js';
import type { TestFlags } from './test.flags.js';

export async function run(io: Io, names: readonly string[], { strict, output }: TestFlags): Promise<number> {
  const reports = [];
  for (const name of names.length > 0 ? names : SHIPPED_GRAMMARS) {
    const grammar = isGrammarName(name) ? fromFlags(() => shippedGrammar(name)) : await loadGrammar(name);
    reports.push(testGrammar(grammar, strict));
  }
  await writeOutput(io, { output, inputs: names }, reports.map(({ text }) => text).join(''));
  return reports.every(({ passed }) => passed) ? 0 : 1;
}
