import type { Weights } from '../grammar/weights.js';

/** How weights are applied. It belongs to their format version, so that stored weights keep their meaning. */
export interface Policy {
  /** How far weights may lower a rule's log odds. */
  readonly mostDoubt: number;
  /** How many words past the parser's end to look for a fuzzy part's real one. */
  readonly reach: number;
  /** What an end scores before any weights, by the phrases and the words between it and the parser's. */
  readonly priorOf: (steps: number, words: number) => number;
  /** A subject that runs on past a colon or into a new clause is the parser's mistake, and too rare for weights to learn. */
  readonly costOfAStop: number;
  readonly mostEnds: number;
  readonly leastEndProbability: number;
  /** Whether the ends past those two limits are kept, for the lattice to offer where they are cheap. */
  readonly keepsSpares: boolean;
  /** Whether the likeliest end keeps the rule's whole score, so that doubt about the end does not stop the move. */
  readonly liftsEnds: boolean;
}

const POLICIES: Record<Weights['version'], Policy> = {
  1: {
    mostDoubt: 3,
    reach: 14,
    priorOf: (steps, words) => -1.5 * steps - 0.1 * words,
    costOfAStop: 0,
    mostEnds: 7,
    leastEndProbability: 0.026,
    keepsSpares: false,
    liftsEnds: false,
  },
  2: {
    mostDoubt: Infinity,
    reach: 16,
    priorOf: (steps, words) => -0.7 * Math.min(steps, 3) - 0.3 * Math.log1p(words),
    costOfAStop: 4,
    mostEnds: 5,
    leastEndProbability: 0.02,
    keepsSpares: true,
    liftsEnds: true,
  },
};

/** A grammar without weights has only its priors, which version 1 trusts more. */
export const policyOf = (weights: Weights | undefined): Policy => POLICIES[weights?.version ?? 1];
