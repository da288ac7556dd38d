import type { Tree } from '../../tree/sentence.js';
import type { Tagset } from '../settings.js';
import { SENTENCE_END, SENTENCE_START, spellingOf, tagOf } from '../symbols.js';
import { phrasesOf, type Phrase } from './phrases.js';

/** The paper's limits, past which a level is "too long". */
const MAX_WORDS = 4;
const MAX_UNITS = 3;
const TOO_LONG = 'T/L';

/** The features of Table 1 in Elming and Habash, for every sequence and context of one sentence. */
export class SentenceFeatures {
  readonly length: number;
  readonly phrases: readonly Phrase[];
  readonly tags: readonly string[];
  readonly #words: readonly string[];
  /** By first word, the longest first. */
  readonly #phrasesAt: Phrase[][];
  readonly #subordinate: boolean[];
  /** By boundary: where the sequences that end there start, and where those that start there end. */
  readonly #starts: number[][];
  readonly #ends: number[][];

  constructor(tree: Tree, tagset: Tagset) {
    const length = (this.length = tree.words.length);
    this.#words = tree.words.map(spellingOf);
    this.tags = tree.words.map((word) => tagOf(word, tagset));
    this.phrases = phrasesOf(tree);
    this.#phrasesAt = tree.words.map(() => []);
    this.#subordinate = tree.words.map(() => false);
    for (const phrase of this.phrases.toSorted((a, b) => b.end - a.end)) {
      this.#phrasesAt[phrase.start].push(phrase);
      if (phrase.subordinate) this.#subordinate.fill(true, phrase.start, phrase.end);
    }
    this.#ends = Array.from({ length: length + 1 }, (_, start) => this.#sequenceEnds(start));
    this.#starts = this.#ends.map(() => []);
    this.#ends.forEach((ends, start) => ends.forEach((end) => this.#starts[end].push(start)));
  }

  /** Where the sequences that end at `boundary` start. A sequence is short enough on at least one level. */
  startsBefore(boundary: number): readonly number[] {
    return this.#starts[boundary];
  }

  endsAfter(boundary: number): readonly number[] {
    return this.#ends[boundary];
  }

  sequence(start: number, end: number): string[] {
    const short = end - start <= MAX_WORDS;
    return [
      `WORD: ${short ? this.#words.slice(start, end).join(' ') : TOO_LONG}`,
      `POS: ${short ? this.tags.slice(start, end).join(' ') : TOO_LONG}`,
      `PS: ${this.#units(start, end)?.join(' ') ?? TOO_LONG}`,
      subordination(this.#subordinate.slice(start, end).every(Boolean)),
    ];
  }

  /** Every context that ends at `boundary`, from one word to the start of the sentence. */
  leftContext(boundary: number): string[] {
    const features = new Set<string>();
    for (const start of this.#starts[boundary]) this.#addContext(features, start, boundary);
    if (boundary === 0 || this.#starts[boundary][0] === 0) this.#addContext(features, 0, boundary, 'start');
    return [...features, subordination(this.#subordinate[boundary - 1])];
  }

  rightContext(boundary: number): string[] {
    const features = new Set<string>();
    const { length } = this;
    for (const end of this.#ends[boundary]) this.#addContext(features, boundary, end);
    if (boundary === length || this.#ends[boundary].at(-1) === length) {
      this.#addContext(features, boundary, length, 'end');
    }
    return [...features, subordination(this.#subordinate[boundary])];
  }

  /** A sentence border counts towards the limits, and levels that are too long are left out. */
  #addContext(features: Set<string>, start: number, end: number, border?: 'start' | 'end'): void {
    const add = (level: string, symbols: string[] | undefined, limit: number): void => {
      if (border === 'start') symbols?.unshift(SENTENCE_START);
      if (border === 'end') symbols?.push(SENTENCE_END);
      if (symbols && symbols.length <= limit) features.add(`${level}: ${symbols.join(' ')}`);
    };
    if (end - start <= MAX_WORDS) {
      add('WORD', this.#words.slice(start, end), MAX_WORDS);
      add('POS', this.tags.slice(start, end), MAX_WORDS);
    }
    add('PS', this.#units(start, end), MAX_UNITS);
  }

  /** The highest nodes that cover these words and no others, unless there are too many. */
  #units(start: number, end: number): string[] | undefined {
    const units: string[] = [];
    for (let at = start; at < end;) {
      if (units.length === MAX_UNITS) return undefined;
      const phrase = this.#phrasesAt[at].find((candidate) => candidate.end <= end);
      units.push(phrase?.label ?? this.tags[at]);
      at = phrase?.end ?? at + 1;
    }
    return units;
  }

  #sequenceEnds(start: number): number[] {
    const ends = new Set<number>();
    const extend = (from: number, units: number): void => {
      if (units === MAX_UNITS || from === this.length) return;
      for (const end of new Set([from + 1, ...this.#phrasesAt[from].map((phrase) => phrase.end)])) {
        ends.add(end);
        extend(end, units + 1);
      }
    };
    extend(start, 0);
    for (let end = start + 1; end <= Math.min(start + MAX_WORDS, this.length); end++) ends.add(end);
    return [...ends].sort((a, b) => a - b);
  }
}

const subordination = (subordinate: boolean | undefined): string => `SUBORD: ${subordinate ? 'SUB' : 'MAIN'}`;
