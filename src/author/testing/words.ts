import { TartibError } from '../../common/error.js';
import { parseExampleTree } from '../examples/compact-tree.js';
import type { Example, Grammar } from '../../grammar/grammar.js';
import { conditionsIn, type Condition } from '../../scheme/condition.js';
import { listOf } from '../../scheme/vocabulary.js';

/** Every word in a grammar's lists, conditions and examples. */
export function wordsOf({ lists, rules }: Grammar): string[] {
  const conditions = rules.flatMap((rule): (Condition | undefined)[] =>
    'parts' in rule
      ? [rule.node, ...Object.values(rule.parts).flatMap((part) => [part, part.with, part.until])]
      : [],
  );
  const entries = conditions
    .flatMap((condition) => conditionsIn(condition ?? {}))
    .flatMap(({ word, form, lemma }) => [word, form, lemma].flatMap(listOf));
  const inExamples = rules.flatMap(({ examples = [] }) => examples.flatMap(formsIn));
  const all = [...Object.values(lists).flat(), ...entries, ...inExamples];
  return [...new Set(all.flatMap((entry) => entry.split(/\s+/)))].filter(Boolean);
}

/** A broken example is for `testExamples` to report. */
function formsIn({ tree }: Example): string[] {
  try {
    return parseExampleTree(tree).words.map(({ form }) => form);
  } catch (error) {
    if (error instanceof TartibError) return [];
    throw error;
  }
}
