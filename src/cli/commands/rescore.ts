import type { Weights } from '../../grammar/weights.js';
import { diagnoseModel } from '../../models/diagnose.js';
import type { LearnedModel } from '../../models/model.js';
import { Rescorer } from '../../moses/rescore/rescorer.js';
import { distortionFeatures, targetOrderFeature } from '../../moses/rescore/feature-functions.js';
import { Reorderer } from '../../reorder/reorderer.js';
import type { Io } from '../command.js';
import { Messages } from '../messages.js';
import { withOutput } from '../output.js';
import { loaderFor, type Loader } from '../loader.js';
import { allSentences, inputLines, nameOf, mostDemanding } from '../inputs.js';
import { diagnose, SAMPLE_SIZE } from '../diagnose.js';
import { fromFlags, UsageError } from '../usage.js';

interface Flags {
  readonly source: string;
  readonly model?: readonly string[];
  readonly grammar?: string;
  readonly scheme?: string;
  readonly output?: string;
  readonly strict?: boolean;
}

export async function run(io: Io, input: string | undefined, flags: Flags): Promise<void> {
  const { source, model: paths = [], output, strict } = flags;
  const { warn } = new Messages(io);
  const loader = loaderFor(io);
  const learned: LearnedModel[] = [];
  const weights: Weights[] = [];
  for (const path of paths) {
    const model = await loader.model(path);
    if (model.kind === 'weights') weights.push(model);
    else learned.push(model);
  }
  const wantsGrammar = flags.grammar !== undefined || weights.length > 0 || learned.length === 0;
  const byGrammar = wantsGrammar ? await grammarReorderer(flags, weights, loader) : undefined;
  const functions = learned.map((model) =>
    model.kind === 'distortion' ? distortionFeatures(model) : targetOrderFeature(new Reorderer({ model })),
  );
  if (byGrammar) functions.push(targetOrderFeature(byGrammar));

  await withOutput(io, { output, inputs: [input, source, ...loader.paths] }, async (write) => {
    const needs = mostDemanding(functions);
    const sentences = await allSentences(io, source, { needs, strict, onWarning: warn });
    if (byGrammar) diagnose(byGrammar, sentences, warn);
    for (const model of learned) diagnoseModel(model, sentences.slice(0, SAMPLE_SIZE)).forEach(warn);

    const rescorer = new Rescorer(functions, sentences, warn);
    let line = 0;
    for await (const text of inputLines(io, input)) {
      await write(`${rescorer.rescore(text, { file: nameOf(input), line: ++line })}\n`);
    }
  });
}

async function grammarReorderer(
  { grammar: name, scheme }: Flags,
  weights: Weights[],
  loader: Loader,
): Promise<Reorderer> {
  if (weights.length > 1)
    throw new UsageError('a grammar takes one file of weights, and --model names several');
  const grammar = name === undefined ? undefined : await loader.grammar(name);
  return fromFlags(() => new Reorderer({ grammar, model: weights[0], scheme }));
}
