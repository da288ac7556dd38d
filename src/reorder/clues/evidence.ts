import { memoize } from '../../memoize.js';
import type { Analysis } from '../../scheme/analysis.js';
import { SPELLING } from '../../scheme/spelling.js';
import { maskOf, ROLE, ROLES, TAG, TAGS, type Language } from '../../scheme/vocabulary.js';
import { NOTHING, valueOf, type Findings, type Value } from './value.js';

interface Morphology {
  readonly case: Value;
  readonly definite: Value;
  readonly gender: Value;
  readonly number: Value;
  readonly voice: Value;
  readonly aspect: Value;
}

/** What a form or lemma shows wherever it stands. */
interface Lexeme {
  readonly word: Value;
  readonly marking: number;
}

/** What clues ask about one word. */
export interface WordEvidence {
  readonly tag: Value;
  readonly lemma: Value;
  /** The word itself if it is a function word, of which there are few, and else its tag. */
  readonly token: Value;
  /** Its tag, and what its spelling shows of definiteness and case, which no tagger can get wrong. */
  readonly kind: Value;
  readonly morphology: Morphology;
}

const ROLE_VALUES = ROLES.map(valueOf);
const TAG_VALUES = TAGS.map(valueOf);
const FUNCTION_WORDS = maskOf(['preposition', 'conjunction', 'subordinator', 'particle', 'punctuation'], TAG);
const MARKINGS = ['bare', 'article', 'accusative', 'indefinite', 'capital'];
const KINDS = TAGS.map((tag) => MARKINGS.map((marking) => valueOf(`${marking} ${tag}`)));

function markingOf(form: string, language: Language): string {
  if (language === 'en') return /^[A-Z]/.test(form) ? 'capital' : 'bare';
  if (/^(ال|لل|[وبف]ال)./.test(SPELLING.ar(form))) return 'article';
  if (/(\u064b|F)[اA]?$/.test(form)) return 'accusative';
  return /[\u064c\u064d]$/.test(form) ? 'indefinite' : 'bare';
}

const lexemes = (language: Language): ((text: string) => Lexeme) =>
  memoize((text) => ({
    word: valueOf(SPELLING[language](text)),
    marking: MARKINGS.indexOf(markingOf(text, language)),
  }));
const LEXEMES = { ar: lexemes('ar'), en: lexemes('en') };

const morphologies = new WeakMap<ReadonlyMap<string, string>, Morphology>();

function morphologyOf(features: ReadonlyMap<string, string>): Morphology {
  let morphology = morphologies.get(features);
  if (!morphology) {
    const value = (name: string): Value | undefined =>
      features.has(name) ? valueOf(features.get(name)!) : undefined;
    morphology = {
      case: value('Case') ?? NOTHING,
      definite: value('Definite') ?? NOTHING,
      gender: value('Gender') ?? NOTHING,
      number: value('Number') ?? NOTHING,
      voice: value('Voice') ?? NOTHING,
      aspect: value('Aspect') ?? value('Tense') ?? NOTHING,
    };
    morphologies.set(features, morphology);
  }
  return morphology;
}

const EDGE = valueOf('edge');
const BEYOND: WordEvidence = {
  tag: EDGE,
  lemma: NOTHING,
  token: EDGE,
  kind: EDGE,
  morphology: morphologyOf(new Map()),
};

/** A sentence as the clues see it. */
export class Evidence {
  readonly #words: (WordEvidence | undefined)[];
  /** Running counts of verbs, prepositions and punctuation marks. */
  readonly verbsBefore: number[];
  readonly prepositionsBefore: number[];
  readonly punctuationBefore: number[];

  constructor(readonly analysis: Analysis) {
    this.#words = new Array<WordEvidence | undefined>(analysis.words.length);
    this.verbsBefore = runningCount(analysis.tag, TAG.verb);
    this.prepositionsBefore = runningCount(analysis.tag, TAG.preposition);
    this.punctuationBefore = runningCount(analysis.tag, TAG.punctuation);
  }

  at(word: number): WordEvidence {
    return word >= 0 && word < this.#words.length ? (this.#words[word] ??= this.#gather(word)) : BEYOND;
  }

  #gather(word: number): WordEvidence {
    const { analysis } = this;
    const { form, lemma } = analysis.words[word];
    const lexemeOf = LEXEMES[analysis.language];
    const spelt = lexemeOf(form);
    const number = analysis.tag[word];
    const tag = TAG_VALUES[number];
    if ((1 << number) & FUNCTION_WORDS) {
      return { tag, lemma: spelt.word, token: spelt.word, kind: tag, morphology: BEYOND.morphology };
    }
    return {
      tag,
      lemma: (lemma ? lexemeOf(lemma) : spelt).word,
      token: tag,
      kind: KINDS[number][spelt.marking],
      morphology: morphologyOf(analysis.features(word)),
    };
  }

  role(word: number): Value {
    return word < 0 ? NOTHING : ROLE_VALUES[this.analysis.role[word]];
  }

  /** The preposition or subordinator that introduces a phrase. */
  marker(word: number): Value {
    const { dependents, role } = this.analysis;
    for (const dependent of dependents[word]) {
      if (role[dependent] === ROLE.preposition || role[dependent] === ROLE.subordinator)
        return this.at(dependent).lemma;
    }
    return NOTHING;
  }
}

function runningCount(tags: readonly number[], wanted: number): number[] {
  const counts = new Array<number>(tags.length + 1);
  counts[0] = 0;
  for (let word = 0; word < tags.length; word++)
    counts[word + 1] = counts[word] + (tags[word] === wanted ? 1 : 0);
  return counts;
}

export function addRoles(findings: Findings, clue: Value, mask: number): void {
  for (let rest = mask; rest !== 0; rest &= rest - 1)
    findings.add(clue, ROLE_VALUES[31 - Math.clz32(rest & -rest)]);
}
