// A backer makes another rule's move where the parser may have erred, and follows what happens to that rule.
import { TartibError, type Origin } from '../common/error.js';
import { CONDITION_KEYS, partsNamedIn, type Condition } from '../scheme/condition.js';
import { listOf } from '../scheme/vocabulary.js';
import type { PatternRule, Proviso, Rule } from './grammar.js';
import { unknownName } from './suggest.js';

/** Conditions that a rule gains. */
export interface Narrowing {
  readonly node?: Condition;
  readonly parts?: Readonly<Record<string, Condition>>;
}

interface Backer<R extends Rule> {
  readonly rule: R;
  /** Its name for a part of the backed rule, if it has such a part. */
  readonly partFor: (name: string) => string | undefined;
}

/** For each rule that this one backs, the parts that it names otherwise. */
function backedBy({ backs }: Rule): Map<string, Readonly<Record<string, string>>> {
  const isNames = typeof backs !== 'object' || Array.isArray(backs);
  return new Map(isNames ? listOf(backs as string).map((name) => [name, {}]) : Object.entries(backs));
}

const partNames = (rule: Rule): string[] => ('parts' in rule ? Object.keys(rule.parts) : []);

/** The rules that back the one called `name`, directly or through each other. */
export function backersOf<R extends Rule>(name: string, rules: readonly R[]): Backer<R>[] {
  const backers: Backer<R>[] = [];
  const reached = new Map<string, Backer<R>['partFor']>([[name, (part) => part]]);
  for (const [backed, partThere] of reached) {
    for (const rule of rules) {
      const renamed = reached.has(rule.name) ? undefined : backedBy(rule).get(backed);
      if (!renamed) continue;
      const partFor = (part: string): string | undefined => {
        const there = partThere(part);
        const own = there !== undefined && Object.hasOwn(renamed, there) ? renamed[there] : there;
        return partNames(rule).find((one) => one === own);
      };
      reached.set(rule.name, partFor);
      backers.push({ rule, partFor });
    }
  }
  return backers;
}

export function checkBacks(rule: Rule, rules: readonly Rule[], origin: Origin): void {
  const others = rules.filter(({ name }) => name !== rule.name);
  for (const [name, renamed] of backedBy(rule)) {
    if (name === rule.name || backersOf(rule.name, rules).some((backer) => backer.rule.name === name)) {
      throw new TartibError(`"${rule.name}" would back itself; name the rule whose move it makes`, origin);
    }
    const backed = others.find((other) => other.name === name);
    if (!backed)
      throw unknownName(
        'rule',
        name,
        others.map((other) => other.name),
        origin,
      );
    for (const [theirs, own] of Object.entries(renamed)) {
      for (const [part, owner] of [[theirs, backed] as const, [own, rule] as const]) {
        if (!partNames(owner).includes(part)) throw unknownName('part', part, partNames(owner), origin);
      }
    }
  }
}

/** What a backer must test once `backed` is narrowed, or else the name of a part that it lacks for that. */
export function provisoFor(
  { rule, partFor }: Backer<Rule>,
  backed: PatternRule,
  { node, parts = {} }: Narrowing,
): Proviso | string {
  const patterns = Object.entries(backed.parts);
  // The node is the head's phrase, so it can stand in for a head that is no part.
  const hasUnnamedHead = backed.over !== 'words' && !patterns.some(([, { head }]) => head);
  const proviso = [...patterns, ...(hasUnnamedHead ? [['(node)', { head: true }] as const] : [])].map(
    ([name, pattern]) => {
      const all = [Object.hasOwn(parts, name) && parts[name], pattern.head && node].filter((one) => !!one);
      const roles = 'role' in pattern && !pattern.head && backed.over !== 'words' ? listOf(pattern.role) : [];
      return {
        name,
        own: partFor(name),
        head: pattern.head,
        roles: roles.length > 0 ? roles : undefined,
        condition: all.length > 0 ? { all } : undefined,
      };
    },
  );
  const named = Object.values(parts).flatMap(partsNamedIn);
  const hasNode = 'parts' in rule && rule.over !== 'words';
  const lacking = proviso.find(
    ({ name, own, head, condition }) =>
      (condition || named.includes(name)) && own === undefined && !(head && hasNode),
  );
  return lacking?.name ?? proviso;
}

/** The conditions that are new in a rule's replacement. There are none to give if it makes another move. */
export function narrowingBetween(old: Rule, replacement: Rule): Narrowing | undefined {
  if ('match' in old || 'match' in replacement) return undefined;
  const moveOf = ({ over = 'phrases', parts, order, delete: deleted }: PatternRule): string =>
    JSON.stringify([
      over,
      Object.entries(parts).map(([name, { head }]) => [name, !head]),
      order,
      listOf(deleted),
    ]);
  if (moveOf(old) !== moveOf(replacement)) return undefined;
  const parts = Object.entries(replacement.parts).flatMap(([name, part]) => {
    const added = addedKeys(old.parts[name], part);
    return added ? [[name, added] as const] : [];
  });
  return { node: addedKeys(old.node, replacement.node), parts: Object.fromEntries(parts) };
}

function addedKeys(old: Condition = {}, now: Condition = {}): Condition | undefined {
  const keys = CONDITION_KEYS.filter(
    (key) => now[key] !== undefined && JSON.stringify(now[key]) !== JSON.stringify(old[key]),
  );
  return keys.length > 0 ? Object.fromEntries(keys.map((key) => [key, now[key]])) : undefined;
}
