import type { Rule } from '../../grammar/grammar.js';
import type { Weights } from '../../grammar/weights.js';
import { Chart } from '../../lattice/chart.js';
import type { Match } from '../../match/match.js';
import type { GrammarProposer } from '../../moves/grammar-proposer.js';
import { RuleMoves } from '../../moves/rule-moves.js';
import { fuzzyPart } from '../../match/rule-match.js';
import { Evidence } from '../../weigh/evidence.js';
import { lexemesOf } from '../../weigh/lexemes.js';
import { MatchClues } from '../../weigh/match-clues.js';
import { valueOf } from '../../weigh/value.js';
import { descend, type Example, type Penalty } from './descent.js';
import { Features } from './features.js';
import { crossingsRemoved, joinsGained } from './gain.js';
import { PackedChart } from './marginals.js';
import type { Observation } from './observe.js';
import { Rows, scratch } from './rows.js';

const L1 = 0.5;
const L2 = 3;
const PENALTY: Penalty = { l1: L1, l2: L2 };
/** What putting two neighbours side by side is worth, in crossings. */
const JOIN_WORTH = 1;
/** How sharply the links prefer the orders with the most gain, and the margin demanded over the worse ones. */
const SHARPNESS = 2;
const MARGIN = 0.1;
/** Sums over the orders of a sentence overflow near e to the 700. */
const MOST_PULL = 300;

interface RuleFeatures {
  readonly clues: MatchClues;
  readonly features: Features;
}

/**
 * Fits rules together, as a conditional random field over each sentence's orders: the weights move probability
 * to the orders that the links favour. So rules that compete learn which of them to trust. The grammar's
 * other rules take part with the weights that they have.
 */
export function fitRules(
  observations: readonly Observation[],
  proposer: GrammarProposer,
  rules: readonly Rule[],
  onPass: (pass: number) => void,
): Weights['rules'] {
  const counter = { count: 0 };
  const common = new Features(counter);
  const byRule = new Map<Rule, RuleFeatures>();
  for (const rule of rules) {
    const features = new Features(counter, common);
    byRule.set(rule, { clues: new MatchClues(rule, features), features });
  }
  const lexemeOf = lexemesOf(proposer.grammar, valueOf);
  const examples = observations.map((observation) =>
    exampleOf(observation, new Evidence(proposer.analyse(observation.tree), lexemeOf), proposer, byRule),
  );
  const weights = descend(examples, counter.count, PENALTY, onPass);
  return Object.fromEntries([...byRule].map(([{ name }, { features }]) => [name, features.name(weights)]));
}

function exampleOf(
  { positions, importance, translated }: Observation,
  evidence: Evidence,
  proposer: GrammarProposer,
  byRule: ReadonlyMap<Rule, RuleFeatures>,
): Example {
  const clusters = proposer.clusters(evidence.analysis, 'fuzzy');
  // The ends of one match share most of their features, so these are kept in groups.
  const groups: number[][] = [];
  const groupsOf = new Map<Match, number[]>();
  const lifts = new Map<Match, number>();
  for (const { parsed: match, ends } of clusters.flat()) {
    for (const { shown, lift } of ends) lifts.set(shown, lift);
    if (!byRule.has(match.rule)) continue;
    const { clues, features } = byRule.get(match.rule)!;
    features.inTranslation = translated;
    clues.find(evidence, match);
    const shared = groups.push(features.take()) - 1;
    const part = fuzzyPart(match);
    for (const one of ends) {
      if (part) clues.findAtEnd(evidence, part, fuzzyPart(one)!.end);
      groupsOf.set(one.shown, part ? [shared, groups.push(features.take()) - 1] : [shared]);
    }
  }
  const moves = new RuleMoves(clusters, 'fuzzy', positions.length, []).all;
  const gains = moves.map(
    ({ pieces }) => crossingsRemoved(pieces, positions) + JOIN_WORTH * joinsGained(pieces, positions),
  );
  const mostGain = new Chart(
    positions.length,
    moves.map((move, index) => ({ ...move, score: gains[index] })),
  ).sentence.ahead(0);
  return towardsGain({
    chart: new PackedChart(new Chart(positions.length, moves), moves),
    groups: new Rows(groups),
    moveGroups: new Rows(moves.map(({ matches }) => matches.flatMap((match) => groupsOf.get(match) ?? []))),
    priors: Float32Array.from(moves, ({ score, matches }) =>
      matches.reduce((rest, match) => rest - lifts.get(match)!, score),
    ),
    gains: Float32Array.from(gains),
    sharpness: Math.min(SHARPNESS, MOST_PULL / mostGain),
    importance,
  });
}

/** All that fitting keeps of a sentence. */
interface PackedSentence {
  readonly chart: PackedChart;
  /** The features of each group, and the groups of each move. */
  readonly groups: Rows;
  readonly moveGroups: Rows;
  readonly priors: Float32Array;
  readonly gains: Float32Array;
  readonly sharpness: number;
  readonly importance: number;
}

const [byGroup, byMove, tilts, predictions, favours] = Array.from({ length: 5 }, scratch);

function towardsGain(sentence: PackedSentence): Example {
  const { chart, groups, moveGroups, priors, gains, sharpness, importance } = sentence;
  const { count } = moveGroups;
  return (weights, gradient) => {
    const [sums, scores, tilted] = [byGroup(groups.count), byMove(count), tilts(count)];
    const [predicted, favoured] = [predictions(count), favours(count)];
    groups.gather(weights, sums);
    moveGroups.gather(sums, scores);
    const tilt = (pull: number, probabilities: Float64Array): boolean => {
      for (let move = 0; move < count; move++)
        tilted[move] = priors[move] + scores[move] + pull * gains[move];
      return chart.marginals(tilted, probabilities);
    };
    if (!tilt(-MARGIN, predicted) || !tilt(sharpness, favoured)) return;
    for (let move = 0; move < count; move++)
      predicted[move] = importance * (predicted[move] - favoured[move]);
    moveGroups.scatter(predicted, sums.fill(0, 0, groups.count));
    groups.scatter(sums, gradient);
  };
}
