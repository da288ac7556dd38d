import type { Rule } from '../../grammar/grammar.js';
import type { Weights } from '../../grammar/weights.js';
import { Chart } from '../../lattice/chart.js';
import type { Match } from '../../reorder/choice.js';
import { Evidence } from '../../reorder/clues/evidence.js';
import { findInCandidate, SiteClues } from '../../reorder/clues/site-clues.js';
import type { GrammarProposer } from '../../reorder/grammar-proposer.js';
import { RuleChoices } from '../../reorder/rule-choices.js';
import { fuzzyPart } from '../../reorder/site.js';
import { descend, sumOf, type Example, type Penalty } from './descent.js';
import { Features } from './features.js';
import { crossingsRemoved, joinsGained } from './gain.js';
import { marginals } from './marginals.js';
import type { Observation } from './observe.js';

const PENALTY: Penalty = { l1: 1, l2: 10 };
/** What putting two neighbours side by side is worth, in crossings. */
const JOIN_WORTH = 1;
/** How sharply the links prefer the orders with the most gain, and the margin demanded over the worse ones. */
const SHARPNESS = 2;
const MARGIN = 0.2;

interface RuleFeatures {
  readonly clues: SiteClues;
  readonly features: Features;
}

/**
 * Fits all rules together, as a conditional random field over each sentence's orders: the weights move
 * probability to the orders that the links favour. So rules that compete learn which of them to trust.
 */
export function fitRules(
  observations: readonly Observation[],
  proposer: GrammarProposer,
  onPass: (pass: number) => void,
): Weights['rules'] {
  const counter = { count: 0 };
  const byRule = new Map(
    proposer.grammar.rules.map((rule) => [
      rule,
      { clues: new SiteClues(rule), features: new Features(counter) },
    ]),
  );
  const examples = observations.map((observation) => exampleOf(observation, proposer, byRule));
  const weights = descend(examples, counter.count, PENALTY, onPass);
  return Object.fromEntries([...byRule].map(([{ name }, { features }]) => [name, features.name(weights)]));
}

function exampleOf(
  { analysis, positions }: Observation,
  proposer: GrammarProposer,
  byRule: ReadonlyMap<Rule, RuleFeatures>,
): Example {
  const clusters = proposer.clusters(analysis, 'fuzzy', []);
  // The variants of one site share most of their features, so these are kept in groups.
  const groups: number[][] = [];
  const groupsOf = new Map<Match, number[]>();
  const evidence = new Evidence(analysis);
  for (const { site, variants } of clusters.flat()) {
    const { clues, features } = byRule.get(site.rule)!;
    clues.find(evidence, site, features);
    const shared = groups.push(features.take()) - 1;
    const part = fuzzyPart(site);
    for (const variant of variants) {
      if (part) findInCandidate(part, fuzzyPart(variant)!.end, features);
      groupsOf.set(variant.match, [shared, groups.push(features.take()) - 1]);
    }
  }
  const moves = new RuleChoices(clusters, 'fuzzy', positions.length, []).alternatives.map((move, index) => ({
    ...move,
    index,
    groups: move.matches.flatMap((match) => groupsOf.get(match)!),
    gain: crossingsRemoved(move.pieces, positions) + JOIN_WORTH * joinsGained(move.pieces, positions),
  }));
  const chart = new Chart(positions.length, moves);

  return (weights, gradient) => {
    const sums = groups.map((features) => sumOf(features, weights));
    const scores = moves.map((move) => move.groups.reduce((sum, group) => sum + sums[group], move.score));
    const predicted = marginals(
      chart,
      scores.map((score, index) => score - MARGIN * moves[index].gain),
    );
    const favoured = marginals(
      chart,
      scores.map((score, index) => score + SHARPNESS * moves[index].gain),
    );
    const slopes = groups.map(() => 0);
    for (const move of moves)
      for (const group of move.groups) slopes[group] += predicted[move.index] - favoured[move.index];
    groups.forEach((features, group) => {
      for (const feature of features) gradient[feature] += slopes[group];
    });
  };
}
