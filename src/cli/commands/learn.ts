import { TartibError } from '../../common/error.js';
import { learnDistortion } from '../../learn/distortion/learn.js';
import type { LearnerKind } from '../../learn/limits.js';
import { learnPos } from '../../learn/pos/learn.js';
import { learnRipper } from '../../learn/ripper/learn.js';
import type { TrainingOptions } from '../../learn/training.js';
import type { LearnedModel } from '../../models/model.js';
import { serializeModel } from '../../models/file.js';
import { ripperTable } from '../../models/ripper/table.js';
import { counted } from '../../common/counted.js';
import type { Alignment } from '../../tree/alignment.js';
import type { Annotation, Sentence } from '../../tree/sentence.js';
import type { Io } from '../command.js';
import { alignedSentences, inputsFor, nameOf } from '../inputs.js';
import { Messages } from '../messages.js';
import { withOutput, writeOutput } from '../output.js';
import { TrainingCorpus } from '../training-corpus.js';

/** The other flags are the learner's own options. */
interface Flags {
  readonly align: readonly string[];
  readonly output?: string;
  readonly strict?: boolean;
  readonly quiet?: boolean;
}

type Learner = (sentences: Sentence[], alignments: Alignment[], options: TrainingOptions) => LearnedModel;

export const runPos = command('pos', learnPos, 'tags');
export const runRipper = command('ripper', learnRipper, 'tree');
export const runDistortion = command('distortion', learnDistortion, 'words');

function command(
  kind: LearnerKind,
  learn: Learner,
  needs: Annotation,
): (io: Io, files: string[], flags: Flags) => Promise<void> {
  return async (io, files, flags) => {
    const { align, output, strict, quiet, ...options } = flags;
    const inputs = inputsFor(files, align);
    const messages = new Messages(io, { quiet });
    // The output is opened first, so that a bad path does not cost a whole training run.
    const model = await withOutput(io, { output, inputs: [...inputs, ...align] }, async (write) => {
      const corpus = new TrainingCorpus(kind);
      const { sentences, alignments } = corpus;
      const reading = { needs, strict, onWarning: messages.warn };
      for (const [index, file] of inputs.entries()) {
        for await (const { sentence, alignment } of alignedSentences(io, file, align[index], reading)) {
          corpus.add(sentence, alignment);
          messages.progress(`reading sentence ${sentences.length}`);
        }
      }
      const model = learn(sentences, alignments, {
        ...options,
        onProgress: (status) => messages.progress(status),
      });
      messages.note(`Learned ${contentsOf(model)} from ${counted(sentences.length, 'sentence')}.`);
      await write(serializeModel(model));
      return model;
    }).finally(() => messages.endProgress());

    if (model.kind !== 'distortion' && model.rules.length === 0) {
      const reason = 'no reordering is regular enough to make a rule; add sentences, or lower --threshold';
      messages.warn(new TartibError(reason, { file: nameOf(inputs[0]) }));
    } else if (model.kind === 'ripper' && output !== undefined && output !== '-' && !quiet) {
      await writeOutput(io, { inputs: [] }, ripperTable(model));
    }
  };
}

const contentsOf = (model: LearnedModel): string =>
  model.kind === 'distortion'
    ? `the steps of ${counted(model.words.length, 'word')} and ${counted(model.pairs.length, 'pair')}`
    : counted(model.rules.length, 'rule');
