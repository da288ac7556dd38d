import type { Part, RuleMatch } from '../match/rule-match.js';
import type { Boundaries } from '../match/boundaries.js';
import type { Analysis } from '../scheme/analysis.js';
import { maskOf, TAG } from '../scheme/vocabulary.js';
import type { End } from './end-clues.js';
import type { Policy } from './policy.js';

export interface RankedEnd {
  readonly end: number;
  readonly probability: number;
  spare: boolean;
}

/** An end further past the parser's than this costs too many edges, unless it has some chance. */
const SPARE_REACH = 5;
const LEAST_FAR_PROBABILITY = 0.002;
const CANNOT_END = maskOf(['preposition', 'conjunction', 'subordinator', 'particle'], TAG);

/** Every place where a match's fuzzy part could end, the parser's own among them. */
export function possibleEnds(match: RuleMatch, part: Part, boundaries: Boundaries, { reach }: Policy): End[] {
  const { analysis } = boundaries;
  const limit = Math.min(analysis.words.length, part.end + reach);
  const ends: End[] = [];
  for (let end = part.start + 1; end <= limit; end++) {
    if (
      end !== part.end &&
      ((1 << analysis.tag[end - 1]) & CANNOT_END || !boundaries.mayEndAt(end, match, part))
    )
      continue;
    ends.push(endAt(analysis, part, end));
  }
  return ends;
}

export function endAt(analysis: Analysis, part: Part, end: number): End {
  const steps =
    end < part.end ? -countPhrases(analysis, end, part.end) : countPhrases(analysis, part.end, end);
  return { end, steps: steps | 0 };
}

/** The words of a stretch whose heads lie outside it. */
function countPhrases({ head }: Analysis, start: number, end: number): number {
  let count = 0;
  for (let word = start; word < end; word++) if (head[word] < start || head[word] >= end) count++;
  return count;
}

/** What an end scores before any weights: the fewer constituents change, the better. */
export const priorScore = (
  part: Part,
  { steps, end }: End,
  boundaries: Boundaries,
  { priorOf, costOfAStop }: Policy,
): number =>
  priorOf(Math.abs(steps), Math.abs(end - part.end)) -
  (boundaries.holdsStop({ start: part.start, end }) ? costOfAStop : 0);

/** The few ends that are likely on their scores, best first. The parser's own is always among them. */
export function rankEnds(
  part: Part,
  ends: readonly End[],
  scores: number[],
  policy: Policy,
  withSpares: boolean,
): RankedEnd[] {
  let best = -Infinity;
  for (const score of scores) best = Math.max(best, score);
  let total = 0;
  for (let index = 0; index < scores.length; index++) total += scores[index] = Math.exp(scores[index] - best);

  const ranked: RankedEnd[] = [];
  for (let index = 0; index < scores.length; index++) {
    const { end } = ends[index];
    const probability = Math.max(scores[index] / total, Number.MIN_VALUE);
    const spare = probability < policy.leastEndProbability && scores[index] < 1 && end !== part.end;
    if (spare && !(withSpares && (end <= part.end + SPARE_REACH || probability > LEAST_FAR_PROBABILITY)))
      continue;
    let place = ranked.length;
    for (; place > 0 && ranked[place - 1].probability < probability; place--)
      ranked[place] = ranked[place - 1];
    ranked[place] = { end, probability, spare };
  }
  for (let place = policy.mostEnds; place < ranked.length; place++)
    ranked[place].spare = ranked[place].end !== part.end;
  return withSpares ? ranked : ranked.filter(({ spare }) => !spare);
}
