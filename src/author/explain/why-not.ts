import type { Grammar, Rule } from '../../grammar/grammar.js';
import type { Mode } from '../../match/mode.js';
import type { Analysis } from '../../scheme/analysis.js';
import { totalWeight, WRONG_PHRASE } from './faults.js';
import { nearMisses } from './near-misses.js';
import { indent, quote } from './show.js';

const MOST_MISSES = 3;

/** Why a rule does not match at the nodes where it comes nearest, leaving out those in `matched`. */
export function whyNot(
  rule: Rule,
  grammar: Grammar,
  analysis: Analysis,
  mode: Mode,
  matched: ReadonlySet<number> = new Set(),
): string[] {
  if (rule.speculative && mode !== 'fuzzy') return ['it is speculative, so only fuzzy mode tries it'];
  if ('match' in rule) return matched.size > 0 ? [] : ['its function returns no match that can be applied'];
  const misses = nearMisses(rule, grammar, analysis, matched);
  if (misses.length === 0) return matched.size > 0 ? [] : ['no word here has a dependent'];
  // Far misses are worth showing only when there is nothing better.
  const limit = Math.max(WRONG_PHRASE - 1, matched.size > 0 ? 0 : totalWeight(misses[0].faults));
  return misses
    .filter(({ faults }) => totalWeight(faults) <= limit)
    .slice(0, MOST_MISSES)
    .flatMap(({ node, faults }) => [
      `not at ${quote(analysis, node)}:`,
      ...indent(faults.map(({ text }) => text)),
    ]);
}
