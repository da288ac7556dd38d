import type { Analysis } from '../scheme/analysis.js';
import { ROLES, TAGS } from '../scheme/vocabulary.js';
import type { Sentence } from '../tree/sentence.js';

const MOST_EXAMPLES = 10;

/** One of two phrases that cross. Its role is `head` if it is the word that the other hangs on. */
interface MissPart {
  readonly role: string;
  readonly tag: string;
}

/** Two phrases under one head, which the best order puts the other way round than the translation does. */
interface Construction {
  /** All of the below in one line, such as `verb: head + subject/noun`. */
  readonly construction: string;
  /** The tag of that head. It is `none` for phrases of two roots, and for words without a tree. */
  readonly head: string;
  /** In source order. */
  readonly first: MissPart;
  readonly second: MissPart;
  /** `missed`: they kept their order and should not have. `wrong`: they were turned round and should not have been. */
  readonly move: 'missed' | 'wrong';
}

export interface SentenceMiss extends Construction {
  /** The crossings that are left between such phrases. */
  readonly count: number;
}

export interface Miss extends SentenceMiss {
  /** How many sentences have some. */
  readonly sentenceCount: number;
  /** The ten that have most, the worst first, counted from 1. */
  readonly sentences: readonly number[];
}

/** Gives each crossing of `order` to the two phrases that part its words. The counts add up to the crossings. */
export function findMisses(
  { words }: Sentence,
  order: readonly number[],
  positions: readonly number[],
  analysis?: Analysis,
): SentenceMiss[] {
  const head = analysis?.head ?? words.map(() => -1);
  const topDown = analysis?.topDown ?? [...words.keys()];
  const tags = words.map(({ pos, xpos }, word) => (analysis ? TAGS[analysis.tag[word]] : pos || xpos || '_'));
  const part = (word: number, top: number): MissPart => ({
    role: word === top ? 'head' : analysis ? ROLES[analysis.role[word]] : 'word',
    tag: tags[word],
  });

  const misses = new Map<string, Construction & { count: number }>();
  order.forEach((early, place) => {
    const crossed = order.slice(place + 1).filter((late) => positions[late] < positions[early]);
    if (crossed.length === 0) return;
    const forkWith = forks(early, head, topDown);
    for (const late of crossed) {
      const { top, own, other } = forkWith(late);
      const move = early < late ? 'missed' : 'wrong';
      const [first, second] = (early < late ? [own, other] : [other, own]).map((word) => part(word, top));
      const construction = `${top < 0 ? '' : `${tags[top]}: `}${nameOf(first)} + ${nameOf(second)}`;
      const key = keyOf({ construction, move });
      if (!misses.has(key)) {
        misses.set(key, { construction, head: tags[top] ?? 'none', first, second, move, count: 0 });
      }
      misses.get(key)!.count++;
    }
  });
  return [...misses.values()];
}

const nameOf = ({ role, tag }: MissPart): string => (role === 'head' ? role : `${role}/${tag}`);

const keyOf = ({ construction, move }: Pick<Construction, 'construction' | 'move'>): string =>
  `${construction} ${move}`;

/**
 * Where the ways down to `word` and to another word part: the lowest word above both (or -1), and on each way
 * the next word, which is that lowest word itself if the way ends there.
 */
function forks(
  word: number,
  head: readonly number[],
  topDown: readonly number[],
): (other: number) => { top: number; own: number; other: number } {
  const towardsWord = new Map([[word, word]]);
  for (let below = word; below >= 0; below = head[below]) towardsWord.set(head[below], below);
  const branch = new Array<number>(head.length);
  for (const other of topDown) {
    branch[other] = towardsWord.has(other) || towardsWord.has(head[other]) ? other : branch[head[other]];
  }
  return (other) => {
    const top = towardsWord.has(other) ? other : head[branch[other]];
    return { top, own: towardsWord.get(top)!, other: branch[other] };
  };
}

interface Sum {
  readonly kind: Construction;
  count: number;
  sentenceCount: number;
  readonly worst: { sentence: number; count: number }[];
}

/** Adds up the misses of a corpus, in memory that does not grow with it. */
export class MissSums {
  readonly #sums = new Map<string, Sum>();

  add(misses: readonly SentenceMiss[], sentence: number): void {
    for (const { count, ...kind } of misses) {
      const key = keyOf(kind);
      if (!this.#sums.has(key)) this.#sums.set(key, { kind, count: 0, sentenceCount: 0, worst: [] });
      const sum = this.#sums.get(key)!;
      sum.count += count;
      sum.sentenceCount++;
      sum.worst.push({ sentence, count });
      sum.worst.sort((a, b) => b.count - a.count).splice(MOST_EXAMPLES);
    }
  }

  /** Most crossings first. */
  list(): Miss[] {
    return [...this.#sums.values()]
      .map(({ kind, worst, ...counts }) => ({
        ...kind,
        ...counts,
        sentences: worst.map(({ sentence }) => sentence),
      }))
      .sort((a, b) => b.count - a.count);
  }
}
