import { unpairable } from '../../evaluate/gold-pairs.js';
import { learnWeights } from '../../learn/weights/learn.js';
import type { AlignedCorpus } from '../../learn/weights/observe.js';
import { Sample } from '../../learn/weights/sample.js';
import { serializeModel } from '../../models/file.js';
import type { AlignedSentence } from '../../read/links/pair.js';
import { copyOf } from '../../tree/copy.js';
import { isSound, sentenceId, type Sentence } from '../../tree/sentence.js';
import type { Io } from '../command.js';
import type { ReordererFlags } from '../flags.js';
import { alignedSentences, inputSentences, inputsFor } from '../inputs.js';
import { Messages } from '../messages.js';
import { withOutput } from '../output.js';
import { loaderFor } from '../loader.js';
import { diagnosed } from '../diagnose.js';
import { UsageError } from '../usage.js';

interface Flags extends Pick<ReordererFlags, 'grammar' | 'scheme'> {
  readonly align: readonly string[];
  readonly gold?: readonly string[];
  readonly importance?: readonly number[];
  readonly translated?: readonly string[];
  readonly only?: readonly string[];
  readonly output?: string;
  readonly strict?: boolean;
  readonly quiet?: boolean;
}

/** A sentence of the sample, with the number of its file and its place there. */
interface Sampled extends Pick<AlignedSentence, 'sentence' | 'alignment'> {
  readonly input: number;
  readonly place: number;
}

export async function run(io: Io, files: string[], flags: Flags): Promise<void> {
  const { align, gold = [], importance = [], translated = [], scheme, only, output, strict } = flags;
  const inputs = inputsFor(files, align);
  checkFlags(inputs, flags);
  const loader = loaderFor(io);
  const reorderer = await loader.reorderer(flags);
  const messages = new Messages(io, flags);
  const reading = { strict, onWarning: messages.warn };

  await withOutput(io, { output, inputs: [...inputs, ...align, ...gold, ...loader.paths] }, async (write) => {
    const sample = new Sample<Sampled>();
    const counts = inputs.map(() => 0);
    for (const [input, file] of inputs.entries()) {
      const aligned = alignedSentences(io, file, align[input], reading);
      for await (const one of diagnosed(aligned, ({ sentence }) => sentence, [reorderer], messages.warn)) {
        const { sentence, alignment } = one;
        const place = counts[input]++;
        sample.offer(sentence.words.length, () => ({ sentence: copyOf(sentence), alignment, input, place }));
      }
    }
    const { items } = sample;
    const shared = gold.length === 1 ? await goldFor(items, inputSentences(io, gold[0], reading)) : undefined;
    const corpora: AlignedCorpus[] = [];
    for (const [input, file] of inputs.entries()) {
      const own = items.filter((item) => item.input === input);
      if (own.length === 0 && counts[input] > 0) continue;
      const pair = gold.length > 1 ? await goldFor(own, inputSentences(io, gold[input], reading)) : shared;
      corpora.push({
        sentences: own.map(({ sentence }) => sentence),
        alignments: own.map(({ alignment }) => alignment),
        gold: pair?.(own, counts[input]),
        importance: importance[input],
        translated: translated.includes(file),
      });
    }
    const { grammar } = reorderer.grammarProposer!;
    const onProgress = (status: string): void => messages.progress(status);
    const weights = learnWeights(corpora, { grammar, scheme, only, onProgress });
    const fitted = only ? `the weights of ${only.join(', ')} in` : 'the weights of';
    const sampled = items.length < sample.count ? `a sample of ${items.length} of the ` : '';
    const sentences = `${sample.count} sentence${sample.count === 1 ? '' : 's'}`;
    messages.note(`Fitted ${fitted} "${grammar.name}" on ${sampled}${sentences}.`);
    await write(serializeModel(weights));
  }).finally(() => messages.endProgress());
}

function checkFlags(inputs: readonly string[], { gold = [], importance = [], translated = [] }: Flags): void {
  if (gold.length > 1 && gold.length !== inputs.length) {
    throw new UsageError(
      `give one --gold for all files or one for each, not ${gold.length} for ${inputs.length}`,
    );
  }
  if (importance.length > 0 && importance.length !== inputs.length)
    throw new UsageError(
      `give one --importance for each file, not ${importance.length} for ${inputs.length}`,
    );
  const stray = translated.find((file) => !inputs.includes(file));
  if (stray) throw new UsageError(`--translated names ${stray}, which is none of the files to learn from`);
}

/** Keeps only the gold trees that the sample may need. The result pairs those of one file, by id or else by place. */
async function goldFor(
  sampled: readonly Sampled[],
  trees: AsyncIterable<Sentence>,
): Promise<(own: readonly Sampled[], count: number) => Sentence[]> {
  const ids = new Set(sampled.map(({ sentence }) => sentenceId(sentence)));
  const places = new Set(sampled.map(({ place }) => place));
  const [byId, byPlace] = [new Map<string | undefined, Sentence>(), new Map<number, Sentence>()];
  let [total, haveIds, file] = [0, true, undefined as string | undefined];
  for await (const tree of trees) {
    const id = sentenceId(tree);
    file ??= tree.origin.file;
    haveIds &&= id !== undefined && !byId.has(id);
    const copy = (haveIds && ids.has(id)) || places.has(total) ? copyOf(tree) : undefined;
    if (copy && haveIds && ids.has(id)) byId.set(sentenceId(copy), copy);
    if (copy && places.has(total)) byPlace.set(total, copy);
    total++;
  }
  return (own, count) => {
    if (haveIds && own.every(({ sentence }) => !isSound(sentence) || byId.has(sentenceId(sentence))))
      return own.map(({ sentence }) => byId.get(sentenceId(sentence)) ?? sentence);
    if (total !== count) throw unpairable(total, count, file);
    return own.map(({ place }) => byPlace.get(place)!);
  };
}
