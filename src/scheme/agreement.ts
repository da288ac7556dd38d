import type { Analysis } from './analysis.js';
import { listOf, ROLE, type OneOrMore } from './vocabulary.js';

/** What two words can agree in, with its name among UD's features. */
const FEATURES = {
  gender: 'Gender',
  number: 'Number',
  definiteness: 'Definite',
  case: 'Case',
  person: 'Person',
} as const;

type Category = keyof typeof FEATURES;

/** What a word agrees in with its head, or with the part named in `with`. */
export type Agreement = OneOrMore<Category> | { readonly with?: string; readonly in: OneOrMore<Category> };

export function agreementOf(agreement: Agreement): { part?: string; categories: readonly Category[] } {
  return typeof agreement === 'object' && 'in' in agreement
    ? { part: agreement.with, categories: listOf(agreement.in) }
    : { categories: listOf(agreement) };
}

/** Two words agree unless the file gives the feature for both, and they share no value. */
export function agree(analysis: Analysis, word: number, other: number, category: Category): boolean {
  const one = valueIn(category, analysis, word);
  const two = valueIn(category, analysis, other);
  if (one === two || one === undefined || two === undefined) return true;
  return one.split(',').some((value) => two.split(',').includes(value));
}

export function valueIn(category: Category, analysis: Analysis, word: number): string | undefined {
  return category === 'definiteness'
    ? definiteness(analysis, word)
    : analysis.features(word).get(FEATURES[category]);
}

/** The first noun of an idafa, in the construct state, is as definite as the last. */
function definiteness(analysis: Analysis, first: number): string | undefined {
  const { role, dependents } = analysis;
  for (let word: number | undefined = first; word !== undefined;) {
    const value = analysis.features(word).get(FEATURES.definiteness);
    if (value === 'Com') return 'Def';
    if (value !== 'Cons' && value !== 'Red') return value;
    if (dependents[word].some((dependent) => role[dependent] === ROLE.possessive)) return 'Def';
    word = dependents[word].find((dependent) => role[dependent] === ROLE.genitive);
  }
  return undefined;
}
