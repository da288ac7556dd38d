import type { ClueWeights } from '../grammar/weights.js';
import type { Findings } from './clue.js';
import { hashOf, type Value } from './value.js';

/** Weights are summed as whole numbers. One beyond the largest already means "always" or "never". */
const UNITS = 10_000;
const LARGEST = 50;

/** Odd, so that it is never the 0 of a free slot. */
const mix = (clue: number, first: number, second: number, third: number): number =>
  Math.imul(Math.imul(Math.imul(clue ^ first, 0x2c1b3c6d) ^ second, 0x297a2d39) ^ third, 0x735a2d97) | 1;

/** Stands for a clue and what it found. */
export const keyOf = (clue: Value, first: Value, second?: Value, third?: Value): number =>
  mix(clue.hash, first.hash, second === undefined ? 0 : second.hash, third === undefined ? 0 : third.hash);

/**
 * Sums the weights of what clues find. A sentence asks about two thousand times, so the weights sit in an
 * open-addressed table under a hash of their clue and value.
 */
export class Scorer implements Findings {
  /** Each key is followed by its weight, in units, so that a look-up touches one place in memory. */
  readonly #table: Int32Array;
  readonly #shift: number;
  #sum = 0;

  constructor(private readonly weights: ClueWeights = {}) {
    const count = Object.values(weights).reduce((sum, table) => sum + Object.keys(table).length, 1);
    this.#shift = Math.clz32(4 * count);
    this.#table = new Int32Array(2 * 2 ** (32 - this.#shift));
    for (const clue in weights) {
      const clueHash = hashOf(clue);
      for (const text in weights[clue]) {
        const [first, second = 0, third = 0] = text.split(' & ').map(hashOf);
        const key = mix(clueHash, first, second, third);
        const slot = slotOf(key, this.#table, this.#shift);
        this.#table[slot] = key;
        this.#table[slot + 1] = Math.round(
          Math.max(-LARGEST, Math.min(LARGEST, weights[clue][text])) * UNITS,
        );
      }
    }
  }

  wants(clue: string): boolean {
    return Object.hasOwn(this.weights, clue);
  }

  add(clue: Value, first: Value, second?: Value, third?: Value): void {
    this.#sum += this.#table[slotOf(keyOf(clue, first, second, third), this.#table, this.#shift) + 1];
  }

  /** The sum since the last call. */
  take(): number {
    const sum = this.#sum;
    this.#sum = 0;
    return sum / UNITS;
  }
}

function slotOf(key: number, table: Int32Array, shift: number): number {
  let slot = (key >>> shift) << 1;
  while (table[slot] !== key && table[slot] !== 0) slot = (slot + 2) & (table.length - 1);
  return slot;
}
