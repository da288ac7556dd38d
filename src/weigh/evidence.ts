import type { Analysis } from '../scheme/analysis.js';
import { maskOf, ROLE, ROLES, TAG, TAGS } from '../scheme/vocabulary.js';
import type { Findings } from './clue.js';
import { MARKINGS, type Lexeme } from './lexemes.js';
import { countClass, NOTHING, valueOf, type Value } from './value.js';

/** What clues can ask about one word. */
export const WORD_FACTS = [
  'tag',
  'role',
  'lemma',
  'form',
  'stem',
  'shape',
  'pattern',
  // The word itself if it is a function word, of which there are few, and else its tag.
  'token',
  // Its tag, and what its spelling shows of definiteness and case.
  'kind',
  // The word list that holds it, such as `title`, or else its token.
  'sort',
  // The preposition or subordinator that introduces its phrase.
  'marker',
  'case',
  'definite',
  'gender',
  'number',
  'voice',
  'aspect',
] as const;

const ROLE_VALUES = ROLES.map(valueOf);
const TAG_VALUES = TAGS.map(valueOf);
const KINDS = TAGS.map((tag) => MARKINGS.map((marking) => valueOf(`${marking} ${tag}`)));
const FUNCTION_WORDS = maskOf(['preposition', 'conjunction', 'subordinator', 'particle', 'punctuation'], TAG);
const MARKERS = maskOf(['preposition', 'subordinator'], ROLE);

const FEATURES = [['Case'], ['Definite'], ['Gender'], ['Number'], ['Voice'], ['Aspect', 'Tense']];
const NO_MORPHOLOGY = FEATURES.map(() => NOTHING);
const morphologies = new WeakMap<ReadonlyMap<string, string>, Value[]>();

function morphologyOf(features: ReadonlyMap<string, string>): Value[] {
  let morphology = morphologies.get(features);
  if (!morphology) {
    morphology = FEATURES.map(([name, otherName]) => {
      const value = features.get(name) ?? features.get(otherName);
      return value === undefined ? NOTHING : valueOf(value);
    });
    morphologies.set(features, morphology);
  }
  return morphology;
}

const EDGE = valueOf('edge');
const BEYOND = WORD_FACTS.map((fact) => (['tag', 'token', 'kind', 'sort'].includes(fact) ? EDGE : NOTHING));

/** A sentence as the clues see it. */
export class Evidence {
  readonly #words: (readonly Value[] | undefined)[];
  /** Running counts. */
  readonly verbs: number[];
  readonly prepositions: number[];
  readonly punctuation: number[];
  readonly subordinators: number[];

  constructor(
    readonly analysis: Analysis,
    private readonly lexemeOf: (text: string) => Lexeme,
  ) {
    this.#words = new Array<Value[] | undefined>(analysis.words.length);
    this.verbs = runningCount(analysis.tag, TAG.verb);
    this.prepositions = runningCount(analysis.tag, TAG.preposition);
    this.punctuation = runningCount(analysis.tag, TAG.punctuation);
    this.subordinators = runningCount(analysis.tag, TAG.subordinator);
  }

  /** In the order of WORD_FACTS. */
  at(word: number): readonly Value[] {
    return word >= 0 && word < this.#words.length ? (this.#words[word] ??= this.#gather(word)) : BEYOND;
  }

  /** The word list that has these two words as one entry, as it may a verb and the preposition that it takes. */
  pair(first: number, second: number): Value | undefined {
    const { words } = this.analysis;
    if (second >= words.length || this.analysis.tag[second] !== TAG.preposition) return undefined;
    const { form, lemma } = words[first];
    const pairs = this.lexemeOf(form).pairs ?? (lemma ? this.lexemeOf(lemma).pairs : undefined);
    return pairs?.get(this.lexemeOf(words[second].form).word);
  }

  #gather(word: number): Value[] {
    const { analysis } = this;
    const { form, lemma } = analysis.words[word];
    const number = analysis.tag[word];
    const isFunctionWord = ((1 << number) & FUNCTION_WORDS) !== 0;
    const spelt = this.lexemeOf(form);
    const cited = lemma && !isFunctionWord ? this.lexemeOf(lemma) : spelt;
    const token = isFunctionWord ? spelt.word : TAG_VALUES[number];
    const morphology = isFunctionWord ? NO_MORPHOLOGY : morphologyOf(analysis.features(word));
    return [
      TAG_VALUES[number],
      ROLE_VALUES[analysis.role[word]],
      cited.word,
      spelt.word,
      spelt.stem,
      isFunctionWord ? token : spelt.shape,
      isFunctionWord ? NOTHING : spelt.pattern,
      token,
      isFunctionWord ? TAG_VALUES[number] : KINDS[number][spelt.marking],
      spelt.list ?? cited.list ?? token,
      this.#marker(word),
      morphology[0],
      morphology[1],
      morphology[2],
      morphology[3],
      morphology[4],
      morphology[5],
    ];
  }

  #marker(word: number): Value {
    const { dependents, dependentRoles, role, tag, words } = this.analysis;
    if ((dependentRoles[word] & MARKERS) === 0) return NOTHING;
    const marker = dependents[word].find((dependent) => (1 << role[dependent]) & MARKERS)!;
    const { form, lemma } = words[marker];
    return this.lexemeOf((1 << tag[marker]) & FUNCTION_WORDS ? form : lemma || form).word;
  }
}

function runningCount(tags: readonly number[], wanted: number): number[] {
  const counts = new Array<number>(tags.length + 1);
  counts[0] = 0;
  for (let word = 0; word < tags.length; word++)
    counts[word + 1] = counts[word] + (tags[word] === wanted ? 1 : 0);
  return counts;
}

export const countIn = (running: readonly number[], start: number, end: number): Value =>
  countClass(running[end] - running[start]);

export const roleValue = ({ role }: Analysis, word: number): Value =>
  word < 0 ? NOTHING : ROLE_VALUES[role[word]];

/** A clue that finds several values at once: each role in a bit mask. */
export function addRoles(findings: Findings, clue: Value, mask: number): void {
  for (let rest = mask; rest !== 0; rest &= rest - 1)
    findings.add(clue, ROLE_VALUES[31 - Math.clz32(rest & -rest)]);
}

/** The roles of those of a node's dependents whose heads lie in a stretch. */
export function rolesWithin(
  { dependents, role }: Analysis,
  node: number,
  start: number,
  end: number,
): number {
  let mask = 0;
  if (start < end)
    for (const word of dependents[node]) if (word >= start && word < end) mask |= 1 << role[word];
  return mask;
}
