import type { ClueWeights } from '../../grammar/weights.js';
import { hashOf, NOTHING, type Findings, type Value } from './value.js';

const mix = (key: number, hash: number): number => Math.imul(key ^ (key >>> 15), 0x2c1b3c6d) + hash;

/** Odd, so that it is never the 0 of a free slot. */
const keyOf = (clue: number, first: number, second: number): number =>
  mix(mix(mix(clue, first), second), 0) | 1;

export const pairText = (first: Value, second: Value): string => `${first.text} & ${second.text}`;

/**
 * Sums the weights of what clues find. A sentence asks about a thousand times, so the weights sit in an
 * open-addressed table under a hash of their clue and value.
 */
export class Scorer implements Findings {
  #sum = 0;
  readonly #keys: Int32Array;
  readonly #weights: Float64Array;
  readonly #shift: number;

  constructor(weights: ClueWeights = {}) {
    const count = Object.values(weights).reduce((sum, table) => sum + Object.keys(table).length, 1);
    this.#shift = Math.clz32(4 * count);
    this.#keys = new Int32Array(2 ** (32 - this.#shift));
    this.#weights = new Float64Array(this.#keys.length);
    for (const clue in weights) {
      for (const text in weights[clue]) {
        const [first, second] = text.split(' & ');
        const key = keyOf(hashOf(clue), hashOf(first), second === undefined ? 0 : hashOf(second));
        const slot = this.#slotOf(key);
        this.#keys[slot] = key;
        this.#weights[slot] = weights[clue][text];
      }
    }
  }

  add(clue: Value, value: Value): void {
    if (value !== NOTHING) this.#sum += this.#weights[this.#slotOf(keyOf(clue.hash, value.hash, 0))];
  }

  addPair(clue: Value, first: Value, second: Value): void {
    this.#sum += this.#weights[this.#slotOf(keyOf(clue.hash, first.hash, second.hash))];
  }

  /** The sum since the last call. */
  take(): number {
    const sum = this.#sum;
    this.#sum = 0;
    return sum;
  }

  #slotOf(key: number): number {
    const keys = this.#keys;
    let slot = key >>> this.#shift;
    while (keys[slot] !== key && keys[slot] !== 0) slot = (slot + 1) & (keys.length - 1);
    return slot;
  }
}
