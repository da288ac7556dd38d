import { mapped } from '../arrays.js';
import { isInsertion, type PatternRule, type Rule } from '../grammar/grammar.js';
import type { Analysis } from '../scheme/analysis.js';
import { listOf } from '../scheme/vocabulary.js';
import type { NamedSpan } from './choice.js';

/** A part that a rule has found. */
export interface Part extends NamedSpan {
  /** The head word of the part. */
  readonly word: number;
}

/** What a rule does with its parts, given as indices into them. */
export interface Action {
  /** A string is a word to insert. */
  readonly order: readonly (number | string)[];
  readonly anchor: number;
  readonly deleted: readonly number[];
  /** Whether no part is mere context. */
  readonly liftsAll: boolean;
}

/** One place where a rule's conditions hold. */
export interface Site {
  readonly rule: Rule;
  /** The head word of the phrase that holds the parts. */
  readonly node: number;
  /** In source order. */
  readonly parts: readonly Part[];
  readonly action: Action;
  /** Set when the fuzzy part's right edge is not the parser's. */
  readonly shifted?: boolean;
}

export interface Matcher {
  readonly rule: Rule;
  /** For each part, a bit mask of roles, one of which some dependent must have. */
  readonly neededRoles: readonly number[];
  find(analysis: Analysis, node: number): readonly Site[];
}

export const isOverWords = (rule: Rule): boolean => 'over' in rule && rule.over === 'words';
export const startOf = ({ parts }: Site): number => parts[0].start;
export const endOf = ({ parts }: Site): number => parts[parts.length - 1].end;
export const fuzzyPart = ({ parts }: Site): Part | undefined => parts.find((part) => part.fuzzy);

export function withFuzzyEnd(site: Site, end: number): Site {
  if (fuzzyPart(site)?.end === end) return site;
  const parts = mapped(site.parts, (part) =>
    part.fuzzy ? makePart(part, part.word, part.start, end) : part,
  );
  return withParts(site, parts, true);
}

export function withParts({ rule, node, action }: Site, parts: readonly Part[], shifted: boolean): Site {
  return { rule, node, parts, action, shifted };
}

export function makePart(like: Pick<Part, 'name' | 'fuzzy'>, word: number, start: number, end: number): Part {
  return { name: like.name, start, end, fuzzy: like.fuzzy, word };
}

export function actionOf(rule: PatternRule): Action {
  const names = Object.keys(rule.parts);
  const placed = rule.order.filter((item) => !isInsertion(item));
  return {
    order: rule.order.map((item) => (isInsertion(item) ? item.slice(1) : names.indexOf(item))),
    anchor: names.indexOf(rule.anchor ?? placed.find((name) => rule.parts[name].head) ?? placed[0]),
    deleted: listOf(rule.delete).map((name) => names.indexOf(name)),
    liftsAll: placed.length + listOf(rule.delete).length === names.length,
  };
}
