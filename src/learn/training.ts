import {
  checkArray,
  checkFunction,
  checkLinkLists,
  checkOptions,
  checkSentence,
} from '../common/arguments.js';
import { TartibError } from '../common/error.js';
import { Fields } from '../models/fields.js';
import { checkAlignments } from '../read/alignments.js';
import type { Alignment } from '../tree/alignment.js';
import type { Sentence } from '../tree/sentence.js';

export interface TrainingOptions {
  /** Told often what the learner is doing, in a few words. */
  readonly onProgress?: (status: string) => void;
}

/** Gives the links to learn from, which for a failed parse are none. */
export function checkCorpus(
  sentences: readonly Sentence[],
  given: readonly Alignment[],
  caller = 'learnWeights',
): Alignment[] {
  checkArray(sentences, `${caller}: sentences`, 'an array of sentences', checkSentence);
  checkLinkLists(given, `${caller}: alignments`);
  const alignments = checkAlignments(given, sentences);
  if (alignments.every((links) => links.length === 0)) {
    throw new TartibError('there is nothing to learn from: no sentence has a link', {
      file: sentences[0]?.origin.file,
    });
  }
  return alignments;
}

/** Fills in defaults. Options are read as a model's fields are, so that no learner writes a file it could not read. */
export function optionFields(caller: string, options: TrainingOptions, defaults: object): Fields {
  checkOptions(options, caller, [...Object.keys(defaults), 'onProgress']);
  if (options.onProgress !== undefined) checkFunction(options.onProgress, `${caller}: onProgress`);
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return new Fields({ ...defaults, ...Object.fromEntries(given) }, () => ({}));
}

export const rounded = (value: number): number => Number(value.toFixed(3));
