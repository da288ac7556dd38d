import {
  checkArray,
  checkLinkLists,
  checkOneOf,
  checkOptions,
  checkReordering,
  checkSentence,
} from '../common/arguments.js';
import { TartibError } from '../common/error.js';
import { checkAlignments } from '../read/alignments.js';
import type { Reordering } from '../reorder/reordering.js';
import type { Alignment } from '../tree/alignment.js';
import type { Sentence } from '../tree/sentence.js';
import { Scorecard, type Evaluation } from './scorecard.js';
import { tally } from './tally.js';

export type { Evaluation };

export interface EvaluateOptions {
  /** The sentences that the links lead to, for word-order BLEU. */
  readonly targets?: readonly Sentence[];
  /** Whether to list the crossings that are left, by construction. */
  readonly misses?: boolean;
}

/** Scores reorderings against word alignments. */
export function evaluate(
  reorderings: readonly Reordering[],
  alignments: readonly Alignment[],
  options: EvaluateOptions = {},
): Evaluation {
  checkArray(reorderings, 'evaluate: reorderings', 'an array of reorderings', checkReordering);
  checkLinkLists(alignments, 'evaluate: alignments');
  checkOptions(options, 'evaluate', ['targets', 'misses']);
  const { targets, misses = false } = options;
  checkOneOf(misses, 'evaluate: misses', [true, false]);
  if (targets !== undefined) {
    checkArray(targets, 'evaluate: targets', 'an array of sentences', checkSentence);
    checkTargetCount(targets.length, reorderings.length, targets[0]?.origin.file);
  }
  const usable = checkAlignments(
    alignments,
    reorderings.map(({ sentence }) => sentence),
  );

  const scorecard = new Scorecard({ misses });
  reorderings.forEach((reordering, index) => {
    scorecard.add(tally(reordering, usable[index], { target: targets?.[index], misses }));
  });
  return scorecard.evaluation();
}

export function checkTargetCount(targets: number, sources: number, file?: string): void {
  if (targets === sources) return;
  throw new TartibError(`the target text has ${targets} sentences, but the source has ${sources}`, { file });
}
