import type { WarningHandler } from '../error.js';
import { loadGrammar, loadModel } from '../node.js';
import { Reorderer } from '../reorderer.js';
import type { Sentence } from '../tree/sentence.js';
import type { ReordererFlags } from './flags.js';
import { fromFlags, UsageError } from './usage.js';

/** How many of a file's first sentences show whether it fits the grammar. */
export const SAMPLE_SIZE = 50;

export async function reordererFrom(flags: ReordererFlags): Promise<Reorderer> {
  const { scheme, mode, density, maxJump } = flags;
  const model = flags.model === undefined ? undefined : await loadModel(flags.model);
  if (model && model.kind !== 'weights' && flags.grammar !== undefined) {
    throw new UsageError(
      `${flags.model} is a ${model.kind} model, which takes the place of --grammar; give only one`,
    );
  }
  const grammar = flags.grammar === undefined ? undefined : await loadGrammar(flags.grammar);
  return fromFlags(() => new Reorderer({ grammar, model, scheme, mode, density, maxJump }));
}

/** Warns if a file's first sentences do not fit the grammar. */
export function diagnose(reorderer: Reorderer, sentences: readonly Sentence[], warn: WarningHandler): void {
  for (const warning of reorderer.diagnose(sentences.slice(0, SAMPLE_SIZE))) warn(warning);
}
