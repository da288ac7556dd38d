import { existsSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { escapeMoses } from '../../src/tree/escapes.js';
import { BenchmarkError, tartib } from './tools.js';

/** Longer sentences are left out of training, as `clean-corpus-n.perl` would leave them. */
const LONGEST_SENTENCE = 100;

/** How to call `tartib reorder`: which build, and with which grammar and weights. */
export interface Reorder {
  readonly command: string;
  readonly flags: readonly string[];
}

function fileOf(prefix: string, extension: string): string {
  const path = [`${prefix}.${extension}`, `${prefix}.${extension}.gz`].find(existsSync);
  if (!path) throw new BenchmarkError(`there is no ${prefix}.${extension}, gzipped or not`);
  return path;
}

const linesOf = (text: string): string[] => (text === '' ? [] : text.replace(/\n$/, '').split('\n'));

export const wordsOf = (line: string): string[] => line.split(/\s+/).filter(Boolean);

/** `PREFIX.conllu` and its tokenised translation, `PREFIX.en`. */
export class Corpus {
  /** In lower case, with Moses's escapes. */
  readonly english: string[];
  readonly #trees: string;
  readonly #written = new Map<string, string[]>();

  constructor(
    readonly prefix: string,
    readonly reorder: Reorder,
  ) {
    this.#trees = fileOf(prefix, 'conllu');
    const path = fileOf(prefix, 'en');
    const text = String(path.endsWith('.gz') ? gunzipSync(readFileSync(path)) : readFileSync(path));
    this.english = linesOf(text).map((line) => escapeMoses(wordsOf(line).join(' ').toLowerCase()));
  }

  /** What `tartib reorder` writes with these flags, a line for each sentence. */
  written(...flags: string[]): string[] {
    const key = flags.join(' ');
    if (this.#written.has(key)) return this.#written.get(key)!;
    const args = ['reorder', this.#trees, '--normalize', '--jobs', '1', ...this.reorder.flags, ...flags];
    const lines = linesOf(tartib(this.reorder.command, args));
    if (lines.length !== this.english.length) {
      throw new BenchmarkError(
        `${this.#trees} has ${lines.length} sentences, and its translation ${this.english.length} lines`,
      );
    }
    this.#written.set(key, lines);
    return lines;
  }

  get source(): string[] {
    return this.written('--format', 'text', '--mode', 'base');
  }
}

/** The pairs to train on. */
export class TrainingSet {
  readonly english: string[];
  readonly source: string[];
  /** How many pairs were left out because a test set has one of their sides. */
  readonly seenInTests: number;
  readonly #corpora: readonly Corpus[];
  readonly #kept: boolean[];

  constructor(corpora: readonly Corpus[], tests: readonly Corpus[]) {
    this.#corpora = corpora;
    // Without spaces, since two parsers may split one sentence into different words.
    const letters = (line: string): string => line.replaceAll(' ', '');
    const tested = new Set(tests.flatMap((test) => [...test.source, ...test.english].map(letters)));
    const pairs = corpora.flatMap(({ source, english }) => source.map((line, at) => [line, english[at]]));
    const seen = pairs.map((pair) => pair.some((side) => side !== '' && tested.has(letters(side))));
    const fits = (side: string): boolean => side !== '' && wordsOf(side).length <= LONGEST_SENTENCE;
    this.#kept = pairs.map((pair, at) => !seen[at] && pair.every(fits));
    this.seenInTests = seen.filter(Boolean).length;
    this.english = this.#select((corpus) => corpus.english);
    this.source = this.#select((corpus) => corpus.source);
    if (this.source.length === 0) throw new BenchmarkError('no pair is left to train on');
  }

  /** Each sentence's best order, as indices into its words. */
  orders(): number[][] {
    return this.#select((corpus) => corpus.written('--format', 'order')).map((line) =>
      wordsOf(line).map(Number),
    );
  }

  #select(lines: (corpus: Corpus) => string[]): string[] {
    return this.#corpora.flatMap(lines).filter((_, at) => this.#kept[at]);
  }
}
