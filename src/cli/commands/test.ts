import { testGrammar } from '../../examples/report.js';
import { SHIPPED_GRAMMARS } from '../../grammar/shipped.js';
import type { Io } from '../command.js';
import { writeOutput } from '../output.js';
import { Loader } from '../reorderer.js';
import type { TestFlags } from './test.flags.js';

export async function run(io: Io, names: readonly string[], { strict, output }: TestFlags): Promise<number> {
  const loader = new Loader();
  const reports = [];
  for (const name of names.length > 0 ? names : SHIPPED_GRAMMARS) {
    reports.push(testGrammar(await loader.grammar(name), strict));
  }
  await writeOutput(io, { output, inputs: loader.paths }, reports.map(({ text }) => text).join(''));
  return reports.every(({ passed }) => passed) ? 0 : 1;
}
