import { agree, agreementOf, type Agreement } from './agreement.js';
import type { Analysis } from './analysis.js';
import { expressionFinder } from './expressions.js';
import { labelTest } from './pattern.js';
import { regexTest } from './regex.js';
import { spellingFor } from './spelling.js';
import {
  listOf,
  maskOf,
  ROLE,
  TAG,
  type Language,
  type OneOrMore,
  type Role,
  type Tag,
} from './vocabulary.js';

/** What must be true of a phrase and its head word. Every key must hold; a list of values means any of them. */
export interface Condition {
  readonly role?: OneOrMore<Role>;
  readonly tag?: OneOrMore<Tag>;
  /** Of its own head. */
  readonly side?: 'before' | 'after';
  readonly clause?: 'matrix' | 'embedded';
  /** In words, of the whole phrase. */
  readonly length?: number | { readonly min?: number; readonly max?: number };
  /** The label, the phrase above and the tag as the file writes them. */
  readonly label?: OneOrMore<string>;
  readonly inside?: OneOrMore<string>;
  readonly pos?: OneOrMore<string>;
  /** Lemma or form. An entry of several words holds for each of them, where they stand in a row. */
  readonly word?: OneOrMore<string>;
  /** Lemma or form, from named word lists. */
  readonly list?: OneOrMore<string>;
  readonly lemma?: OneOrMore<string>;
  readonly form?: OneOrMore<string>;
  readonly prefix?: OneOrMore<string>;
  readonly suffix?: OneOrMore<string>;
  /** A regular expression, sought in the form. */
  readonly matches?: OneOrMore<string>;
  readonly features?: Readonly<Record<string, OneOrMore<string | number>>>;
  /** With its head, or with another part of the rule. */
  readonly agrees?: Agreement;
  /** Each of these holds for some dependent. */
  readonly has?: OneOrMore<Condition>;
  readonly parent?: Condition;
  /** The phrase's outermost words, and the words just outside it. */
  readonly first?: Condition;
  readonly last?: Condition;
  readonly previous?: Condition;
  readonly next?: Condition;
  readonly any?: readonly Condition[];
  readonly all?: readonly Condition[];
  /** Exceptions: none of these holds. */
  readonly unless?: OneOrMore<Condition>;
}

export type WordLists = Readonly<Record<string, readonly string[]>>;

export interface Lexicon {
  readonly language: Language;
  readonly lists: WordLists;
  /** The head word of a part of the match that is being tested, or -1. */
  readonly wordOfPart?: (name: string) => number;
}

export type Test = (analysis: Analysis, word: number) => boolean;

type Compilers = {
  [Key in keyof Condition]-?: (value: NonNullable<Condition[Key]>, lexicon: Lexicon) => Test;
};

const spellings = (words: OneOrMore<string>, { language }: Lexicon): Set<string> =>
  new Set(listOf(words).map(spellingFor(language)));

function wordTest(words: OneOrMore<string>, lexicon: Lexicon): Test {
  const known = spellings(words, lexicon);
  const isKnown: Test = (analysis, word) => known.has(analysis.form(word)) || known.has(analysis.lemma(word));
  const findExpression = expressionFinder(listOf(words), lexicon.language);
  if (!findExpression) return isKnown;
  return (analysis, word) => isKnown(analysis, word) || findExpression(analysis, word) !== undefined;
}

/** What a condition's own `word` and `list` name. */
export const entriesOf = ({ word, list }: Condition, { lists }: Pick<Lexicon, 'lists'>): string[] => [
  ...listOf(word),
  ...listOf(list).flatMap((name) => lists[name]),
];

/** Affixes are also sought in the form as written, so that a clitic's `+` can be asked for. */
function affixTest(side: 'start' | 'end'): Compilers['prefix'] {
  return (affixes, lexicon) => {
    const all = [...new Set([...listOf(affixes), ...spellings(affixes, lexicon)])];
    const hasAffix = (text: string): boolean => {
      for (const affix of all)
        if (standsAt(text, affix, side === 'start' ? 0 : text.length - affix.length)) return true;
      return false;
    };
    return (analysis, word) => hasAffix(analysis.form(word)) || hasAffix(analysis.words[word].form);
  };
}

/** For a few letters, several times as quick as `startsWith`. */
function standsAt(text: string, letters: string, start: number): boolean {
  if (start < 0 || start + letters.length > text.length) return false;
  for (let at = 0; at < letters.length; at++)
    if (text.charCodeAt(start + at) !== letters.charCodeAt(at)) return false;
  return true;
}

export type Neighbour = 'parent' | 'first' | 'last' | 'previous' | 'next';

/** The word that each of these keys tests, which may lie outside the sentence. */
export const NEIGHBOURS: Record<Neighbour, (analysis: Analysis, word: number) => number> = {
  parent: ({ head }, word) => head[word],
  first: ({ start }, word) => start[word],
  last: ({ end }, word) => end[word] - 1,
  previous: ({ start }, word) => start[word] - 1,
  next: ({ end }, word) => end[word],
};

function neighbourTest(key: Neighbour): Compilers[Neighbour] {
  const locate = NEIGHBOURS[key];
  return (condition, lexicon) => {
    const test = compileCondition(condition, lexicon);
    return (analysis, word) => {
      const neighbour = locate(analysis, word);
      return neighbour >= 0 && neighbour < analysis.words.length && test(analysis, neighbour);
    };
  };
}

