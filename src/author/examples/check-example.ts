import { TartibError } from '../../common/error.js';
import { showMatch } from '../explain/matches.js';
import { indent } from '../explain/show.js';
import { whyNot } from '../explain/why-not.js';
import { withoutEagerness, type Example, type Grammar, type Rule } from '../../grammar/grammar.js';
import { GrammarProposer } from '../../moves/grammar-proposer.js';
import type { Reordering } from '../../reorder/reordering.js';
import { Reorderer } from '../../reorder/reorderer.js';
import { analyser } from '../../scheme/detect.js';
import { listOf } from '../../scheme/vocabulary.js';
import type { Tree } from '../../tree/sentence.js';
import { parseExampleTree } from './compact-tree.js';
import { findPath, markDifference, nearestPath, spell, without, wordsIn } from './orders.js';

type ExampleMode = NonNullable<Example['mode']>;

/** What is wrong with one example: nothing if it passes. A fault may have several lines. */
export function checkExample(grammar: Grammar, rule: Rule, example: Example): string[] {
  const mode = modeOf(rule, example);
  try {
    const tree = parseExampleTree(example.tree, example.origin);
    const reorderer = reordererFor(grammar, rule, example);
    const reordering = reorderer.reorder(tree);
    const checkOrder = (order: string, check: typeof checkGiven): string | undefined =>
      checkWords(reordering, wordsIn(order), reorderer.edits) ?? check(reordering, wordsIn(order), mode);
    return [
      checkLabels(grammar, tree),
      checkFiring(grammar, rule, tree, mode === 'default' ? 'fuzzy' : mode, example.fires ?? true),
      ...listOf(example.best).map((order) => checkOrder(order, checkBest)),
      ...listOf(example.gives).map((order) => checkOrder(order, checkGiven)),
      ...listOf(example.never).map((order) => checkOrder(order, checkNever)),
    ].filter((fault) => fault !== undefined);
  } catch (error) {
    if (error instanceof TartibError) return [error.reason];
    throw error;
  }
}

export const modeOf = (rule: Rule, { mode, best }: Example): ExampleMode =>
  mode ?? (best !== undefined ? 'default' : rule.speculative ? 'fuzzy' : 'opt');

function reordererFor(grammar: Grammar, rule: Rule, example: Example): Reorderer {
  const mode = modeOf(rule, example);
  if (mode === 'default') return new Reorderer({ grammar });
  // An example is about its rule. Weights and eagerness could push a rare move out, so they count only on request.
  const tested = example.mode === 'fuzzy' ? grammar : { ...withoutEagerness(grammar), weights: undefined };
  return new Reorderer({ grammar: tested, mode, density: Infinity, maxJump: 0 });
}

/** Without this, a misspelt label would let `fires: false` pass. */
function checkLabels({ language }: Grammar, tree: Tree): string | undefined {
  if (tree.kind !== 'dependency') return undefined;
  const { scheme } = analyser(language)(tree);
  const unknown = tree.words.find(({ head, label }) => head >= 0 && !scheme.knowsLabel(label));
  return (
    unknown &&
    `the scheme "${scheme.name}" has no label "${unknown.label}"; write a treebank's label, such as nsubj or SBJ, and not a role`
  );
}

function checkFiring(
  grammar: Grammar,
  rule: Rule,
  tree: Tree,
  mode: Exclude<ExampleMode, 'default'>,
  wanted: boolean,
): string | undefined {
  const proposer = new GrammarProposer(grammar);
  const analysis = proposer.analyse(tree);
  const match = proposer
    .clusters(analysis, mode)
    .flat()
    .find(({ parsed }) => parsed.rule === rule);
  if (wanted === (match !== undefined)) return undefined;
  const [title, details] = match
    ? ['the rule must not fire, but does', showMatch(match, analysis)]
    : ['the rule does not fire', whyNot(rule, grammar, analysis, mode)];
  return [title, ...indent(details)].join('\n');
}

/** Without this, a misspelt order under `never` would always pass. */
function checkWords(reordering: Reordering, order: string[], edits: boolean): string | undefined {
  const available = spell(reordering, [...reordering.words.keys()]);
  const lists = { 'too many': without(order, available), missing: without(available, order) };
  const faults = Object.entries(lists).filter(([, forms]) => forms.length > 0);
  if (faults.length === 0 || edits) return undefined;
  const details = faults.map(([what, forms]) => `\n  ${what}: ${forms.join(' ')}`).join('');
  return `this order is not made of the sentence's words: ${order.join(' ')}${details}`;
}

function checkBest(reordering: Reordering, order: string[]): string | undefined {
  const best = spell(reordering, reordering.order);
  if (best.join(' ') === order.join(' ')) return undefined;
  const [wanted, found] = markDifference(order, best);
  const fate = findPath(reordering, order) ? 'is a less probable path' : 'is not in the lattice either';
  const by = rulesBehind(reordering, reordering.order);
  return `another order is best, and the wanted one ${fate}\n  wanted: ${wanted}\n  best:   ${found}\n  by:     ${by}`;
}

function checkGiven(reordering: Reordering, order: string[], mode: ExampleMode): string | undefined {
  if (findPath(reordering, order)) return undefined;
  const nearest = nearestPath(reordering, order);
  const [wanted, found] = markDifference(order, spell(reordering, nearest));
  const label = mode === 'force' ? 'got:    ' : 'nearest:';
  const by = rulesBehind(reordering, nearest);
  return `an order is missing in ${mode} mode\n  wanted:  ${wanted}\n  ${label} ${found}\n  by:      ${by}`;
}

function checkNever(reordering: Reordering, order: string[], mode: ExampleMode): string | undefined {
  const path = findPath(reordering, order);
  if (path) {
    return `a forbidden order is there in ${mode} mode\n  never: ${order.join(' ')}\n  by:    ${rulesBehind(reordering, path)}`;
  }
  // Under the defaults, what the limits leave out is really not there.
  if (mode === 'default') return undefined;
  return reordering.limitedBy && 'this tree has too many orders to rule one out; shorten it';
}

function rulesBehind(reordering: Reordering, order: readonly number[]): string {
  return [...new Set(reordering.matchesBehind(order).map(({ rule }) => rule))].join(', ') || 'no rule';
}
