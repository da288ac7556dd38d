import type { Match } from '../match/match.js';
import { endOf, startOf, type RuleMatch } from '../match/rule-match.js';
import type { Span } from '../tree/sentence.js';

/** A match with its score. If it has a fuzzy part, that part has one of its possible ends. */
export interface ScoredMatch extends RuleMatch, Span {
  readonly score: number;
  /** What the score holds beyond the log odds. */
  readonly lift: number;
  /** As users see it. */
  readonly shown: Match;
}

/** A match with each end that is on offer, of which a path takes one or none. Its span covers them all. */
export interface MatchEnds extends Span {
  /** As the parser has it. */
  readonly parsed: RuleMatch;
  /** Just one, if it has no fuzzy part. */
  readonly ends: readonly ScoredMatch[];
  /** Ends that are too unlikely to be combined with other matches, and are offered only where they are cheap. */
  readonly spares: readonly ScoredMatch[];
}

const NO_SPARES: readonly ScoredMatch[] = [];

export function scored(match: RuleMatch, score: number, probability: number, lift = 0): ScoredMatch {
  const { rule, node, parts, action, shifted, matrix } = match;
  const placed = [];
  for (const item of action.order) if (typeof item === 'number') placed.push(parts[item]);
  const shown = { rule: rule.name, parts: placed, probability };
  const [start, end] = [startOf(match), endOf(match)];
  return { rule, node, parts, action, shifted, matrix, start, end, score, lift, shown };
}

export function withEnds(parsed: RuleMatch, ends: readonly ScoredMatch[], spares = NO_SPARES): MatchEnds {
  let end = 0;
  for (const one of ends) end = Math.max(end, one.end);
  return { start: startOf(parsed), end, parsed, ends, spares };
}
