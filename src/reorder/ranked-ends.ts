import type { Analysis } from '../scheme/analysis.js';
import { maskOf, TAG } from '../scheme/vocabulary.js';
import type { Span } from '../tree/sentence.js';
import { findAtEnding, type Ending } from './clues/edge-clues.js';
import type { Evidence } from './clues/evidence.js';
import type { Scorer } from './clues/scorer.js';
import type { Part, Site } from './site.js';
import { mayEndAt } from './wholes.js';

export interface RankedEnd {
  readonly end: number;
  readonly probability: number;
}

/** How many words past the parser's edge to look. */
const REACH = 14;
const MAX_CANDIDATES = 7;
const LEAST_PROBABILITY = 0.026;
const CANNOT_END = maskOf(['preposition', 'conjunction', 'subordinator', 'particle'], TAG);

/** Every place where a site's fuzzy part could end, the parser's own among them. */
export function possibleEndings(
  site: Site,
  part: Part,
  analysis: Analysis,
  wholes: readonly Span[],
): Ending[] {
  const limit = Math.min(analysis.words.length, part.end + REACH);
  const endings: Ending[] = [];
  for (let end = part.start + 1; end <= limit; end++) {
    if (end !== part.end && ((1 << analysis.tag[end - 1]) & CANNOT_END || !mayEndAt(end, site, part, wholes)))
      continue;
    const steps =
      end < part.end ? -countPhrases(analysis, end, part.end) : countPhrases(analysis, part.end, end);
    endings.push({ part, node: site.node, end, steps: steps | 0 });
  }
  return endings;
}

/** The words of a stretch whose heads lie outside it. */
function countPhrases({ head }: Analysis, start: number, end: number): number {
  let count = 0;
  for (let word = start; word < end; word++) if (head[word] < start || head[word] >= end) count++;
  return count;
}

/** What an ending scores before any weights: the fewer constituents change, the better. */
export const priorScore = ({ steps, part, end }: Ending): number =>
  -1.5 * Math.abs(steps) - 0.1 * Math.abs(end - part.end);

/** The few endings that are likely on the evidence, best first. */
export function rankEnds(endings: readonly Ending[], evidence: Evidence, scorer: Scorer): RankedEnd[] {
  const scores: number[] = [];
  let best = -Infinity;
  for (const ending of endings) {
    findAtEnding(evidence, ending, scorer);
    const score = priorScore(ending) + scorer.take();
    scores.push(score);
    best = Math.max(best, score);
  }
  let total = 0;
  for (let index = 0; index < scores.length; index++) total += scores[index] = Math.exp(scores[index] - best);

  const ranked: RankedEnd[] = [];
  for (let index = 0; index < scores.length; index++) {
    const probability = scores[index] / total;
    if (probability < LEAST_PROBABILITY && scores[index] < 1) continue;
    let place = ranked.length;
    for (; place > 0 && ranked[place - 1].probability < probability; place--)
      ranked[place] = ranked[place - 1];
    ranked[place] = { end: endings[index].end, probability };
  }
  return ranked.length > MAX_CANDIDATES ? ranked.slice(0, MAX_CANDIDATES) : ranked;
}
