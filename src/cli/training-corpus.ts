import { getHeapStatistics } from 'node:v8';
import { TartibError } from '../common/error.js';
import { wordLimit, type LearnerKind } from '../learn/limits.js';
import { withCommas } from '../common/counted.js';
import type { Alignment, Link } from '../tree/alignment.js';
import type { DependencyWord, Sentence, Word } from '../tree/sentence.js';

/** Holds the sentences that a learner will see, with only what it reads of them, and refuses more than fit. */
export class TrainingCorpus {
  readonly sentences: Sentence[] = [];
  readonly alignments: Alignment[] = [];
  readonly #strings = new Map<string, string>();
  readonly #links: Link[][] = [];
  #words = 0;

  constructor(
    readonly kind: LearnerKind,
    readonly heapMegabytes = getHeapStatistics().heap_size_limit / 2 ** 20,
  ) {}

  add(sentence: Sentence, alignment: Alignment): void {
    this.#words += sentence.words.length;
    const limit = wordLimit(this.kind, this.heapMegabytes);
    if (this.#words > limit) {
      throw new TartibError(
        `the corpus passes ${withCommas(limit)} words here, which is the limit of "learn ${this.kind}" in this much memory; ` +
          `learn from the ${withCommas(this.sentences.length)} sentences before, or raise the limit with ` +
          `NODE_OPTIONS=--max-old-space-size=${1000 * Math.ceil(this.heapMegabytes / 500)}`,
        sentence.origin,
      );
    }
    this.sentences.push(this.#slim(sentence));
    this.alignments.push(alignment.map((link) => ((this.#links[link[0]] ??= [])[link[1]] ??= link)));
  }

  #slim(sentence: Sentence): Sentence {
    const { origin } = sentence;
    if (this.kind !== 'ripper' || sentence.kind === 'flat') {
      return { kind: 'flat', origin, comments: [], words: sentence.words.map((word) => this.#word(word)) };
    }
    if (sentence.kind === 'constituency') {
      return { ...sentence, comments: [], words: sentence.words.map((word) => this.#word(word)) };
    }
    const words = sentence.words.map((word): DependencyWord => {
      const { form, lemma, pos, xpos, feats } = this.#word(word);
      return {
        form,
        lemma,
        pos,
        xpos,
        feats,
        head: word.head,
        label: this.#shared(word.label),
        deps: '',
        misc: '',
      };
    });
    return { ...sentence, comments: [], multiwordTokens: [], emptyNodes: [], words };
  }

  #word({ form, pos, xpos }: Word): Word {
    const spelling = this.kind === 'pos' ? '' : this.#shared(form);
    return { form: spelling, lemma: '', pos: this.#shared(pos), xpos: this.#shared(xpos), feats: '' };
  }

  /** One copy of each string. A piece of the file's text would keep all of that text alive. */
  #shared(text: string): string {
    let copy = this.#strings.get(text);
    if (copy === undefined) this.#strings.set((copy = structuredClone(text)), copy);
    return copy;
  }
}
