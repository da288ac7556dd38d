import { serializeModel } from '../../learn/model.js';
import { learnWeights } from '../../learn/weights/learn.js';
import type { AlignedCorpus } from '../../learn/weights/observe.js';
import type { Io } from '../command.js';
import type { ReordererFlags } from '../flags.js';
import { alignedCorpus, allSentences, inputsFor } from '../inputs.js';
import { Messages } from '../messages.js';
import { withOutput } from '../output.js';
import { diagnose, Loader } from '../reorderer.js';
import { UsageError } from '../usage.js';

interface Flags extends Pick<ReordererFlags, 'grammar' | 'scheme'> {
  readonly align: readonly string[];
  readonly gold?: readonly string[];
  readonly output?: string;
  readonly strict?: boolean;
  readonly quiet?: boolean;
}

export async function run(io: Io, files: string[], flags: Flags): Promise<void> {
  const { align, gold = [], scheme, output, strict } = flags;
  const inputs = inputsFor(files, align);
  if (gold.length > 1 && gold.length !== inputs.length) {
    throw new UsageError(
      `give one --gold for all files or one for each, not ${gold.length} for ${inputs.length}`,
    );
  }
  const loader = new Loader();
  const reorderer = await loader.reorderer(flags);
  const messages = new Messages(io, flags);
  const reading = { strict, onWarning: messages.warn };

  await withOutput(io, { output, inputs: [...inputs, ...align, ...gold, ...loader.paths] }, async (write) => {
    const truths = [];
    for (const file of gold) truths.push(await allSentences(io, file, reading));
    const corpora: AlignedCorpus[] = [];
    for (const [index, file] of inputs.entries()) {
      const corpus = await alignedCorpus(io, file, align[index], reading);
      diagnose(reorderer, corpus.sentences, messages.warn);
      corpora.push({ ...corpus, gold: truths[index] ?? truths[0] });
    }
    const { grammar } = reorderer.grammarProposer!;
    const weights = learnWeights(corpora, {
      grammar,
      scheme,
      onProgress: (status) => messages.progress(status),
    });
    const count = corpora.reduce((sum, { sentences }) => sum + sentences.length, 0);
    messages.note(`Fitted the weights of "${grammar.name}" on ${count} sentence${count === 1 ? '' : 's'}.`);
    await write(serializeModel(weights));
  }).finally(() => messages.endProgress());
}
