import type { Grammar } from '../grammar/grammar.js';
import type { Boundaries } from '../match/boundaries.js';
import type { RuleMode } from '../match/mode.js';
import { constituentSpans, paperEnds } from '../match/paper-ends.js';
import { endOf, fuzzyPart, startOf, withFuzzyEnd, type RuleMatch } from '../match/rule-match.js';
import type { Span } from '../tree/sentence.js';
import { byEvidence } from './by-evidence.js';
import { scored, withEnds, type MatchEnds, type ScoredMatch } from './scored-match.js';

/** What sets the modes apart: the ends on offer for each match of a sentence, and how good each is. */
export type Weighing = (boundaries: Boundaries) => (match: RuleMatch) => MatchEnds;

export function weighingFor(mode: RuleMode, grammar: Grammar): Weighing {
  if (mode === 'fuzzy') return byEvidence(grammar);
  return mode === 'span' ? withPaperEnds : () => (match) => withEnds(match, [forced(match)]);
}

/** Of two matches that exclude each other, the one that ends first is forced, and the same one in every mode. */
const forced = (match: RuleMatch): ScoredMatch =>
  scored(match, 1 + 1e-3 / Math.sqrt(endOf(match) + 1 / (2 + startOf(match))), match.rule.probability);

/** Other ends are never forced, and score the less the further off, so that they are dropped first. */
const withPaperEnds: Weighing = (boundaries) => {
  let constituents: Span[] | undefined;
  return (match) => {
    const ends = [forced(match)];
    const part = fuzzyPart(match);
    if (!part) return withEnds(match, ends);
    for (const end of paperEnds(part, (constituents ??= constituentSpans(boundaries.analysis)))) {
      if (end === part.end || !boundaries.mayEndAt(end, match, part)) continue;
      ends.push(scored(withFuzzyEnd(match, end), -1e-3 * Math.abs(end - part.end), match.rule.probability));
    }
    return withEnds(match, ends);
  };
};
