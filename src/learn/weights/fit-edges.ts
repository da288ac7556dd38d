import type { ClueWeights } from '../../grammar/weights.js';
import { findAtEnding } from '../../reorder/clues/edge-clues.js';
import { Evidence } from '../../reorder/clues/evidence.js';
import type { GrammarProposer } from '../../reorder/grammar-proposer.js';
import { possibleEndings, priorScore } from '../../reorder/ranked-ends.js';
import { rearrange } from '../../reorder/rearrange.js';
import { endOf, fuzzyPart, startOf, withFuzzyEnd, type Site } from '../../reorder/site.js';
import { findWholes } from '../../reorder/wholes.js';
import { descend, sumOf, type Example, type Penalty } from './descent.js';
import { Features } from './features.js';
import { crossingsRemoved } from './gain.js';
import type { Observation } from './observe.js';

interface Candidate {
  readonly features: readonly number[];
  readonly prior: number;
  readonly right: boolean;
}

const PENALTY: Penalty = { l1: 0.3, l2: 10 };
/** Candidates are there for the parser's mistakes, so spans that it got right count for less. */
const WHEN_PARSER_IS_RIGHT = 0.7;

/** Fits the ranking of a fuzzy part's possible ends, by conditional logistic regression. */
export function fitEdges(observations: readonly Observation[], proposer: GrammarProposer): ClueWeights {
  const counter = { count: 0 };
  const features = new Features(counter);
  const examples: Example[] = [];
  for (const { analysis, positions, goldEndOf } of observations) {
    const evidence = new Evidence(analysis);
    const wholes = findWholes(analysis, proposer.grammar.keepWhole);
    for (const { site } of proposer.clusters(analysis, 'fuzzy', []).flat()) {
      const part = fuzzyPart(site);
      if (!part) continue;
      const endings = possibleEndings(site, part, analysis, wholes);
      const ends = endings.map(({ end }) => end);
      const isRight = goldEndOf ? goldEndOf(part) : bestEndTest(site, ends, positions);
      if (!isRight || !ends.some(isRight)) continue;
      const candidates = endings.map((ending) => {
        findAtEnding(evidence, ending, features);
        return { features: features.take(), prior: priorScore(ending), right: isRight(ending.end) };
      });
      examples.push(choosingAmong(candidates, isRight(part.end) ? WHEN_PARSER_IS_RIGHT : 1));
    }
  }
  return features.name(descend(examples, counter.count, PENALTY));
}

/** Without gold trees, the right ends are those that take most crossings away, if any does. */
function bestEndTest(
  site: Site,
  ends: readonly number[],
  positions: readonly number[],
): (end: number) => boolean {
  const removed = ends.map((end) => {
    const shifted = withFuzzyEnd(site, end);
    const whole = { start: startOf(shifted), end: endOf(shifted) };
    return crossingsRemoved(
      rearrange([whole], { ...shifted, firstInserted: 0 }, positions.length),
      positions,
    );
  });
  const most = Math.max(1, ...removed);
  return (end) => removed[ends.indexOf(end)] === most;
}

function choosingAmong(candidates: readonly Candidate[], importance: number): Example {
  return (weights, gradient) => {
    const odds = candidates.map(({ features, prior }) => Math.exp(prior + sumOf(features, weights)));
    const total = odds.reduce((sum, value) => sum + value);
    const rightTotal = odds.reduce((sum, value, index) => sum + (candidates[index].right ? value : 0), 0);
    if (rightTotal === 0) return;
    candidates.forEach(({ features, right }, index) => {
      const slope = importance * (odds[index] / total - (right ? odds[index] / rightTotal : 0));
      for (const feature of features) gradient[feature] += slope;
    });
  };
}
