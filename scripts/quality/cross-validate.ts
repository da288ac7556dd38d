import { crossValidationFolds } from './documents.js';
import {
  evaluate,
  Reorderer,
  type AlignedCorpus,
  type Evaluation,
  type ReordererOptions,
  type Reordering,
} from '../../src/index.js';

export const FOLDS = 5;

/** Learns from some corpora, and says how to reorder with the result. */
export type Method = (training: AlignedCorpus[]) => ReordererOptions;

/** Reorders each sentence of each corpus with what `method` learned without its document, in any parse. */
export function crossValidate(corpora: readonly AlignedCorpus[], method: Method): Reordering[][] {
  const all = corpora.flatMap(({ sentences }) => sentences);
  const folds = new Map(crossValidationFolds(all, FOLDS).map((fold, index) => [all[index], fold]));
  const reorderers = Array.from({ length: FOLDS }, (_, heldOut) => {
    const training = corpora.map((corpus) => {
      const isKept = (_: unknown, index: number): boolean => folds.get(corpus.sentences[index]) !== heldOut;
      return {
        ...corpus,
        sentences: corpus.sentences.filter(isKept),
        alignments: corpus.alignments.filter(isKept),
      };
    });
    return new Reorderer(method(training));
  });
  return corpora.map(({ sentences }) =>
    sentences.map((sentence) => reorderers[folds.get(sentence)!].reorder(sentence)),
  );
}

/** The figures of a method that learns from one corpus. */
export const crossValidateOne = (
  corpus: AlignedCorpus,
  method: (training: AlignedCorpus) => ReordererOptions,
): Evaluation => evaluate(crossValidate([corpus], ([training]) => method(training))[0], corpus.alignments);
