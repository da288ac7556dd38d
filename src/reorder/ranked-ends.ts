import type { ClueWeights } from '../grammar/weights.js';
import type { Analysis } from '../scheme/analysis.js';
import { maskOf, TAG } from '../scheme/vocabulary.js';
import { EDGE_CLUES, type Ending } from './clues/edge-clues.js';
import { scorer } from './clues/scorer.js';
import type { Part } from './site.js';

export interface RankedEnd {
  readonly end: number;
  readonly probability: number;
}

/** How many words past the parser's edge to look. */
const REACH = 14;
const MAX_CANDIDATES = 5;
const LEAST_PROBABILITY = 0.02;
const CANNOT_END = maskOf(['preposition', 'conjunction', 'subordinator', 'particle'], TAG);

/** Every place where a fuzzy part could end, the parser's own among them. */
export function possibleEndings(
  analysis: Analysis,
  node: number,
  part: Part,
  allows: (end: number) => boolean,
): Ending[] {
  const limit = Math.min(analysis.words.length, part.end + REACH);
  const endings: Ending[] = [];
  for (let end = part.start + 1; end <= limit; end++) {
    const isPossible = !((1 << analysis.tag[end - 1]) & CANNOT_END) && allows(end);
    if (end !== part.end && !isPossible) continue;
    const steps =
      end < part.end ? -countPhrases(analysis, end, part.end) : countPhrases(analysis, part.end, end);
    endings.push({ part, node, end, steps, following: analysis.largestPhraseFrom(end) });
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

/** Ranks endings on the evidence, and keeps the few that are likely. */
export function endRanker(
  weights?: ClueWeights,
): (analysis: Analysis, endings: readonly Ending[]) => RankedEnd[] {
  const score = scorer(EDGE_CLUES, weights);
  return (analysis, endings) => {
    const scores = endings.map((ending) => priorScore(ending) + score(analysis, ending));
    const best = Math.max(...scores);
    const odds = scores.map((value) => Math.exp(value - best));
    const total = odds.reduce((sum, value) => sum + value);
    const ranked: RankedEnd[] = [];
    odds.forEach((value, index) => {
      const probability = value / total;
      if (value === 1 || probability >= LEAST_PROBABILITY)
        ranked.push({ end: endings[index].end, probability });
    });
    return ranked.sort((a, b) => b.probability - a.probability).slice(0, MAX_CANDIDATES);
  };
}
