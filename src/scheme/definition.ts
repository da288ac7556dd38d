import type { Tree } from '../tree/sentence.js';
import type { Condition, WordLists } from './condition.js';
import type { Language, OneOrMore, Role, Tag } from './vocabulary.js';

/** A file in `grammars/schemes`: how one annotation scheme says what the rules need to know. */
export interface SchemeDefinition {
  readonly name: string;
  readonly trees: Tree['kind'];
  /** Left out when the scheme serves both languages. */
  readonly language?: Language;
  /** The labels by which the scheme is recognised. */
  readonly labels: readonly string[];
  readonly lists?: WordLists;
  /** For each UD feature and value, patterns for the FEATS items and tags that mean it. */
  readonly features?: Readonly<Record<string, Readonly<Record<string, OneOrMore<string>>>>>;
  /** For bracketed trees: other parsers' labels for each kind of phrase, and their tags. The first case decides. */
  readonly phrases?: Readonly<Record<string, OneOrMore<string>>>;
  readonly retag?: readonly Retagging[];
  readonly heads?: readonly HeadRule[];
  /** The first case that fits decides, here and in `roles`. */
  readonly tags: readonly Case<Tag>[];
  readonly demote?: readonly Demotion[];
  readonly roles: readonly Case<Role>[];
  readonly infer?: Inferences;
  /** The name of another scheme, whose `infer` serves this one too. */
  readonly inferLike?: string;
  /** What carries a matrix clause on from a word to its dependent. Roots are always matrix. */
  readonly matrix: Condition;
}

/** For each UD feature, its value where the file gives none. The first case that fits decides. */
export type Inferences = Readonly<Record<string, readonly Case<string>[]>>;

export interface Case<T> extends Condition {
  readonly is: T;
}

/** The scheme's own tag for a leaf that meets every key. */
export interface Retagging {
  readonly is: string;
  /** The whole tag as written. Left out, it stands for any tag that `tags` does not name. */
  readonly pos?: OneOrMore<string>;
  readonly form?: OneOrMore<string>;
  readonly list?: OneOrMore<string>;
  /** A regular expression for the form, in the spelling that rules use. */
  readonly matches?: string;
  /** The phrase directly above, and the word's place in it. `last` is the last of a run of words. */
  readonly inside?: OneOrMore<string>;
  readonly place?: 'first' | 'last' | 'alone';
}

/** Where a phrase's head is. The searches are tried in turn; if all fail, it is the first child but punctuation. */
export interface HeadRule {
  readonly phrase: OneOrMore<string>;
  readonly search: readonly { readonly first?: OneOrMore<string>; readonly last?: OneOrMore<string> }[];
}

/** A function word that the scheme makes a head. Its complement takes its place, and it gets `label`. */
interface Demotion {
  readonly head: Condition;
  readonly complement: Condition;
  readonly label: string;
}
