import type { RuleMode } from '../match/mode.js';
import type { Annotation, Sentence, Word } from '../tree/sentence.js';
import type { Move } from './move.js';

/** What a grammar or a learned model proposes for one sentence. */
export interface Moves {
  readonly all: readonly Move[];
  /** Those that could be in the best order, where they are much quicker to find than all. */
  promising?(): readonly Move[];
  /** Words that rules add. They are numbered on from the sentence's own. */
  readonly inserted?: readonly Word[];
  /** Set when there were too many moves to offer them all. */
  readonly truncated?: boolean;
}

/** A grammar or a learned model, as the reorderer sees it. */
export interface Proposer {
  readonly needs: Annotation;
  /** Whether some rule inserts or deletes words, so that paths need not be permutations. */
  readonly edits?: boolean;
  /**
   * In `force` mode the sentence gets the compatible moves with the highest total score. `opt` and
   * `span` weight all paths equally, and use scores only to decide what to drop first; their best-scoring
   * order must be the forced one. In `fuzzy` mode, scores are log odds.
   */
  propose(sentence: Sentence, mode: RuleMode): Moves;
}
