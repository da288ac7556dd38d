import TinyQueue from 'tinyqueue';
import { seededRandom } from '../../common/random.js';

/** More words than this change the weights little, and these fit in a heap of 400 MB. */
export const MOST_WORDS = 300_000;

/** A fair, seeded sample of whole sentences from a stream of any length: all of them, while they fit. */
export class Sample<T> {
  /** How many sentences were offered. */
  count = 0;
  readonly #random = seededRandom(1);
  readonly #kept = new TinyQueue<{ item: T; words: number; place: number; lot: number }>(
    [],
    (a, b) => b.lot - a.lot,
  );
  #words = 0;
  /** The lowest lot that has been dropped. Whatever draws a higher one stays out, however short it is. */
  #limit = 1;

  constructor(private readonly mostWords = MOST_WORDS) {}

  /** `make` is called only for a sentence that gets in. */
  offer(words: number, make: () => T): void {
    const [place, lot] = [this.count++, this.#random()];
    if (lot >= this.#limit) return;
    this.#kept.push({ item: make(), words, place, lot });
    for (this.#words += words; this.#words > this.mostWords;) {
      const dropped = this.#kept.pop()!;
      this.#words -= dropped.words;
      this.#limit = dropped.lot;
    }
  }

  /** In the order in which they came. */
  get items(): T[] {
    return this.#kept.data.toSorted((a, b) => a.place - b.place).map(({ item }) => item);
  }
}