/** Cheap tests come first, and run first. */
const COMPILERS: Compilers = {
  role(roles) {
    const mask = maskOf(roles, ROLE);
    return (analysis, word) => ((1 << analysis.role[word]) & mask) !== 0;
  },
  tag(tags) {
    const mask = maskOf(tags, TAG);
    return (analysis, word) => ((1 << analysis.tag[word]) & mask) !== 0;
  },
  side: (side) =>
    side === 'before'
      ? (analysis, word) => word < analysis.head[word]
      : (analysis, word) => analysis.head[word] >= 0 && word > analysis.head[word],
  clause: (clause) => (analysis, word) => analysis.matrix[word] === (clause === 'matrix'),
  length(length) {
    const { min = 0, max = Infinity } = typeof length === 'number' ? { min: length, max: length } : length;
    return ({ start, end }, word) => end[word] - start[word] >= min && end[word] - start[word] <= max;
  },
  label(labels) {
    const fits = labelTest(labels);
    return (analysis, word) => fits(analysis.label[word]);
  },
  inside(labels) {
    const fits = labelTest(labels);
    return ({ inside }, word) => inside !== undefined && fits(inside[word]);
  },
  pos(tags) {
    const fits = labelTest(tags);
    return ({ words }, word) => fits(words[word].pos) || fits(words[word].xpos);
  },
  word: wordTest,
  list: (list, lexicon) => wordTest(entriesOf({ list }, lexicon), lexicon),
  lemma(lemmas, lexicon) {
    const known = spellings(lemmas, lexicon);
    return (analysis, word) => known.has(analysis.lemma(word));
  },
  form(forms, lexicon) {
    const known = spellings(forms, lexicon);
    return (analysis, word) => known.has(analysis.form(word));
  },
  prefix: affixTest('start'),
  suffix: affixTest('end'),
  matches: (patterns, { language }) =>
    anyOf(
      listOf(patterns).map((pattern): Test => {
        const fits = regexTest(pattern, language);
        return ({ words }, word) => fits(words[word].form);
      }),
    ),
  features: (features) =>
    allOf(
      Object.entries(features).map(([name, values]): Test => {
        const wanted = new Set(listOf(values).map(String));
        return (analysis, word) => {
          const value = analysis.features(word).get(name) ?? '';
          return (
            wanted.has(value) || (value.includes(',') && value.split(',').some((one) => wanted.has(one)))
          );
        };
      }),
    ),
  agrees(agreement, { wordOfPart }) {
    const { part, categories } = agreementOf(agreement);
    return (analysis, word) => {
      const other = part === undefined ? analysis.head[word] : (wordOfPart?.(part) ?? -1);
      return other < 0 || categories.every((category) => agree(analysis, word, other, category));
    };
  },
  has: (conditions, lexicon) =>
    allOf(
      listOf(conditions).map((condition): Test => {
        const test = compileCondition(condition, lexicon);
        return (analysis, word) => {
          for (const dependent of analysis.dependents[word]) if (test(analysis, dependent)) return true;
          return false;
        };
      }),
    ),
  parent: neighbourTest('parent'),
  first: neighbourTest('first'),
  last: neighbourTest('last'),
  previous: neighbourTest('previous'),
  next: neighbourTest('next'),
  any: (conditions, lexicon) => anyOf(conditions.map((condition) => compileCondition(condition, lexicon))),
  all: (conditions, lexicon) => allOf(conditions.map((condition) => compileCondition(condition, lexicon))),
  unless(conditions, lexicon) {
    const excepted = COMPILERS.any(listOf(conditions), lexicon);
    return (analysis, word) => !excepted(analysis, word);
  },
};

export const CONDITION_KEYS = Object.keys(COMPILERS) as (keyof Condition)[];

/** The keys under which a condition holds others. */
export const NESTING_KEYS = [
  'has',
  'parent',
  'first',
  'last',
  'previous',
  'next',
  'any',
  'all',
  'unless',
] as const;

/** A condition, and all those inside it. */
export const conditionsIn = (condition: Condition): Condition[] => [
  condition,
  ...NESTING_KEYS.flatMap((key) => listOf(condition[key]).flatMap(conditionsIn)),
];

/** The parts with which a condition asks for agreement. */
export const partsNamedIn = (condition: Condition): string[] =>
  conditionsIn(condition).flatMap(({ agrees }) => listOf(agrees && agreementOf(agrees).part));

/** Keys that are no conditions, such as a part's `head`, are passed over. */
export function compileCondition(condition: Condition, lexicon: Lexicon): Test {
  const keys = CONDITION_KEYS.filter((key) => condition[key] !== undefined);
  return allOf(keys.map((key) => COMPILERS[key](condition[key] as never, lexicon)));
}

function allOf(tests: readonly Test[]): Test {
  if (tests.length === 0) return () => true;
  return tests.reduceRight((rest, test) => (analysis, word) => test(analysis, word) && rest(analysis, word));
}

function anyOf(tests: readonly Test[]): Test {
  if (tests.length === 0) return () => false;
  return tests.reduceRight((rest, test) => (analysis, word) => test(analysis, word) || rest(analysis, word));
}
