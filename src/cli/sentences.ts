import type { TartibError, WarningHandler } from '../error.js';
import type { ReadOptions } from '../read/options.js';
import type { Reorderer } from '../reorderer.js';
import type { Alignment } from '../tree/alignment.js';
import type { Sentence } from '../tree/sentence.js';
import type { Io } from './command.js';
import { alignedSentences, inputSentences } from './inputs.js';
import { diagnose, SAMPLE_SIZE } from './reorderer.js';

export interface NumberedSentence {
  /** From 1. */
  readonly number: number;
  readonly sentence: Sentence;
  readonly alignment?: Alignment;
}

interface Inputs {
  readonly input?: string;
  readonly align?: string;
}

/** An input's sentences as they arrive, with their links if there are any. */
export async function* numberedSentences(
  io: Io,
  { input, align }: Inputs,
  options: ReadOptions,
): AsyncGenerator<NumberedSentence> {
  let number = 0;
  if (align === undefined) {
    for await (const sentence of inputSentences(io, input, options)) yield { sentence, number: ++number };
  } else {
    for await (const aligned of alignedSentences(io, input, align, options))
      yield { ...aligned, number: ++number };
  }
}

/** The same, with a warning as soon as the first sentences prove not to fit one of the reorderers. */
export async function* checkedSentences(
  io: Io,
  inputs: Inputs,
  reorderers: readonly Reorderer[],
  options: ReadOptions & { readonly onWarning: WarningHandler },
): AsyncGenerator<NumberedSentence> {
  const sample: Sentence[] = [];
  for await (const entry of numberedSentences(io, inputs, options)) {
    if (entry.number <= SAMPLE_SIZE) sample.push(entry.sentence);
    if (entry.number === SAMPLE_SIZE) diagnoseAll(reorderers, sample, options.onWarning);
    yield entry;
  }
  if (sample.length < SAMPLE_SIZE) diagnoseAll(reorderers, sample, options.onWarning);
}

/** What is wrong for two reorderers is said once. */
export function diagnoseAll(
  reorderers: readonly Reorderer[],
  sample: readonly Sentence[],
  warn: WarningHandler,
): void {
  const warnings = new Map<string, TartibError>();
  for (const reorderer of reorderers)
    diagnose(reorderer, sample, (warning) => warnings.set(warning.message, warning));
  for (const warning of warnings.values()) warn(warning);
}
