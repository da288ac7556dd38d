import { existsSync, statSync } from 'node:fs';
import { readBlocks, readSentences } from '../node/sentences.js';
import { streamText, type Source } from '../node/text.js';
import type { AlignedSentence } from '../read/links/pair.js';
import type { ReadOptions } from '../read/options.js';
import { linesOf } from '../read/text.js';
import type { Alignment } from '../tree/alignment.js';
import type { Annotation, Sentence } from '../tree/sentence.js';
import type { Io } from './command.js';
import { UsageError } from './usage.js';

/** A path, or standard input when there is none or it is `-`. */
type Input = string | undefined;

export const isStdin = (input: Input): input is undefined | '-' => input === undefined || input === '-';

/** What messages call an input. */
export const nameOf = (input: Input): string => (isStdin(input) ? '<stdin>' : input);

const takenStreams = new WeakSet<object>();

export function sourceOf(io: Io, input: Input): Source {
  if (!isStdin(input)) return input;
  if (takenStreams.has(io.stdin)) throw new UsageError('only one input can come from standard input');
  takenStreams.add(io.stdin);
  return io.stdin;
}

/** An input's decoded lines without their ends, as they arrive. */
export async function* inputLines(io: Io, input: Input): AsyncGenerator<string> {
  for await (const lines of streamText(sourceOf(io, input), nameOf(input))) yield* linesOf(lines);
}

/** An input's sentences, as they arrive. */
export const inputSentences = (io: Io, input: Input, options: ReadOptions): AsyncGenerator<Sentence> =>
  readSentences(sourceOf(io, input), { file: nameOf(input), ...options });

export async function allSentences(io: Io, input: Input, options: ReadOptions): Promise<Sentence[]> {
  const sentences: Sentence[] = [];
  for await (const sentence of inputSentences(io, input, options)) sentences.push(sentence);
  return sentences;
}

/** An input's sentences with their links, as they arrive. Links that do not fit are an error at the end. */
export async function* alignedSentences(
  io: Io,
  input: Input,
  align: string,
  options: ReadOptions,
): AsyncGenerator<AlignedSentence> {
  const { withLinks } = await import('../read/links/pair.js');
  const [sentences, lines] = [inputSentences(io, input, options), inputLines(io, align)];
  const blanksAreSpare =
    isOnDisk(input) && isOnDisk(align) ? () => haveEqualCounts(io, input, align, options) : undefined;
  yield* withLinks(sentences, lines, { file: nameOf(align), onWarning: options.onWarning, blanksAreSpare });
}

/** Unlike a pipe, such an input can be read twice. */
export function isOnDisk(input: Input): input is string {
  return !isStdin(input) && existsSync(input) && statSync(input).isFile();
}

/** Whether there are as many sentences as lines of links that are not blank. */
async function haveEqualCounts(
  io: Io,
  file: string,
  align: string,
  { needs }: ReadOptions,
): Promise<boolean> {
  const { linkRows } = await import('../read/links/reader.js');
  let surplus = 0;
  for await (const blocks of readBlocks(file, { file, needs })) surplus += blocks.length;
  for await (const { isBlank } of linkRows(inputLines(io, align), { file: align })) if (!isBlank) surplus--;
  return surplus === 0;
}

export interface NumberedSentence {
  /** From 1. */
  readonly number: number;
  readonly sentence: Sentence;
  readonly alignment?: Alignment;
}

/** An input's sentences as they arrive, with their links if there are any. */
export async function* numberedSentences(
  io: Io,
  { input, align }: { readonly input?: string; readonly align?: string },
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

/** What an input must have to serve all of these. */
export const mostDemanding = (users: readonly { readonly needs: Annotation }[]): Annotation | undefined =>
  (['tree', 'tags', 'words'] as const).find((annotation) => users.some(({ needs }) => needs === annotation));

/** The files to learn from, each of which needs its own links. */
export function inputsFor(files: readonly string[], align: readonly string[]): readonly string[] {
  const inputs = files.length > 0 ? files : ['-'];
  if (inputs.length !== align.length) {
    throw new UsageError(`give one --align for each file, not ${align.length} for ${inputs.length}`);
  }
  return inputs;
}
