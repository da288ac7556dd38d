import { TartibError } from '../common/error.js';
import type { FunctionRule, Phrase } from '../grammar/grammar.js';
import type { Analysis } from '../scheme/analysis.js';
import { compileCondition, type Lexicon } from '../scheme/condition.js';
import { ROLES, TAGS } from '../scheme/vocabulary.js';
import { makePart, type Matcher, type RuleMatch } from './rule-match.js';

export function functionMatcher(rule: FunctionRule, lexicon: Lexicon): Matcher {
  return {
    rule,
    neededRoles: [],
    find(analysis, node) {
      const phrase = phraseAt(analysis, node, false, lexicon);
      return [...(rule.match(phrase) ?? [])].flatMap((order) => matchOf(order, phrase, rule, analysis));
    },
  };
}

function matchOf(
  order: readonly Phrase[],
  node: Phrase,
  rule: FunctionRule,
  { tree, matrix }: Analysis,
): RuleMatch[] {
  const isOwn = Array.isArray(order) && order.every((part) => node.parts.includes(part));
  if (!isOwn || order.length < 2 || new Set(order).size < order.length) {
    const reason = `the rule "${rule.name}" must return lists of two or more of node.parts, each part once`;
    throw new TartibError(reason, tree.origin);
  }
  const inSource = order.toSorted((a, b) => a.start - b.start);
  // In a non-projective tree, one part can reach into another, and the two have no order.
  if (inSource.some((part, index) => index > 0 && part.start < inSource[index - 1].end)) return [];
  const parts = inSource.map(({ isHead, role, index, start, end }) =>
    makePart({ name: isHead ? 'head' : role, fuzzy: false }, index, start, end),
  );
  const action = {
    order: order.map((part) => inSource.indexOf(part)),
    anchor: inSource.indexOf(order.find((part) => part.isHead) ?? order[0]),
    deleted: [],
    liftsAll: true,
  };
  return [{ rule, node: node.index, matrix: matrix[node.index], parts, action, shifted: false }];
}

function phraseAt(analysis: Analysis, index: number, isHead: boolean, lexicon: Lexicon): Phrase {
  let parts: Phrase[] | undefined;
  return {
    ...(isHead ? { start: index, end: index + 1 } : analysis.phrase(index)),
    word: analysis.words[index],
    index,
    role: ROLES[analysis.role[index]],
    tag: TAGS[analysis.tag[index]],
    label: analysis.label[index],
    isHead,
    get parent() {
      const above = isHead ? index : analysis.head[index];
      return above < 0 ? undefined : phraseAt(analysis, above, false, lexicon);
    },
    get parts() {
      return (parts ??= (isHead ? [] : [index, ...analysis.dependents[index]])
        .sort((a, b) => a - b)
        .map((word) => phraseAt(analysis, word, word === index, lexicon)));
    },
    is: (condition) => compileCondition(condition, lexicon)(analysis, index),
  };
}
