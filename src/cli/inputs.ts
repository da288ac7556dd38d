import { text } from 'node:stream/consumers';
import { readText } from '../node.js';
import { checkAlignments, parseAlignments } from '../read/alignments.js';
import { parseSentences, type ReadOptions } from '../read/sentences.js';
import type { Alignment } from '../tree/alignment.js';
import type { Sentence } from '../tree/sentence.js';
import type { Io } from './command.js';

/** A path, or standard input when there is none or it is `-`. */
type Input = string | undefined;

const isStdin = (input: Input): input is undefined | '-' => input === undefined || input === '-';

/** What messages call an input. */
export const nameOf = (input: Input): string => (isStdin(input) ? '<stdin>' : input);

/** A whole input as decoded text. */
export async function inputText(io: Io, input: Input): Promise<string> {
  return isStdin(input) ? text(io.stdin) : readText(input);
}

/** An input's decoded lines without their ends, as they arrive. */
export async function* inputLines(io: Io, input: Input): AsyncGenerator<string> {
  const whole = await inputText(io, input);
  if (whole !== '') yield* whole.replace(/\n$/, '').split('\n');
}

/** An input's sentences, as they arrive. */
export async function* inputSentences(io: Io, input: Input, options: ReadOptions): AsyncGenerator<Sentence> {
  yield* parseSentences(await inputText(io, input), { file: nameOf(input), ...options });
}

export async function allSentences(io: Io, input: Input, options: ReadOptions): Promise<Sentence[]> {
  const sentences: Sentence[] = [];
  for await (const sentence of inputSentences(io, input, options)) sentences.push(sentence);
  return sentences;
}

/** Sentences with their links, checked to fit each other. */
export async function alignedCorpus(
  io: Io,
  input: Input,
  align: string,
  options: ReadOptions,
): Promise<{ sentences: Sentence[]; alignments: Alignment[] }> {
  const file = nameOf(align);
  const alignments = parseAlignments(await inputText(io, align), { file });
  const sentences = await allSentences(io, input, options);
  checkAlignments(alignments, sentences, { file });
  return { sentences, alignments };
}
