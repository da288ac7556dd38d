import { isRecord } from '../common/arguments.js';
import { BlockReader, parseBlock } from '../read/blocks.js';
import { checkedOptions, type ReadOptions } from '../read/options.js';
import type { Block } from '../read/splitter.js';
import type { Sentence } from '../tree/sentence.js';
import { pathOf } from './path.js';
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
export async function* readSentences(
  source: Source | URL,
  options: ReadOptions = {},
): AsyncGenerator<Sentence> {
  const input = isStream(source)
    ? source
    : pathOf(source, 'readSentences: source', 'a path, a file URL or a stream');
  const checked = checkedOptions(options, 'readSentences');
  const named = { ...checked, file: checked.file ?? (typeof input === 'string' ? input : '<stream>') };
  for await (const blocks of readBlocks(input, named)) {
    for (const block of blocks) yield parseBlock(block, named);
  }
}

/** An array of chunks serves too. */
const isStream = (source: unknown): source is Exclude<Source, string> =>
  Array.isArray(source) ||
  (isRecord(source) &&
    !ArrayBuffer.isView(source) &&
    (Symbol.asyncIterator in source || Symbol.iterator in source));
