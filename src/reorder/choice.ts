import type { Annotation, Sentence, Span, Word } from '../tree/sentence.js';
import type { Move } from '../lattice/move.js';

export const MODES = ['base', 'force', 'opt', 'span', 'fuzzy'] as const;
export type Mode = (typeof MODES)[number];
/** The modes in which something may move. */
export type RuleMode = Exclude<Mode, 'base'>;

/** One place where one rule applies. A fuzzified part gives one match for each candidate span. */
export interface Match {
  readonly rule: string;
  /** The spans that the rule puts side by side, in their new order. */
  readonly parts: readonly NamedSpan[];
  /** How likely the rule is to apply here, and with these spans, if no other rule is in its way. */
  readonly probability: number;
}

export interface NamedSpan extends Span {
  readonly name: string;
  /** Set on the part whose right edge is one of several candidates. */
  readonly fuzzy?: boolean;
}

/** Another order for a span, and the matches that produce it. */
export interface Alternative extends Move {
  readonly matches: readonly Match[];
  readonly spares?: readonly Alternative[];
}

/** What a grammar or a learned model proposes for one sentence. */
export interface Choices {
  readonly alternatives: readonly Alternative[];
  /** Those that could be in the best order, where they are much quicker to find than all. */
  promising?(): readonly Alternative[];
  /** Words that rules add. They are numbered on from the sentence's own. */
  readonly inserted?: readonly Word[];
  /** Set when there were too many alternatives to offer them all. */
  readonly truncated?: boolean;
}

/** A grammar or a learned model, as the reorderer sees it. */
export interface Proposer {
  readonly needs: Annotation;
  /** Whether some rule inserts or deletes words, so that paths need not be permutations. */
  readonly edits?: boolean;
  /**
   * In `force` mode the sentence gets the compatible alternatives with the highest total score. `opt` and
   * `span` weight all paths equally, and use scores only to decide what to drop first; their best-scoring
   * order must be the forced one. In `fuzzy` mode, scores are log odds.
   */
  propose(sentence: Sentence, mode: RuleMode): Choices;
}

export const logOdds = (probability: number): number => Math.log(probability / (1 - probability));
export const sigmoid = (score: number): number => 1 / (1 + Math.exp(-score));
