import fc from 'fast-check';
import { checkArray, checkSentence } from '../../common/arguments.js';
import type { Grammar } from '../../grammar/grammar.js';
import { grammarArgument } from '../../grammar/shipped.js';
import { Reorderer } from '../../reorder/reorderer.js';
import type { Sentence } from '../../tree/sentence.js';

const SAMPLES_PER_RULE = 100;

/**
 * The names of the rules that fire on none of the trees, and about which a property over those trees therefore
 * says nothing. From a generator, a seeded sample is drawn.
 */
export function unfiredRules(
  grammar: Grammar | string,
  trees: readonly Sentence[] | fc.Arbitrary<Sentence>,
): string[] {
  const loaded = grammarArgument(grammar, 'unfiredRules: grammar');
  const numRuns = SAMPLES_PER_RULE * loaded.rules.length;
  const sample = trees instanceof fc.Arbitrary ? fc.sample(trees, { seed: 1, numRuns }) : trees;
  checkArray(sample, 'unfiredRules: trees', 'an array of trees, or a generator of them', checkSentence);
  // Low odds could keep a match out of the result.
  const rules = loaded.rules.map((rule) => ({ ...rule, probability: 0.5, eagerness: 0 }));
  const reorderer = new Reorderer({ grammar: { ...loaded, rules, weights: undefined } });
  const unfired = new Set(rules.map(({ name }) => name));
  for (const tree of sample) {
    if (unfired.size === 0) break;
    for (const { rule } of reorderer.reorder(tree).matches) unfired.delete(rule);
  }
  return [...unfired];
}
