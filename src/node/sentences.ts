import { BlockReader, parseBlock } from '../read/blocks.js';
import type { ReadOptions } from '../read/options.js';
import type { Block } from '../read/splitter.js';
import type { Sentence } from '../tree/sentence.js';
import { streamText, type Source } from './text.js';

/** The sentences of an input as text, a few dozen at a time. */
export async function* readBlocks(
  source: Source,
  options: ReadOptions & { readonly file: string },
): AsyncGenerator<Block[]> {
  const reader = new BlockReader(options);
  for await (const lines of streamText(source, options.file, () => reader.linesRead))
    yield* reader.read(lines, false);
  yield* reader.read('', true);
}

/** Reads a file or a stream as `parseSentences` reads text, in flat memory, decoded as by `readText`. */
export async function* readSentences(source: Source, options: ReadOptions = {}): AsyncGenerator<Sentence> {
  const named = { ...options, file: options.file ?? (typeof source === 'string' ? source : '<stream>') };
  for await (const blocks of readBlocks(source, named)) {
    for (const block of blocks) yield parseBlock(block, named);
  }
}
