// Conditions that can be tested only when all of a match's parts have been found.
import type { PatternRule } from '../grammar/grammar.js';
import { agreementOf } from '../scheme/agreement.js';
import type { Analysis } from '../scheme/analysis.js';
import {
  compileCondition,
  CONDITION_KEYS,
  conditionsIn,
  type Condition,
  type Lexicon,
} from '../scheme/condition.js';

/** The parts are in the order of the rule's. */
export type MatchTest = (
  analysis: Analysis,
  node: number,
  parts: readonly { readonly word: number }[],
) => boolean;

const namesPart = (condition: Condition): boolean =>
  conditionsIn(condition).some(({ agrees }) => agrees && agreementOf(agrees).part !== undefined);

const keysThat = (nameParts: boolean, condition: Condition): Condition =>
  Object.fromEntries(
    CONDITION_KEYS.filter(
      (key) => condition[key] !== undefined && namesPart({ [key]: condition[key] }) === nameParts,
    ).map((key) => [key, condition[key]]),
  );

/** The keys of a part's condition that need no other part. */
export const onItsOwn = (condition: Condition): Condition => keysThat(false, condition);

/** Tests what `onItsOwn` leaves out. Most rules have nothing of the kind. */
export function matchTest(rule: PatternRule, { language, lists }: Lexicon): MatchTest | undefined {
  const patterns = Object.values(rule.parts);
  if (!patterns.some(namesPart)) return undefined;
  const names = Object.keys(rule.parts);
  let found: Parameters<MatchTest>[2] = [];
  const wordOfPart = (name: string): number => found[names.indexOf(name)]?.word ?? -1;
  const tests = patterns.map((part) =>
    compileCondition(keysThat(true, part), { language, lists, wordOfPart }),
  );
  return (analysis, _, parts) => {
    found = parts;
    return tests.every((test, index) => test(analysis, parts[index].word));
  };
}
