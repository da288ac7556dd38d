import { testGrammar } from '../../examples/report.js';
import type { Grammar } from '../../grammar/grammar.js';
import { SHIPPED_GRAMMARS, shippedGrammar } from '../../grammar/shipped.js';
import { isGrammarName, loadGrammar } from '../../node/load.js';
import type { Io } from '../command.js';
import { writeOutput } from '../output.js';
import { fromFlags } from '../usage.js';
import type { TestFlags } from './test.flags.js';

/** A misspelt name is wrong usage, where a bad file is bad input. */
export async function grammarFrom(nameOrPath: string): Promise<Grammar> {
  return isGrammarName(nameOrPath) ? fromFlags(() => shippedGrammar(nameOrPath)) : loadGrammar(nameOrPath);
}

export async function run(io: Io, names: readonly string[], { strict, output }: TestFlags): Promise<number> {
  const reports = [];
  for (const name of names.length > 0 ? names : SHIPPED_GRAMMARS) {
    reports.push(testGrammar(await grammarFrom(name), strict));
  }
  await writeOutput(io, { output, inputs: names }, reports.map(({ text }) => text).join(''));
  return reports.every(({ passed }) => passed) ? 0 : 1;
}
