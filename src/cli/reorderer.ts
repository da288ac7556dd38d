import type { WarningHandler } from '../error.js';
import type { Grammar } from '../grammar/grammar.js';
import { shippedGrammar } from '../grammar/shipped.js';
import { isGrammarName, loadGrammar, loadModel, type LoadOptions } from '../node/load.js';
import { Reorderer } from '../reorderer.js';
import type { Sentence } from '../tree/sentence.js';
import type { ReordererFlags } from './flags.js';
import { fromFlags, UsageError } from './usage.js';

/** How many of a file's first sentences show whether it fits the grammar. */
export const SAMPLE_SIZE = 50;

export async function reordererFrom(flags: ReordererFlags, options: LoadOptions = {}): Promise<Reorderer> {
  const { grammar: name, scheme, mode, density, maxJump } = flags;
  const model = flags.model === undefined ? undefined : await loadModel(flags.model, options);
  if (model && model.kind !== 'weights' && name !== undefined) {
    throw new UsageError(
      `${flags.model} is a ${model.kind} model, which takes the place of --grammar; give only one`,
    );
  }
  let grammar: Grammar | undefined;
  if (name !== undefined) {
    grammar = isGrammarName(name) ? fromFlags(() => shippedGrammar(name)) : await loadGrammar(name, options);
  }
  return fromFlags(() => new Reorderer({ grammar, model, scheme, mode, density, maxJump }));
}

/** Warns if a file's first sentences do not fit the grammar. */
export function diagnose(reorderer: Reorderer, sentences: readonly Sentence[], warn: WarningHandler): void {
  for (const warning of reorderer.diagnose(sentences.slice(0, SAMPLE_SIZE))) warn(warning);
}
