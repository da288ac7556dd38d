import { join } from 'node:path';
import { evaluate, type Evaluation } from '../src/evaluate/evaluate.js';
import { crossValidationFolds } from './folds.js';
import { compareSpans } from '../src/evaluate/spans.js';
import { learnWeights } from '../src/learn/weights/learn.js';
import { Reorderer } from '../src/reorder/reorderer.js';
import { sentenceId, type Sentence } from '../src/tree/sentence.js';
import { FOLDS, readAligned } from './cross-validate.js';

/** The gold file comes first. */
export const PUD_FILES = {
  'ar-en': ['ar.gold', 'ar.stanford', 'ar.udpipe', 'ar.crossval'],
  'en-ar': ['en.gold'],
};

export interface Quality {
  readonly evaluation: Evaluation;
  /** For matrix subjects with the right label and verb. */
  readonly spans: { readonly recall: number; readonly candidates: number };
}

/** Fits weights as the shipped ones are fitted, and scores each file's sentences with those that never saw their document. */
export function crossValidateWeights(
  folder: string,
  grammar: keyof typeof PUD_FILES,
): Record<string, Quality> {
  const corpora = PUD_FILES[grammar].map((name) => readAligned(join(folder, name)));
  const gold = corpora[0].sentences;
  const folds = new Map(
    crossValidationFolds(gold, FOLDS).map((fold, index) => [sentenceId(gold[index]), fold]),
  );
  const foldOf = (sentence: Sentence): number => folds.get(sentenceId(sentence))!;

  const reorderers = Array.from({ length: FOLDS }, (_, heldOut) => {
    const training = corpora.map(({ sentences, alignments }) => ({
      sentences: sentences.filter((sentence) => foldOf(sentence) !== heldOut),
      alignments: alignments.filter((_, index) => foldOf(sentences[index]) !== heldOut),
      gold,
    }));
    return new Reorderer({ model: learnWeights(training, { grammar }) });
  });

  const qualities = corpora.map(({ sentences, alignments }): Quality => {
    const reorderings = sentences.map((sentence) => reorderers[foldOf(sentence)].reorder(sentence));
    const reports = reorderers.map(({ grammarProposer }, fold) =>
      compareSpans(
        sentences.filter((sentence) => foldOf(sentence) === fold),
        gold,
        grammarProposer!,
        'fuzzy',
      ),
    );
    const counts = reports.map(({ matrix }) => matrix.correct + matrix.long + matrix.short);
    const mean = (key: 'recall' | 'candidates'): number =>
      reports.reduce((sum, report, fold) => sum + report[key] * counts[fold], 0) /
      counts.reduce((a, b) => a + b);
    return {
      evaluation: evaluate(reorderings, alignments),
      spans: { recall: mean('recall'), candidates: mean('candidates') },
    };
  });
  return Object.fromEntries(PUD_FILES[grammar].map((name, index) => [name, qualities[index]]));
}
