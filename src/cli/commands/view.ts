import { basename } from 'node:path';
import { TartibError } from '../../error.js';
import { checkAlignments, parseAlignments } from '../../read/alignments.js';
import type { ReadOptions } from '../../read/sentences.js';
import type { Sentence, Span } from '../../tree/sentence.js';
import { renderPage, type PageEntry, type PageOptions } from '../../view/page.js';
import type { Io } from '../command.js';
import type { ReordererFlags } from '../flags.js';
import { inputSentences, inputText, nameOf } from '../inputs.js';
import { Messages } from '../messages.js';
import { withOutput } from '../output.js';
import { diagnose, Loader } from '../reorderer.js';
import { UsageError } from '../usage.js';
import { MOST_SENTENCES } from './view.flags.js';

interface Flags extends ReordererFlags, PageOptions {
  readonly align?: string;
  readonly target?: string;
  readonly sentences?: readonly Span[];
  readonly output?: string;
  readonly strict?: boolean;
}

/** Holds the place of a sentence that is not shown, so that a whole corpus need not fit in memory. */
const SKIPPED: Sentence = { kind: 'flat', origin: {}, comments: [], words: [] };

export async function run(io: Io, input: string | undefined, flags: Flags): Promise<void> {
  const { align, target, output, strict } = flags;
  if (target !== undefined && align === undefined)
    throw new UsageError('--target needs --align, which links to it');
  const messages = new Messages(io);
  const loader = new Loader();
  const reorderer = await loader.reorderer(flags);

  await withOutput(io, { output, inputs: [input, align, target, ...loader.paths] }, async (write) => {
    const sentences = await pick(io, input, flags, {
      needs: reorderer.needs,
      strict,
      onWarning: messages.warn,
    });
    diagnose(
      reorderer,
      sentences.filter((sentence) => sentence !== SKIPPED),
      messages.warn,
    );
    const translations = await translationsOf(io, sentences, flags);
    const entries = sentences.flatMap((sentence, index): PageEntry[] =>
      sentence === SKIPPED
        ? []
        : [{ reordering: reorderer.reorder(sentence), number: index + 1, ...translations(index) }],
    );
    await write(renderPage(entries, { ...flags, title: basename(nameOf(input)) }));
  });
}

async function pick(
  io: Io,
  input: string | undefined,
  flags: Flags,
  options: ReadOptions,
): Promise<Sentence[]> {
  const { sentences: ranges = [{ start: 0, end: Infinity }] } = flags;
  // Links are checked against the length of the whole file.
  const last = flags.align === undefined ? Math.max(...ranges.map(({ end }) => end)) : Infinity;
  const file = nameOf(input);
  const sentences: Sentence[] = [];
  let picked = 0;
  for await (const sentence of inputSentences(io, input, options)) {
    const isPicked = ranges.some(({ start, end }) => start <= sentences.length && sentences.length < end);
    if (isPicked && ++picked > MOST_SENTENCES) {
      const advice = `pick some, as with --sentences 1-${MOST_SENTENCES} or --sentences 7,120-150`;
      throw new TartibError(`a page shows at most ${MOST_SENTENCES} sentences; ${advice}`, { file });
    }
    if (sentences.push(isPicked ? sentence : SKIPPED) === last) break;
  }
  const beyond = flags.sentences?.find(({ start }) => start >= sentences.length);
  if (!beyond) return sentences;
  throw new TartibError(`there is no sentence ${beyond.start + 1}; the last is ${sentences.length}`, {
    file,
  });
}

/** Reads the links and the target text, and gives those of a sentence by its index. */
async function translationsOf(
  io: Io,
  sentences: readonly Sentence[],
  flags: Flags,
): Promise<(index: number) => Pick<PageEntry, 'alignment' | 'target'>> {
  if (flags.align === undefined) return () => ({});
  const origin = { file: nameOf(flags.align) };
  const all = parseAlignments(await inputText(io, flags.align), origin);
  const alignments = all.map((links, index) => (sentences[index] === SKIPPED ? [] : links));
  checkAlignments(alignments, sentences, origin);

  const targets =
    flags.target === undefined ? undefined : await pick(io, flags.target, flags, { needs: 'words' });
  if (targets && targets.length !== sentences.length) {
    const counts = `${targets.length} sentence${targets.length === 1 ? '' : 's'}, but the source has ${sentences.length}`;
    throw new TartibError(`the target text has ${counts}`, { file: nameOf(flags.target) });
  }
  return (index) => ({ alignment: alignments[index], target: targets?.[index] });
}
