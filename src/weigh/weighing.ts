import { mapped, reals } from '../arrays.js';
import type { Grammar, Rule } from '../grammar/grammar.js';
import type { Boundaries } from '../reorder/boundaries.js';
import { logOdds, type RuleMode } from '../reorder/choice.js';
import { endOf, fuzzyPart, startOf, withFuzzyEnd, type Site } from '../reorder/site.js';
import type { Span } from '../tree/sentence.js';
import { EndClues } from './end-clues.js';
import { Evidence } from './evidence.js';
import { lexemesOf } from './lexemes.js';
import { MatchClues } from './match-clues.js';
import { constituentSpans, paperEnds } from './paper-ends.js';
import { policyOf } from './policy.js';
import { possibleEnds, priorScore, rankEnds } from './ranked-ends.js';
import { Scorer } from './scorer.js';

export interface ScoredSite {
  readonly site: Site;
  readonly score: number;
  /** Set on an end that is too unlikely to be combined with other moves, and is offered only where it is cheap. */
  readonly spare?: boolean;
  /** What the score holds beyond the log odds. */
  readonly lift?: number;
}

/** What sets the modes apart: the ways in which each site of a sentence may apply, and how good each is. */
export type Weighing = (boundaries: Boundaries) => (site: Site) => ScoredSite[];

/** A move that is this unlikely wherever its part ends is not worth ranking the ends for. */
const LEAST_SCORE_TO_FUZZIFY = -3.5;

export function weighingFor(mode: RuleMode, grammar: Grammar): Weighing {
  if (mode === 'fuzzy') return byEvidence(grammar);
  return mode === 'span' ? withPaperEnds : () => asParsed;
}

/** Of two matches that exclude each other, the one that ends first is forced, and the same one in every mode. */
const forcing = (site: Site): number => 1 + 1e-3 / Math.sqrt(endOf(site) + 1 / (2 + startOf(site)));

const asParsed = (site: Site): ScoredSite[] => [{ site, score: forcing(site) }];

/** Other ends are never forced, and score the less the further off, so that they are dropped first. */
const withPaperEnds: Weighing = (boundaries) => {
  let constituents: Span[] | undefined;
  return (site) => {
    const part = fuzzyPart(site);
    if (!part) return asParsed(site);
    const ends = paperEnds(part, (constituents ??= constituentSpans(boundaries.analysis)));
    const scored: ScoredSite[] = [{ site, score: forcing(site) }];
    for (const end of ends) {
      if (end === part.end || !boundaries.mayEndAt(end, site, part)) continue;
      scored.push({ site: withFuzzyEnd(site, end), score: -1e-3 * Math.abs(end - part.end) });
    }
    return scored;
  };
};

interface Judge {
  readonly prior: number;
  readonly clues: MatchClues;
  readonly scorer: Scorer;
}

function byEvidence(grammar: Grammar): Weighing {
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
    return (site) => {
      const { prior, clues, scorer } = judges.get(site.rule) ?? appoint(site.rule);
      clues.find(evidence, site);
      const score = prior + Math.max(scorer.take(), -policy.mostDoubt);
      const part = fuzzyPart(site);
      if (!part || score < LEAST_SCORE_TO_FUZZIFY) return [{ site, score }];
      const ends = possibleEnds(site, part, boundaries, policy);
      const scores: number[] = [];
      for (const end of ends) {
        const before = priorScore(part, end, policy) + gapScore(end.end);
        endClues.findAtEnd(evidence, site.node, part, end);
        scores.push(before + endScorer.take());
      }
      const ranked = rankEnds(part, ends, scores, policy, policy.keepsSpares && !site.rule.speculative);
      const lift = policy.liftsEnds ? -Math.log(ranked[0].probability) : 0;
      return mapped(ranked, ({ end, probability, spare }) => {
        clues.findAtEnd(evidence, part, end);
        const own = score + Math.log(probability) + scorer.take();
        return { site: withFuzzyEnd(site, end), score: own + lift, lift, spare };
      });
    };
  };
}
