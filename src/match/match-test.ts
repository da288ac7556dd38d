// Conditions that can be tested only when all of a match's parts have been found.
import type { PatternRule, Proviso } from '../grammar/grammar.js';
import { Analysis } from '../scheme/analysis.js';
import {
  compileCondition,
  CONDITION_KEYS,
  partsNamedIn,
  type Condition,
  type Lexicon,
} from '../scheme/condition.js';
import { ROLE, ROLES } from '../scheme/vocabulary.js';

/** The parts are in the order of the rule's. */
export type MatchTest = (
  analysis: Analysis,
  node: number,
  parts: readonly { readonly word: number }[],
) => boolean;

const namesPart = (condition: Condition): boolean => partsNamedIn(condition).length > 0;

const keysThat = (nameParts: boolean, condition: Condition): Condition =>
  Object.fromEntries(
    CONDITION_KEYS.filter(
      (key) => condition[key] !== undefined && namesPart({ [key]: condition[key] }) === nameParts,
    ).map((key) => [key, condition[key]]),
  );

/** The keys of a part's condition that need no other part. */
export const onItsOwn = (condition: Condition): Condition => keysThat(false, condition);

/** Tests what `onItsOwn` leaves out, and a backer's provisos. Most rules have nothing of either kind. */
export function matchTest(rule: PatternRule, lexicon: Lexicon): MatchTest | undefined {
  const tests = (rule.provisos ?? []).map((proviso) => provisoTest(proviso, rule, lexicon));
  const patterns = Object.values(rule.parts);
  if (patterns.some(namesPart)) {
    const conditions = patterns.map((part) => keysThat(true, part));
    const holds = jointTest(Object.keys(rule.parts), conditions, lexicon);
    tests.unshift((analysis, _, parts) =>
      holds(
        analysis,
        parts.map(({ word }) => word),
      ),
    );
  }
  if (tests.length === 0) return undefined;
  return (analysis, node, parts) => tests.every((test) => test(analysis, node, parts));
}

/** Tests each condition on the word at its place, where -1 stands for no word. They may name each other. */
function jointTest(
  names: readonly string[],
  conditions: readonly Condition[],
  { language, lists }: Lexicon,
): (analysis: Analysis, words: readonly number[]) => boolean {
  let found: readonly number[] = [];
  const wordOfPart = (name: string): number => found[names.indexOf(name)] ?? -1;
  const tests = conditions.map((condition) => compileCondition(condition, { language, lists, wordOfPart }));
  return (analysis, words) => {
    found = words;
    return tests.every((test, index) => words[index] < 0 || test(analysis, words[index]));
  };
}

/**
 * A backer guesses that the parser is wrong. An exception must hold whichever of the two is right, so it is tested
 * on the tree that the guess stands for, and also wherever the parser has one of the words as such a part.
 */
function provisoTest(proviso: Proviso, rule: PatternRule, lexicon: Lexicon): MatchTest {
  const ownNames = Object.keys(rule.parts);
  const holds = jointTest(
    proviso.map(({ name }) => name),
    proviso.map(({ condition = {} }) => condition),
    lexicon,
  );
  const headAt = proviso.findIndex(({ head }) => head);
  return (analysis, node, parts) => {
    const words = proviso.map(({ own, head }) => {
      if (own !== undefined) return parts[ownNames.indexOf(own)].word;
      return head && rule.over !== 'words' ? node : -1;
    });
    if (headAt < 0) return holds(analysis, words);
    const holdsAsParsed = (word: number, index: number): boolean => {
      if (word < 0 || !proviso[index].roles?.includes(ROLES[analysis.role[word]])) return true;
      const asParsed = words.map((_, at) => (at === index ? word : at === headAt ? analysis.head[word] : -1));
      return holds(analysis, asParsed);
    };
    return words.every(holdsAsParsed) && holds(asGuessed(analysis, proviso, words, words[headAt]), words);
  };
}

/** The tree with each of the words hung on `above`, in the role of its part. */
function asGuessed(analysis: Analysis, proviso: Proviso, words: readonly number[], above: number): Analysis {
  const head = [...analysis.head];
  const role = [...analysis.role];
  const matrix = [...analysis.matrix];
  words.forEach((word, index) => {
    if (word < 0 || word === above) return;
    if (above >= 0 && isBelow(above, word, head)) {
      [head[above], role[above], matrix[above]] = [head[word], role[word], matrix[word]];
    }
    if (above >= 0) head[word] = above;
    const { roles } = proviso[index];
    if (!roles || roles.includes(ROLES[role[word]])) return;
    role[word] = ROLE[roles[0]];
    matrix[word] = false;
  });
  const { tree, label, inside, scheme, language } = analysis;
  const guessed = new Analysis(tree, { head, label, inside }, scheme, language, analysis.words);
  head.forEach((governor, word) => {
    guessed.tag[word] = analysis.tag[word];
    guessed.role[word] = role[word];
    guessed.matrix[word] = matrix[word];
    if (governor >= 0) guessed.dependentRoles[governor] |= 1 << role[word];
  });
  return guessed;
}

function isBelow(word: number, ancestor: number, head: readonly number[]): boolean {
  while (word >= 0 && word !== ancestor) word = head[word];
  return word >= 0;
}
