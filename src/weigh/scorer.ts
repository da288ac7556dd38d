import type { ClueWeights } from '../grammar/weights.js';
import type { Findings } from './clue.js';
import { hashOf, type Value } from './value.js';
import { WeightTable } from './weight-table.js';

/** Weights are summed as whole numbers. One beyond the largest already means "always" or "never". */
const UNITS = 10_000;
const LARGEST = 50;

/** Odd, so that it is never the 0 of a free slot. */
const mix = (clue: number, first: number, second: number, third: number): number =>
  Math.imul(Math.imul(Math.imul(clue ^ first, 0x2c1b3c6d) ^ second, 0x297a2d39) ^ third, 0x735a2d97) | 1;

/** Stands for a clue and what it found. */
export const keyOf = (clue: Value, first: Value, second?: Value, third?: Value): number =>
  mix(clue.hash, first.hash, second === undefined ? 0 : second.hash, third === undefined ? 0 : third.hash);

/** Sums the weights of what clues find. */
export class Scorer implements Findings {
  readonly #table: WeightTable;
  #sum = 0;

  constructor(private readonly weights: ClueWeights = {}) {
    const units = new Map<number, number>();
    for (const clue in weights) {
      const clueHash = hashOf(clue);
      for (const text in weights[clue]) {
        const [first, second = 0, third = 0] = text.split(' & ').map(hashOf);
        const weight = Math.max(-LARGEST, Math.min(LARGEST, weights[clue][text]));
        units.set(mix(clueHash, first, second, third), Math.round(weight * UNITS));
      }
    }
    this.#table = new WeightTable(units);
  }

  wants(clue: string): boolean {
    return Object.hasOwn(this.weights, clue);
  }

  add(clue: Value, first: Value, second?: Value, third?: Value): void {
    this.#sum += this.#table.get(keyOf(clue, first, second, third));
  }

  /** The sum since the last call. */
  take(): number {
    const sum = this.#sum;
    this.#sum = 0;
    return sum / UNITS;
  }
}
