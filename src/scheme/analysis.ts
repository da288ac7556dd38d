import { filled, integers } from '../common/arrays.js';
import type { Span, Tree, Word } from '../tree/sentence.js';
import { spellingFor } from './spelling.js';
import type { Language } from './vocabulary.js';

/** Who depends on whom. Each word stands for the phrase that it heads. */
export interface Skeleton {
  readonly head: number[];
  readonly label: string[];
  /** In a bracketed tree, the label of the phrase directly above. */
  readonly inside?: string[];
}

/** A word's morphological features, by their UD names. */
export type Features = ReadonlyMap<string, string>;

/** What an analysis can still ask of the scheme that made it. */
export interface SchemeFacts {
  readonly name: string;
  readonly knowsLabel: (label: string) => boolean;
  readonly knowsTag: (tag: string) => boolean;
  /** The UD features that a tag and a FEATS column stand for. */
  readonly featuresOf: (tag: string) => (feats: string) => Features;
}

const NO_WORDS = integers(0, 0);

/**
 * The one view that rules have of every kind of tree: content words as heads, each with a tag, a role
 * and the span of its phrase. It is held in flat arrays, indexed by word, as it is built for every sentence.
 */
export class Analysis implements Skeleton {
  /** The tree's words, but with escapes undone and with any tag that the scheme gave them. */
  readonly words: readonly Word[];
  readonly head: number[];
  readonly label: string[];
  readonly inside?: string[];
  /** Indices into TAGS and ROLES. */
  readonly tag: number[];
  readonly role: number[];
  /** A bit mask of the roles among a word's dependents. */
  readonly dependentRoles: number[];
  readonly matrix: boolean[];
  dependents!: number[][];
  /** From a phrase's first word to its last, with any foreign words in between. */
  start!: number[];
  end!: number[];
  /** Every word after its head. */
  topDown!: number[];
  /** Set once every word has its role, if the scheme infers features. */
  inferredFeatures?: (word: number) => Features;
  #forms?: string[];
  #lemmas?: string[];
  readonly #spell: (word: string) => string;

  constructor(
    readonly tree: Tree,
    { head, label, inside }: Skeleton,
    readonly scheme: SchemeFacts,
    readonly language: Language,
    words: readonly Word[] = tree.words,
  ) {
    this.words = words;
    this.head = head;
    this.label = label;
    this.inside = inside;
    this.tag = integers(head.length, 0);
    this.role = integers(head.length, 0);
    this.dependentRoles = integers(head.length, 0);
    this.matrix = filled(head.length, false);
    this.#spell = spellingFor(language);
    this.measure();
  }

  /** Derives dependents and spans from the heads. */
  measure(): void {
    const { head } = this;
    const dependents = (this.dependents = filled(head.length, NO_WORDS));
    const start = (this.start = integers(head.length, 0));
    const end = (this.end = integers(head.length, 0));
    const topDown = (this.topDown = new Array<number>(head.length));
    let reached = 0;
    const unplaced = integers(head.length, 0);
    for (const above of head) if (above >= 0) unplaced[above]++;
    for (let word = 0; word < head.length; word++) {
      const above = head[word];
      if (above < 0) {
        topDown[reached++] = word;
      } else {
        if (dependents[above] === NO_WORDS) dependents[above] = new Array<number>(unplaced[above]);
        dependents[above][dependents[above].length - unplaced[above]--] = word;
      }
      start[word] = word;
      end[word] = word + 1;
    }
    for (let done = 0; done < reached; done++) {
      for (const dependent of dependents[topDown[done]]) topDown[reached++] = dependent;
    }
    for (let index = topDown.length - 1; index >= 0; index--) {
      const word = topDown[index];
      const above = head[word];
      if (above < 0) continue;
      if (start[word] < start[above]) start[above] = start[word];
      if (end[word] > end[above]) end[above] = end[word];
    }
  }

  phrase(word: number): Span {
    return { start: this.start[word], end: this.end[word] };
  }

  /** The head of the largest phrase that starts at `first`, or -1 at the end of the sentence. */
  largestPhraseFrom(first: number): number {
    const { head, start } = this;
    if (first === head.length) return -1;
    let word = first;
    while (head[word] >= 0 && start[head[word]] === first) word = head[word];
    return word;
  }

  /** The form in the spelling that rules use. */
  form(word: number): string {
    return ((this.#forms ??= filled(this.words.length, ''))[word] ||= this.#spell(this.words[word].form));
  }

  /** The lemma in the spelling that rules use, or the form where there is none. */
  lemma(word: number): string {
    const { lemma } = this.words[word];
    return lemma
      ? ((this.#lemmas ??= filled(this.words.length, ''))[word] ||= this.#spell(lemma))
      : this.form(word);
  }

  /** A word's morphological features by their UD names. */
  features(word: number): Features {
    return this.inferredFeatures ? this.inferredFeatures(word) : this.writtenFeatures(word);
  }

  /** Those that its FEATS and its tag give. */
  writtenFeatures(word: number): Features {
    const { feats, xpos, pos } = this.words[word];
    return this.scheme.featuresOf(xpos || pos)(feats);
  }
}
