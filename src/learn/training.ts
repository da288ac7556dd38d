import { TartibError } from '../error.js';
import { checkAlignments } from '../read/alignments.js';
import type { Alignment } from '../tree/alignment.js';
import type { Sentence } from '../tree/sentence.js';
import { Fields } from './fields.js';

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

/** Mulberry32: numbers from 0 to 1 that are the same in every run. */
export function seededRandom(seed: number): () => number {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let bits = Math.imul(seed ^ (seed >>> 15), seed | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
}

export const rounded = (value: number): number => Number(value.toFixed(3));
