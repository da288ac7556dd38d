import { mapped } from '../arrays.js';
import type { Grammar, Rule } from '../grammar/grammar.js';
import type { Analysis } from '../scheme/analysis.js';
import type { Span } from '../tree/sentence.js';
import { logOdds, type RuleMode } from './choice.js';
import { Evidence } from './clues/evidence.js';
import { Scorer } from './clues/scorer.js';
import { findInCandidate, SiteClues } from './clues/site-clues.js';
import { constituentSpans, paperEnds } from './paper-ends.js';
import { possibleEndings, rankEnds } from './ranked-ends.js';
import { endOf, fuzzyPart, startOf, withFuzzyEnd, type Site } from './site.js';
import { mayEndAt } from './wholes.js';

export interface ScoredSite {
  readonly site: Site;
  readonly score: number;
}

/** What sets the modes apart: the ways in which each site of a sentence may apply, and how good each is. */
export type Weighing = (analysis: Analysis, wholes: readonly Span[]) => (site: Site) => ScoredSite[];

/** A move that is this unlikely wherever its part ends is not worth ranking the ends for. */
const LEAST_SCORE_TO_FUZZIFY = -3.5;

/**
 * How far weights may lower a rule's log odds. They come from one kind of text, and a move that was
 * rare there must still have its path in another.
 */
const MOST_DOUBT = 3;

export function weighingFor(mode: RuleMode, grammar: Grammar): Weighing {
  if (mode === 'fuzzy') return byEvidence(grammar);
  return mode === 'span' ? withPaperEnds : () => asParsed;
}

/** Of two matches that exclude each other, the one that ends first is forced, and the same one in every mode. */
const forcing = (site: Site): number => 1 + 1e-3 / Math.sqrt(endOf(site) + 1 / (2 + startOf(site)));

const asParsed = (site: Site): ScoredSite[] => [{ site, score: forcing(site) }];

/** Other ends are never forced, and score the less the further off, so that they are dropped first. */
const withPaperEnds: Weighing = (analysis, wholes) => {
  let constituents: Span[] | undefined;
  return (site) => {
    const part = fuzzyPart(site);
    if (!part) return asParsed(site);
    const ends = paperEnds(part, (constituents ??= constituentSpans(analysis)));
    const scored: ScoredSite[] = [{ site, score: forcing(site) }];
    for (const end of ends) {
      if (end === part.end || !mayEndAt(end, site, part, wholes)) continue;
      scored.push({ site: withFuzzyEnd(site, end), score: -1e-3 * Math.abs(end - part.end) });
    }
    return scored;
  };
};

interface Judge {
  readonly prior: number;
  readonly clues: SiteClues;
  readonly scorer: Scorer;
}

function byEvidence({ weights }: Grammar): Weighing {
  const edgeScorer = new Scorer(weights?.edges);
  const judges = new Map<Rule, Judge>();
  const appoint = (rule: Rule): Judge => {
    const scorer = new Scorer(weights?.rules[rule.name]);
    const judge = { prior: logOdds(rule.probability), clues: new SiteClues(rule), scorer };
    judges.set(rule, judge);
    return judge;
  };
  return (analysis, wholes) => {
    const evidence = new Evidence(analysis);
    return (site) => {
      const { prior, clues, scorer } = judges.get(site.rule) ?? appoint(site.rule);
      clues.find(evidence, site, scorer);
      const score = prior + Math.max(scorer.take(), -MOST_DOUBT);
      const part = fuzzyPart(site);
      if (!part || score < LEAST_SCORE_TO_FUZZIFY) return [{ site, score }];
      const ends = rankEnds(possibleEndings(site, part, analysis, wholes), evidence, edgeScorer);
      return mapped(ends, ({ end, probability }) => {
        findInCandidate(part, end, scorer);
        return { site: withFuzzyEnd(site, end), score: score + Math.log(probability) + scorer.take() };
      });
    };
  };
}
