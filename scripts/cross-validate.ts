import { basename } from 'node:path';
import { evaluate, type Evaluation } from '../src/evaluate/evaluate.js';
import { crossValidationFolds } from './folds.js';
import { readText } from '../src/node.js';
import { alignmentsFor } from '../src/read/alignments.js';
import { parseSentences } from '../src/read/sentences.js';
import { Reorderer, type ReordererOptions } from '../src/reorder/reorderer.js';
import type { Alignment } from '../src/tree/alignment.js';
import type { Sentence } from '../src/tree/sentence.js';

export const FOLDS = 5;

export type Method = (sentences: Sentence[], alignments: Alignment[], grammar: string) => ReordererOptions;

export function readAligned(name: string): { sentences: Sentence[]; alignments: Alignment[] } {
  const sentences = parseSentences(readText(`${name}.conllu`), { file: `${name}.conllu` });
  return {
    sentences,
    alignments: alignmentsFor(sentences, readText(`${name}.align`), { file: `${name}.align` }),
  };
}

/** Scores each sentence of NAME.conllu with what `method` learned from the other documents and NAME.align. */
export function crossValidate(name: string, method: Method): Evaluation {
  const { sentences, alignments } = readAligned(name);
  const grammar = basename(name).startsWith('en') ? 'en-ar' : 'ar-en';
  const folds = crossValidationFolds(sentences, FOLDS);
  const reorderers = Array.from({ length: FOLDS }, (_, heldOut) => {
    const training = <T>(items: T[]): T[] => items.filter((_, index) => folds[index] !== heldOut);
    return new Reorderer(method(training(sentences), training(alignments), grammar));
  });
  const reorderings = sentences.map((sentence, index) => reorderers[folds[index]].reorder(sentence));
  return evaluate(reorderings, alignments);
}
