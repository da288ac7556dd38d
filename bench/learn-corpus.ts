// Makes any number of different aligned trees out of a few. Mere copies would flatter a learner: its tables
// would stay small, and every accident of the sample would look like a rule.
import { seededRandom } from '../src/common/random.js';
import type { Alignment } from '../src/tree/alignment.js';
import type { DependencyTree, DependencyWord } from '../src/tree/sentence.js';

const GRAFT_CHANCE = 0.25;
const STRAY_LINK_CHANCE = 0.03;
/** A content word gets one of this many endings, the low ones most often, so that the vocabulary keeps growing. */
const ENDINGS = 200;
const CONTENT_TAGS = /^(NOUN|PROPN|VERB|ADJ|NUM)$/;

interface Subtree {
  readonly word: DependencyWord;
  readonly before: readonly Subtree[];
  readonly after: readonly Subtree[];
  /** The word's links, and the first link in the whole subtree. */
  readonly targets: readonly number[];
  readonly firstTarget: number;
}

interface Token {
  readonly word: DependencyWord;
  /** Places in the translation, which need not be whole numbers. */
  readonly places: readonly number[];
  head?: Token;
}

export class CorpusMaker {
  readonly #roots: Subtree[] = [];
  /** By label, tag and side of the head. */
  readonly #alike = new Map<string, Subtree[]>();
  readonly #random = seededRandom(1);

  constructor(trees: readonly DependencyTree[], alignments: readonly Alignment[]) {
    trees.forEach(({ words }, index) => {
      const root = words.findIndex(({ head }) => head < 0);
      this.#roots.push(this.#collect(words, alignments[index], root));
    });
  }

  /** A sample sentence in which some subtrees, links and all, are replaced by like ones from other sentences. */
  next(): { conllu: string; links: string; wordCount: number } {
    const tokens = this.#unfold(this.#pick(this.#roots), (target) => target, true);
    const places = [...new Set(tokens.flatMap((token) => token.places))].sort((a, b) => a - b);
    const lines = tokens.map(({ word, head }, index) => {
      const form =
        word.form + (CONTENT_TAGS.test(word.pos) ? Math.floor(ENDINGS ** (this.#random() ** 3)) : '');
      const governor = head ? tokens.indexOf(head) + 1 : 0;
      const columns = [form, word.lemma, word.pos, word.xpos, word.feats, `${governor}`, word.label, '', ''];
      return `${index + 1}\t${columns.map((column) => column || '_').join('\t')}\n`;
    });
    const links = tokens.flatMap((token, index) =>
      token.places.map(
        (place) =>
          `${index}-${places.indexOf(this.#random() < STRAY_LINK_CHANCE ? this.#pick(places) : place)}`,
      ),
    );
    return { conllu: `${lines.join('')}\n`, links: `${links.join(' ')}\n`, wordCount: tokens.length };
  }

  #collect(words: readonly DependencyWord[], alignment: Alignment, index: number): Subtree {
    const dependents = (from: number, to: number): Subtree[] =>
      words
        .slice(from, to)
        .flatMap(({ head }, offset) =>
          head === index ? this.#collect(words, alignment, from + offset) : [],
        );
    const [before, after] = [dependents(0, index), dependents(index + 1, words.length)];
    const targets = alignment.filter(([source]) => source === index).map(([, target]) => target);
    const firstTarget = Math.min(...targets, ...[...before, ...after].map((child) => child.firstTarget));
    const subtree = { word: words[index], before, after, targets, firstTarget };
    for (const [side, children] of [before, after].entries()) {
      for (const child of children) {
        const key = kindOf(child, side);
        this.#alike.set(key, [...(this.#alike.get(key) ?? []), child]);
      }
    }
    return subtree;
  }

  #unfold(subtree: Subtree, place: (target: number) => number, mayGraft: boolean): Token[] {
    const token: Token = { word: subtree.word, places: subtree.targets.map(place) };
    const [before, after] = [subtree.before, subtree.after].map((children, side) =>
      children.flatMap((child) => {
        if (!mayGraft || child.firstTarget === Infinity || this.#random() >= GRAFT_CHANCE) {
          return this.#unfold(child, place, mayGraft);
        }
        const graft = this.#pick(this.#alike.get(kindOf(child, side))!);
        return this.#unfold(
          graft,
          (target) => child.firstTarget + (target - graft.firstTarget) / 1000,
          false,
        );
      }),
    );
    for (const dependent of [...before, ...after]) dependent.head ??= token;
    return [...before, token, ...after];
  }

  #pick<T>(items: readonly T[]): T {
    return items[Math.floor(this.#random() * items.length)];
  }
}

const kindOf = ({ word }: Subtree, side: number): string => `${word.label} ${word.pos} ${side}`;
