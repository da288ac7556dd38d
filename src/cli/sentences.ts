import type { ReadOptions } from '../read/options.js';
import type { Alignment } from '../tree/alignment.js';
import type { Sentence } from '../tree/sentence.js';
import type { Io } from './command.js';
import { alignedSentences, inputSentences } from './inputs.js';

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
