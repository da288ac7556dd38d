import type { ClueWeights } from '../../grammar/weights.js';
import type { Findings } from '../../weigh/clue.js';
import { keyOf } from '../../weigh/scorer.js';
import { hashOf, NOTHING, textOf, type Value } from '../../weigh/value.js';

/** Smaller weights change next to nothing, and would only make the file longer. */
const LEAST_WEIGHT = 0.03;

/** That a long move is a risk holds for every rule, so a rare rule learns these clues from the frequent ones. */
const COMMON_CLUES = new Set(
  'gap verbs prepositions punctuation candidate following lengths'.split(' ').map(hashOf),
);
/** Translators keep much of their source's order. These clues get a second weight for that, which is thrown away. */
const HABIT_CLUES = new Set(
  'bias clause gap between lengths candidate verbs punctuation prepositions previous'.split(' ').map(hashOf),
);

/** Numbers the values that clues find, and names the weights fitted for those numbers. */
export class Features implements Findings {
  /** Set while the clues look at translated text. */
  inTranslation = false;
  /** By the scorer's key, halved to stay a small integer. */
  readonly #numbers = new Map<number, number>();
  /** Four for each feature, in the order of `#numbers`: the clue, and what it found. */
  readonly #names: (Value | undefined)[] = [];
  #habits?: Features;
  #found: number[] = [];

  /** Features that are fitted together share a counter. */
  constructor(
    private readonly counter: { count: number },
    private readonly common?: Features,
  ) {}

  wants(): boolean {
    return true;
  }

  add(clue: Value, first: Value, second?: Value, third?: Value): void {
    if (first === NOTHING && (second ?? NOTHING) === NOTHING && (third ?? NOTHING) === NOTHING) return;
    this.#found.push(this.#number(clue, first, second, third));
    if (this.common && COMMON_CLUES.has(clue))
      this.#found.push(this.common.#number(clue, first, second, third));
    if (this.inTranslation && HABIT_CLUES.has(clue))
      this.#found.push((this.#habits ??= new Features(this.counter)).#number(clue, first, second, third));
  }

  /** The features found since the last call. */
  take(): number[] {
    const found = this.#found;
    this.#found = [];
    return found;
  }

  /** Rounded, without the smallest, and with each clue's values from most in favour to most against. */
  name(weights: Float64Array): ClueWeights {
    const sums = new Map<string, Map<string, number>>();
    this.#addTo(sums, weights);
    if (this.common && this.#numbers.size > 0) this.common.#addTo(sums, weights);
    const named: Record<string, Record<string, number>> = {};
    for (const [clue, values] of sums) {
      const entries = [...values]
        .filter(([, weight]) => Math.abs(weight) >= LEAST_WEIGHT)
        .map(([value, weight]) => [value, Number(weight.toFixed(2))] as const)
        .sort((a, b) => b[1] - a[1]);
      if (entries.length > 0) named[clue] = Object.fromEntries(entries);
    }
    return named;
  }

  #number(clue: Value, first: Value, second?: Value, third?: Value): number {
    const key = keyOf(clue, first, second, third) >> 1;
    let feature = this.#numbers.get(key);
    if (feature === undefined) {
      this.#numbers.set(key, (feature = this.counter.count++));
      this.#names.push(clue, first, second, third);
    }
    return feature;
  }

  #addTo(sums: Map<string, Map<string, number>>, weights: Float64Array): void {
    [...this.#numbers.values()].forEach((feature, index) => {
      if (weights[feature] === 0) return;
      const [clue, ...found] = this.#names
        .slice(4 * index, 4 * index + 4)
        .filter((name) => name !== undefined);
      const name = textOf([clue]);
      const values = sums.get(name) ?? new Map<string, number>();
      sums.set(name, values.set(textOf(found), (values.get(textOf(found)) ?? 0) + weights[feature]));
    });
  }
}
