/** What a phrase is to its head, whatever the annotation scheme calls it. At most 32, to fit a bit mask. */
export const ROLES = [
  'other',
  'root',
  'subject',
  'object',
  'predicate',
  'clause',
  'adverbial-clause',
  'relative',
  'parataxis',
  'pp',
  'adverbial',
  'adverb',
  'auxiliary',
  'copula',
  'particle',
  'negation',
  'adjective',
  'genitive',
  'possessive',
  'compound',
  'determiner',
  'demonstrative',
  'number',
  'name',
  'apposition',
  'preposition',
  'subordinator',
  'conjunction',
  'conjunct',
  'fixed',
  'punctuation',
] as const;

/** Parts of speech, whatever the annotation scheme calls them. */
export const TAGS = [
  'other',
  'verb',
  'auxiliary',
  'noun',
  'name',
  'pronoun',
  'adjective',
  'adverb',
  'number',
  'determiner',
  'preposition',
  'conjunction',
  'subordinator',
  'particle',
  'punctuation',
] as const;

export type Role = (typeof ROLES)[number];
export type Tag = (typeof TAGS)[number];
/** Any code, such as `fa`. Only `ar` and `en` have a spelling and schemes of their own. */
export type Language = 'ar' | 'en' | (string & {});
export type OneOrMore<T> = T | readonly T[];

const numbered = <T extends string>(names: readonly T[]): Record<T, number> =>
  Object.fromEntries(names.map((name, index) => [name, index])) as Record<T, number>;

export const ROLE = numbered(ROLES);
export const TAG = numbered(TAGS);

export const listOf = <T>(value: OneOrMore<T> | undefined): readonly T[] =>
  value === undefined ? [] : Array.isArray(value) ? value : [value as T];

export const maskOf = <T extends string>(names: OneOrMore<T>, numbers: Record<T, number>): number =>
  listOf(names).reduce((mask, name) => mask | (1 << numbers[name]), 0);
