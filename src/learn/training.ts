import { TartibError } from '../error.js';
import { Fields } from '../models/fields.js';
import { checkAlignments } from '../read/alignments.js';
import type { Alignment } from '../tree/alignment.js';
import type { Sentence } from '../tree/sentence.js';

export interface TrainingOptions {
  /** Told often what the learner is doing, in a few words. */
  readonly onProgress?: (status: string) => void;
}

export function checkCorpus(sentences: readonly Sentence[], alignments: readonly Alignment[]): void {
  checkAlignments(alignments, sentences);
  if (alignments.every((links) => links.length === 0)) {
    throw new TartibError('there is nothing to learn from: no sentence has a link', {
      file: sentences[0]?.origin.file,
    });
  }
}

/** Fills in defaults. Options are read as a model's fields are, so that no learner writes a file it could not read. */
export function optionFields(options: object, defaults: object): Fields {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return new Fields({ ...defaults, ...Object.fromEntries(given) }, () => ({}));
}

export const rounded = (value: number): number => Number(value.toFixed(3));
