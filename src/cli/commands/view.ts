import { basename } from 'node:path';
import { TartibError } from '../../common/error.js';
import { counted } from '../../common/counted.js';
import type { ReadOptions } from '../../read/options.js';
import type { Sentence, Span } from '../../tree/sentence.js';
import { MOST_SENTENCES } from '../../view/data.js';
import { renderPage, type PageEntry, type PageOptions } from '../../view/page.js';
import type { Io } from '../command.js';
import { Messages } from '../messages.js';
import { withOutput } from '../output.js';
import { loaderFor } from '../loader.js';
import { diagnose } from '../diagnose.js';
import {
  inputSentences,
  nameOf,
  mostDemanding,
  numberedSentences,
  type NumberedSentence,
} from '../inputs.js';
import { SentenceRanges } from '../ranges.js';
import { UsageError } from '../usage.js';
import { namesOf, rivalOf, type VersusFlags } from '../versus.js';

interface Flags extends VersusFlags, PageOptions {
  readonly align?: string;
  readonly target?: string;
  readonly sentences?: readonly Span[];
  readonly output?: string;
  readonly strict?: boolean;
}

export async function run(io: Io, input: string | undefined, flags: Flags): Promise<void> {
  const { align, target, output, strict, nbest, normalize, script } = flags;
  if (target !== undefined && align === undefined)
    throw new UsageError('--target needs --align, which links to it');
  const messages = new Messages(io);
  const loader = loaderFor(io);
  const rival = rivalOf(flags);
  const own = await loader.reorderer(flags);
  const versus = rival && (await loader.reorderer(rival));
  const reorderers = versus ? [own, versus] : [own];

  await withOutput(io, { output, inputs: [input, align, target, ...loader.paths] }, async (write) => {
    const options = { needs: mostDemanding(reorderers), strict, onWarning: messages.warn };
    const { picked, count } = await pick(io, input, flags, options);
    const sentences = picked.map(({ sentence }) => sentence);
    for (const reorderer of reorderers) diagnose(reorderer, sentences, messages.warn);
    const targets = target === undefined ? undefined : await targetsOf(io, target, picked, count);
    const entries = picked.map(({ sentence, number, alignment }): PageEntry => ({
      reordering: own.reorder(sentence),
      versus: versus?.reorder(sentence),
      target: targets?.get(number),
      number,
      alignment,
    }));
    const names = rival && namesOf(flags, rival);
    await write(renderPage(entries, { title: basename(nameOf(input)), names, nbest, normalize, script }));
  });
}

/** The sentences to show, and how many were read. */
async function pick(
  io: Io,
  input: string | undefined,
  { sentences: asked, align }: Flags,
  options: ReadOptions,
): Promise<{ picked: NumberedSentence[]; count: number }> {
  const ranges = new SentenceRanges(asked);
  // Links are checked against the whole file.
  const last = align === undefined ? ranges.last : Infinity;
  const file = nameOf(input);
  const picked: NumberedSentence[] = [];
  let count = 0;
  for await (const entry of numberedSentences(io, { input, align }, options)) {
    count = entry.number;
    if (ranges.has(count)) picked.push(entry);
    if (picked.length > MOST_SENTENCES) {
      const advice = `pick some, as with --sentences 1-${MOST_SENTENCES} or --sentences 7,120-150`;
      throw new TartibError(`a page shows at most ${MOST_SENTENCES} sentences; ${advice}`, { file });
    }
    if (count === last) break;
  }
  ranges.checkWithin(count, file);
  return { picked, count };
}

/** The translations of the picked sentences, by number. */
async function targetsOf(
  io: Io,
  path: string,
  picked: readonly NumberedSentence[],
  sourceCount: number,
): Promise<Map<number, Sentence>> {
  const wanted = new Set(picked.map(({ number }) => number));
  const targets = new Map<number, Sentence>();
  let [number, count] = [0, 0];
  for await (const sentence of inputSentences(io, path, { needs: 'words' })) {
    if (wanted.has(++number)) targets.set(number, sentence);
    // Blank lines after the last sentence stand for none.
    if (number <= sourceCount || sentence.words.length > 0) count = number;
  }
  if (count === sourceCount) return targets;
  const counts = `${counted(count, 'sentence')}, but the source has ${sourceCount}`;
  throw new TartibError(`the target text has ${counts}`, { file: nameOf(path) });
}
