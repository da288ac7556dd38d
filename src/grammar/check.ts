import { TartibError, type Origin } from '../common/error.js';
import { agreementOf } from '../scheme/agreement.js';
import { NESTING_KEYS, type WordLists } from '../scheme/condition.js';
import { compileRegex } from '../scheme/regex.js';
import { listOf, ROLES, TAGS } from '../scheme/vocabulary.js';
import {
  isInsertion,
  type Amendment,
  type Example,
  type PartPattern,
  type PatternRule,
  type Rule,
} from './grammar.js';
import { unknownName } from './suggest.js';

/** Finds the place in a grammar file for a path of keys into it. */
export type Locator = (...path: (string | number)[]) => Origin;

const MAX_PATTERN_LENGTH = 1000;

/** Checks what a JSON Schema cannot: that a rule's names refer to something, and that it does something. */
export function checkRule(rule: Rule, lists: WordLists, locate: Locator): void {
  if (!(rule.probability > 0 && rule.probability < 1)) {
    const reason = `the probability of "${rule.name}" must lie between 0 and 1, both left out; use 0.999 for "always"`;
    throw new TartibError(reason, locate('probability'));
  }
  checkExamples(rule.examples ?? [], locate);
  if ('match' in rule) return;
  checkParts(rule, locate);
  checkAction(rule, locate);
  checkAmendment(rule, rule, lists, locate);
}

/** Checks conditions that are meant for `rule`. */
export function checkAmendment(
  { node, parts = {} }: Amendment,
  rule: PatternRule,
  lists: WordLists,
  locate: Locator,
): void {
  if (rule.over === 'words' && node)
    throw new TartibError('a rule over words has no node; put the condition on a part', locate('node'));
  if (node) checkCondition(node, lists, (...path) => locate('node', ...path));
  const names = Object.keys(rule.parts);
  for (const [name, part] of Object.entries(parts)) {
    if (!names.includes(name)) throw unknownName('part', name, names, locate('parts', name));
    const others = names.filter((other) => other !== name);
    checkCondition(part, lists, (...path) => locate('parts', name, ...path), others);
  }
}

export function checkExamples(examples: readonly Example[], locate: Locator): void {
  const index = examples.findIndex(({ best, mode = 'default' }) => best !== undefined && mode !== 'default');
  if (index < 0) return;
  const reason = '"best" is the best order under the defaults; drop "mode", or write "gives" for "best"';
  throw new TartibError(reason, locate('examples', index, 'mode'));
}

function checkParts({ parts, over }: PatternRule, locate: Locator): void {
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

/** `parts` are those that it may ask for agreement with. */
export function checkCondition(
  condition: PartPattern,
  lists: WordLists,
  locate: Locator,
  parts?: readonly string[],
): void {
  const word = listOf(condition.list).find((name) => !Object.hasOwn(lists, name) && /[^ -~]/.test(name));
  if (word !== undefined) {
    throw new TartibError(
      `"list" takes the name of a list; for a word, write "word: ${word}"`,
      locate('list'),
    );
  }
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
  for (const pattern of listOf(condition.matches)) checkPattern(pattern, locate('matches'));
  const part = condition.agrees && agreementOf(condition.agrees).part;
  if (part !== undefined && !parts?.includes(part)) {
    if (parts) throw unknownName('part to agree with', part, parts, locate('agrees'));
    const reason = 'only the condition of a part can name another part; drop "with" to agree with the head';
    throw new TartibError(reason, locate('agrees'));
  }
  for (const key of [...NESTING_KEYS, 'with', 'until'] as const) {
    listOf(condition[key]).forEach((inner, index) => {
      const steps = Array.isArray(condition[key]) ? [key, index] : [key];
      const isPartsOwn = key !== 'with' && key !== 'until';
      checkCondition(inner, lists, (...path) => locate(...steps, ...path), isPartsOwn ? parts : undefined);
    });
  }
}

function checkPattern(pattern: string, origin: Origin): void {
  if (pattern.length > MAX_PATTERN_LENGTH) {
    throw new TartibError(
      `a pattern holds at most ${MAX_PATTERN_LENGTH} characters; put many words in a list`,
      origin,
    );
  }
  try {
    compileRegex(pattern);
  } catch (error) {
    throw new TartibError((error as TartibError).reason, origin);
  }
}
