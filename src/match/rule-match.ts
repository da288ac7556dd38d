import { mapped } from '../common/arrays.js';
import { isInsertion, type PatternRule, type Rule } from '../grammar/grammar.js';
import type { Analysis } from '../scheme/analysis.js';
import { listOf } from '../scheme/vocabulary.js';
import type { NamedSpan } from './match.js';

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
  /** In a match that inserts words, the index of the first. */
  readonly firstInserted?: number;
}

/** A match of a grammar's rule, with what it takes to weigh and apply it. */
export interface RuleMatch {
  readonly rule: Rule;
  /** The head word of the phrase that holds the parts. */
  readonly node: number;
  /** Whether that phrase is a matrix clause. The paper allows no two fuzzy parts of those to overlap. */
  readonly matrix: boolean;
  /** In source order. */
  readonly parts: readonly Part[];
  readonly action: Action;
  /** Set when the fuzzy part's end is not the parser's. */
  readonly shifted?: boolean;
}

export interface Matcher {
  readonly rule: Rule;
  /** For each part, a bit mask of roles, one of which some dependent must have. */
  readonly neededRoles: readonly number[];
  find(analysis: Analysis, node: number): readonly RuleMatch[];
}

export const isOverWords = (rule: Rule): boolean => 'over' in rule && rule.over === 'words';
export const startOf = ({ parts }: RuleMatch): number => parts[0].start;
export const endOf = ({ parts }: RuleMatch): number => parts[parts.length - 1].end;
export const fuzzyPart = ({ parts }: RuleMatch): Part | undefined => parts.find((part) => part.fuzzy);

export function withFuzzyEnd(match: RuleMatch, end: number): RuleMatch {
  if (fuzzyPart(match)?.end === end) return match;
  const parts = mapped(match.parts, (part) =>
    part.fuzzy ? makePart(part, part.word, part.start, end) : part,
  );
  return withParts(match, parts, true);
}

export function withParts(
  { rule, node, matrix, action }: RuleMatch,
  parts: readonly Part[],
  shifted: boolean,
): RuleMatch {
  return { rule, node, matrix, parts, action, shifted };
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
