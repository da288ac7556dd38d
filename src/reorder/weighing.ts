import type { Grammar } from '../grammar/grammar.js';
import type { Analysis } from '../scheme/analysis.js';
import type { Span } from '../tree/sentence.js';
import { logOdds, type Mode } from './choice.js';
import type { Ending } from './clues/edge-clues.js';
import { scorer } from './clues/scorer.js';
import { siteClues, VARIANT_CLUES } from './clues/site-clues.js';
import { constituentSpans, paperEnds } from './paper-ends.js';
import { endRanker, possibleEndings } from './ranked-ends.js';
import { endOf, fuzzyPart, startOf, withFuzzyEnd, type Part, type Site } from './site.js';
import { cutsWhole } from './wholes.js';

export interface ScoredSite {
  readonly site: Site;
  readonly score: number;
}

/** What sets the modes apart: the ways in which a site may apply, and how good each is. */
export type Weighing = (site: Site, analysis: Analysis, wholes: readonly Span[]) => ScoredSite[];

export function weighingFor(mode: Exclude<Mode, 'base'>, grammar: Grammar): Weighing {
  if (mode === 'fuzzy') return byEvidence(grammar);
  return mode === 'span' ? withPaperEnds : (site) => [{ site, score: forcing(site) }];
}

/** Of two matches that exclude each other, the one that ends first is forced, and the same one in every mode. */
const forcing = (site: Site): number => 1 + 1e-3 / Math.sqrt(endOf(site) + 1 / (2 + startOf(site)));

/** Other ends are never forced, and score the less the further off, so that they are dropped first. */
const withPaperEnds: Weighing = (site, analysis, wholes) => {
  const part = fuzzyPart(site);
  if (!part) return [{ site, score: forcing(site) }];
  return paperEnds(part, constituentSpans(analysis))
    .filter((end) => end === part.end || mayEndAt(end, site, part, wholes))
    .map((end) => ({
      site: withFuzzyEnd(site, end),
      score: end === part.end ? forcing(site) : -1e-3 * Math.abs(end - part.end),
    }));
};

function byEvidence({ rules, weights }: Grammar): Weighing {
  const rank = endRanker(weights?.edges);
  const scorers = new Map(
    rules.map((rule) => {
      const own = weights?.rules[rule.name];
      return [
        rule,
        {
          prior: logOdds(rule.probability),
          ofSite: scorer(siteClues(rule), own),
          ofVariant: scorer(VARIANT_CLUES, own),
        },
      ];
    }),
  );
  return (site, analysis, wholes) => {
    const { prior, ofSite, ofVariant } = scorers.get(site.rule)!;
    const part = fuzzyPart(site);
    if (!part) return [{ site, score: prior + ofSite(analysis, site) }];
    const ends = rank(analysis, endingsOf(site, part, analysis, wholes));
    const variants = ends.map(({ end }) => withFuzzyEnd(site, end));
    const score = prior + ofSite(analysis, variants[0]);
    return variants.map((variant, index) => ({
      site: variant,
      score: score + Math.log(ends[index].probability) + ofVariant(analysis, variant),
    }));
  };
}

export function endingsOf(site: Site, part: Part, analysis: Analysis, wholes: readonly Span[]): Ending[] {
  return possibleEndings(analysis, site.node, part, (end) => mayEndAt(end, site, part, wholes));
}

function mayEndAt(end: number, site: Site, part: Part, wholes: readonly Span[]): boolean {
  const nextPart = site.parts.at(site.parts.indexOf(part) + 1);
  return (!nextPart || end <= nextPart.start) && !cutsWhole(site, end, wholes);
}
