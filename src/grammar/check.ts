import { TartibError, type Origin } from '../error.js';
import type { Condition, WordLists } from '../scheme/condition.js';
import { listOf, ROLES, TAGS } from '../scheme/vocabulary.js';
import { isInsertion, type PatternRule, type Rule } from './grammar.js';
import { unknownName } from './suggest.js';

/** Finds the place in a grammar file for a path of keys into it. */
export type Locator = (...path: (string | number)[]) => Origin;

const NESTED_KEYS = [
  'has',
  'parent',
  'first',
  'last',
  'previous',
  'next',
  'any',
  'all',
  'unless',
  'with',
  'until',
] as const;

/** Checks what a JSON Schema cannot: that a rule's names refer to something, and that it does something. */
export function checkRule(rule: Rule, lists: WordLists, locate: Locator): void {
  if (!(rule.probability > 0 && rule.probability < 1)) {
    const reason = `the probability of "${rule.name}" must lie between 0 and 1, both left out; use 0.999 for "always"`;
    throw new TartibError(reason, locate('probability'));
  }
  if ('match' in rule) return;
  checkParts(rule, locate);
  checkAction(rule, locate);
  if (rule.node) checkCondition(rule.node, lists, (...path) => locate('node', ...path));
  for (const [name, part] of Object.entries(rule.parts)) {
    checkCondition(part, lists, (...path) => locate('parts', name, ...path));
  }
}

function checkParts({ parts, over, node }: PatternRule, locate: Locator): void {
  if (over === 'words' && node)
    throw new TartibError('a rule over words has no node; put the condition on a part', locate('node'));
  const entries = Object.entries(parts);
  for (const key of ['head', 'fuzzy'] as const) {
    const second = entries.filter(([, part]) => part[key])[1];
    if (second)
      throw new TartibError(`only one part can have "${key}: true"`, locate('parts', second[0], key));
  }
  const headAt = entries.findIndex(([, part]) => part.head);
  entries.forEach(([name, part], index) => {
    const fault = (key: string, reason: string): TartibError =>
      new TartibError(reason, locate('parts', name, key));
    if (part.until && over !== 'words') throw fault('until', '"until" needs "over: words" on its rule');
    if (part.head && over === 'words') throw fault('head', 'a rule over words has no head; drop this key');
    if (part.head && part.fuzzy)
      throw fault('fuzzy', 'a head is one word, and cannot be fuzzy; mark a dependent');
    if (part.adjacent && index === 0)
      throw fault('adjacent', 'no part comes before this one; mark the next part');
    if (part.side && headAt >= 0 && !part.head && (part.side === 'before') !== index < headAt) {
      throw fault('side', `parts are listed in source order, so list "${name}" ${part.side} the head`);
    }
  });
}

function checkAction(rule: PatternRule, locate: Locator): void {
  const names = Object.keys(rule.parts);
  const deleted = listOf(rule.delete);
  const placed = rule.order.filter((item) => !isInsertion(item));
  const seen = new Set<string>();
  for (const [key, items] of [['order', placed] as const, ['delete', deleted] as const]) {
    for (const name of items) {
      if (!names.includes(name)) throw unknownName('part', name, names, locate(key));
      if (seen.has(name))
        throw new TartibError(`the part "${name}" is used twice; name it once`, locate(key));
      seen.add(name);
    }
  }
  if (placed.length === 0) throw new TartibError('"order" must name at least one part', locate('order'));
  if (rule.anchor !== undefined && !placed.includes(rule.anchor)) {
    throw unknownName('anchor', rule.anchor, placed, locate('anchor'));
  }
  const isIdle = deleted.length === 0 && rule.order.length === 1;
  const keepsOrder = deleted.length === 0 && rule.order.join() === names.join();
  if (
    isIdle ||
    (keepsOrder && Object.values(rule.parts).every((part, index) => index === 0 || part.adjacent))
  ) {
    throw new TartibError('this order changes nothing; list the parts in their new order', locate('order'));
  }
}

function checkCondition(
  condition: Condition & { with?: Condition; until?: Condition },
  lists: WordLists,
  locate: Locator,
): void {
  const vocabularies = { list: Object.keys(lists), role: ROLES, tag: TAGS };
  for (const [key, known] of Object.entries(vocabularies) as [
    keyof typeof vocabularies,
    readonly string[],
  ][]) {
    const unknown = listOf<string>(condition[key]).find((name) => !known.includes(name));
    if (unknown !== undefined) throw unknownName(key, unknown, known, locate(key));
  }
  const { length } = condition;
  if (typeof length === 'object' && (length.min ?? 0) > (length.max ?? Infinity)) {
    throw new TartibError('no phrase can have this length; swap "min" and "max"', locate('length'));
  }
  for (const key of NESTED_KEYS) {
    listOf(condition[key]).forEach((inner, index) => {
      const steps = Array.isArray(condition[key]) ? [key, index] : [key];
      checkCondition(inner, lists, (...path) => locate(...steps, ...path));
    });
  }
}
