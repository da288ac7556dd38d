import { backersOf } from '../../grammar/backers.js';
import type { Example, Grammar, Rule } from '../../grammar/grammar.js';
import { listOf } from '../../scheme/vocabulary.js';
import { checkExample, modeOf } from './check-example.js';
import { parseExampleTree } from './compact-tree.js';
import { wordsIn } from './orders.js';

/** Why an example that passes would also pass if its rule were wrong. */
export function weaknessOf(grammar: Grammar, rule: Rule, example: Example): string | undefined {
  const isAboutException = example.added && (example.fires === false || example.never !== undefined);
  if (isAboutException && holdsUnamended(grammar, rule, example)) {
    return 'it holds without the amendment; use a tree on which the inherited rule makes the move';
  }
  const source = wordsIn(
    parseExampleTree(example.tree)
      .words.map(({ form }) => form)
      .join(' '),
  ).join(' ');
  const isMoved = (order: string): boolean => wordsIn(order).join(' ') !== source;
  const gives = listOf(example.gives);
  if (example.fires === false) return undefined;
  if (![...gives, ...listOf(example.best)].some(isMoved)) {
    // That the source order is the best or the only one is a real claim.
    if (gives.length === 0 || example.best !== undefined || example.mode === 'force') return undefined;
    return 'it cannot fail: "gives" is only the source order, which is always a path; write the order that the rule makes';
  }
  const gone = [rule, ...backersOf(rule.name, grammar.rules).map((backer) => backer.rule)];
  const without = { ...grammar, rules: grammar.rules.filter((other) => !gone.includes(other)) };
  if (checkExample(without, rule, { ...example, fires: false, never: undefined }).length > 0)
    return undefined;
  return 'it cannot fail: its orders are there without this rule too; write one that only this rule makes';
}

function holdsUnamended(grammar: Grammar, rule: Rule, example: Example): boolean {
  if ('match' in rule || !rule.unamended) return false;
  const { node, parts } = rule.unamended;
  const isNarrowed =
    node !== rule.node || Object.keys(parts).some((name) => parts[name] !== rule.parts[name]);
  // Where backers run, the example may be about them, and they have followed the amendment.
  const hasBackers = backersOf(rule.name, grammar.rules).length > 0;
  if (!isNarrowed || (hasBackers && ['fuzzy', 'default'].includes(modeOf(rule, example)))) return false;
  const unamended = { ...rule, node, parts };
  const rules = grammar.rules.map((other) => (other === rule ? unamended : other));
  return checkExample({ ...grammar, rules }, unamended, example).length === 0;
}
