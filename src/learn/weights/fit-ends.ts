import type { ClueWeights } from '../../grammar/weights.js';
import { Boundaries } from '../../match/boundaries.js';
import type { GrammarProposer } from '../../moves/grammar-proposer.js';
import { rearrange } from '../../moves/rearrange.js';
import { MatchFinder } from '../../match/finder.js';
import { endOf, fuzzyPart, startOf, withFuzzyEnd, type RuleMatch } from '../../match/rule-match.js';
import { EndClues } from '../../weigh/end-clues.js';
import { Evidence } from '../../weigh/evidence.js';
import { lexemesOf } from '../../weigh/lexemes.js';
import { policyOf } from '../../weigh/policy.js';
import { possibleEnds, priorScore } from '../../weigh/ranked-ends.js';
import { valueOf } from '../../weigh/value.js';
import { descend, type Example, type Penalty } from './descent.js';
import { Features } from './features.js';
import { crossingsRemoved } from './gain.js';
import { goldEndsOf, type Observation } from './observe.js';
import { Rows, scratch } from './rows.js';

const END_L1 = 0.3;
const END_L2 = 4;
const PENALTY: Penalty = { l1: END_L1, l2: END_L2 };
/** Other ends are there for the parser's mistakes, so parts that it got right count for less. */
const WHEN_PARSER_IS_RIGHT = 0.7;

/** Fits the ranking of a fuzzy part's possible ends, by conditional logistic regression. */
export function fitEnds(observations: readonly Observation[], proposer: GrammarProposer): ClueWeights {
  const { grammar } = proposer;
  const counter = { count: 0 };
  const features = new Features(counter);
  const clues = new EndClues(features);
  const [finder, lexemeOf] = [new MatchFinder(grammar, true), lexemesOf(grammar, valueOf)];
  const examples: Example[] = [];
  for (const { tree, gold, positions, importance } of observations) {
    const analysis = proposer.analyse(tree);
    const evidence = new Evidence(analysis, lexemeOf);
    const boundaries = new Boundaries(analysis, grammar);
    const goldEnds = gold && goldEndsOf(analysis, gold);
    for (const match of finder.find(boundaries)) {
      const part = fuzzyPart(match);
      if (!part) continue;
      const ends = possibleEnds(match, part, boundaries, policyOf(grammar.weights));
      const places = ends.map(({ end }) => end);
      const right = goldEnds ? places.map(goldEnds(part)) : bestEnds(match, places, positions);
      if (!right.includes(true)) continue;
      const found = ends.map((end) => {
        clues.findInGap(evidence, end.end);
        clues.findAtEnd(evidence, match.node, part, end);
        return features.take();
      });
      const priors = ends.map((end) => priorScore(part, end, boundaries, policyOf(grammar.weights)));
      const weight = importance * (right[places.indexOf(part.end)] ? WHEN_PARSER_IS_RIGHT : 1);
      examples.push(choosingAmong(new Rows(found), priors, right, weight));
    }
  }
  return features.name(descend(examples, counter.count, PENALTY));
}

/** Without gold trees, the right ends are those that take most crossings away, if any does. */
function bestEnds(match: RuleMatch, ends: readonly number[], positions: readonly number[]): boolean[] {
  const removed = ends.map((end) => {
    const whole = { start: startOf(match), end: Math.max(end, endOf(match)) };
    return crossingsRemoved(rearrange([whole], withFuzzyEnd(match, end), positions.length), positions);
  });
  const most = Math.max(1, ...removed);
  return removed.map((count) => count === most);
}

const byEnd = scratch();

function choosingAmong(ends: Rows, priors: number[], right: boolean[], importance: number): Example {
  return (weights, gradient) => {
    const odds = byEnd(ends.count);
    ends.gather(weights, odds);
    let [total, rightTotal] = [0, 0];
    for (let end = 0; end < ends.count; end++) {
      total += odds[end] = Math.exp(priors[end] + odds[end]);
      if (right[end]) rightTotal += odds[end];
    }
    if (rightTotal === 0) return;
    for (let end = 0; end < ends.count; end++)
      odds[end] *= importance * (1 / total - (right[end] ? 1 / rightTotal : 0));
    ends.scatter(odds, gradient);
  };
}
