import { mapped, reals } from '../common/arrays.js';
import { logOdds, sigmoid } from '../common/odds.js';
import type { Grammar, Rule } from '../grammar/grammar.js';
import type { Boundaries } from '../match/boundaries.js';
import { fuzzyPart, withFuzzyEnd, type Part, type RuleMatch } from '../match/rule-match.js';
import { EndClues } from './end-clues.js';
import { Evidence } from './evidence.js';
import { lexemesOf } from './lexemes.js';
import { MatchClues } from './match-clues.js';
import { policyOf } from './policy.js';
import { possibleEnds, priorScore, rankEnds, type RankedEnd } from './ranked-ends.js';
import { scored, withEnds, type MatchEnds, type ScoredMatch } from './scored-match.js';
import { Scorer } from './scorer.js';

/** A guess that is this unlikely wherever its part ends is not worth ranking the ends for. */
const LEAST_SCORE_TO_FUZZIFY = -3.5;

interface Judge {
  readonly prior: number;
  readonly clues: MatchClues;
  readonly scorer: Scorer;
}

/** The weighing of `fuzzy` mode: a rule's own probability, and the weights of what the clues find. */
export function byEvidence(grammar: Grammar): (boundaries: Boundaries) => (match: RuleMatch) => MatchEnds {
  const { weights } = grammar;
  const policy = policyOf(weights);
  const lexemeOf = lexemesOf(grammar);
  const endScorer = new Scorer(weights?.edges);
  const endClues = new EndClues(endScorer);
  const judges = new Map<Rule, Judge>();
  const appoint = (rule: Rule): Judge => {
    const scorer = new Scorer(weights?.rules[rule.name]);
    const prior = logOdds(rule.probability) + (rule.eagerness ?? 0);
    const judge = { prior, clues: new MatchClues(rule, scorer), scorer };
    judges.set(rule, judge);
    return judge;
  };

  return (boundaries) => {
    const evidence = new Evidence(boundaries.analysis, lexemeOf);
    const gapScores = reals(boundaries.analysis.words.length + 1, NaN);
    const gapScore = (end: number): number => {
      if (Number.isNaN(gapScores[end])) {
        endClues.findInGap(evidence, end);
        gapScores[end] = endScorer.take();
      }
      return gapScores[end];
    };
    const likelyEnds = (match: RuleMatch, part: Part): RankedEnd[] => {
      const ends = possibleEnds(match, part, boundaries, policy);
      const scores: number[] = [];
      for (const end of ends) {
        const before = priorScore(part, end, boundaries, policy) + gapScore(end.end);
        endClues.findAtEnd(evidence, match.node, part, end);
        scores.push(before + endScorer.take());
      }
      return rankEnds(part, ends, scores, policy, policy.keepsSpares && !match.rule.speculative);
    };

    return (match) => {
      const { prior, clues, scorer } = judges.get(match.rule) ?? appoint(match.rule);
      clues.find(evidence, match);
      const score = prior + Math.max(scorer.take(), -policy.mostDoubt);
      const part = fuzzyPart(match);
      if (!part || score < LEAST_SCORE_TO_FUZZIFY)
        return withEnds(match, [scored(match, score, sigmoid(score))]);

      const ranked = likelyEnds(match, part);
      const lift = policy.liftsEnds ? -Math.log(ranked[0].probability) : 0;
      const scores = mapped(ranked, ({ end, probability }) => {
        clues.findAtEnd(evidence, part, end);
        return score + Math.log(probability) + scorer.take();
      });
      const odds = scores.reduce((sum, own) => sum + Math.exp(own), 1);
      const [ends, spares]: ScoredMatch[][] = [[], []];
      ranked.forEach(({ end, spare }, index) => {
        const own = scores[index];
        (spare ? spares : ends).push(
          scored(withFuzzyEnd(match, end), own + lift, Math.exp(own) / odds, lift),
        );
      });
      return withEnds(match, ends, spares);
    };
  };
}
