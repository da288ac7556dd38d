import type { ClueWeights } from '../grammar/weights.js';
import type { Findings } from './clue.js';
import { hashOf, type Value } from './value.js';
import { WeightTable } from './weight-table.js';

/** Weights are summed as whole numbers. One beyond the largest already means "always" or "never". */
const UNITS = 10_000;
const LARGEST = 50;

/** Stands for a clue and what it found. It is odd, and so never 0. */
export const keyOf = (clue: Value, first: Value, second = 0, third = 0): number =>
  Math.imul(Math.imul(Math.imul(clue ^ first, 0x2c1b3c6d) ^ second, 0x297a2d39) ^ third, 0x735a2d97) | 1;

/** The key of an entry in a weights file. */
export function keyOfEntry(clue: string, found: string): number {
  const [first, second, third] = found.split(' & ').map(hashOf);
  return keyOf(hashOf(clue), first, second, third);
}

/** Sums the weights of what clues find. */
export class Scorer implements Findings {
  readonly #table: WeightTable;
  #sum = 0;

  constructor(private readonly weights: ClueWeights = {}) {
    const units = new Map<number, number>();
    for (const clue in weights) {
      for (const text in weights[clue]) {
        const weight = Math.max(-LARGEST, Math.min(LARGEST, weights[clue][text]));
        units.set(keyOfEntry(clue, text), Math.round(weight * UNITS));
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
