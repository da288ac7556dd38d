import type { ClueWeights } from '../../grammar/weights.js';
import { pairText } from '../../reorder/clues/scorer.js';
import { NOTHING, type Findings, type Value } from '../../reorder/clues/value.js';

/** Smaller weights change next to nothing, and would only make the file longer. */
const LEAST_WEIGHT = 0.04;

/** Numbers the values that clues find, and names the weights fitted for those numbers. */
export class Features implements Findings {
  readonly #numbers = new Map<string, Map<string, number>>();
  #found: number[] = [];

  /** Features that are fitted together share a counter. */
  constructor(private readonly counter: { count: number }) {}

  add(clue: Value, value: Value): void {
    if (value !== NOTHING) this.#add(clue.text, value.text);
  }

  addPair(clue: Value, first: Value, second: Value): void {
    this.#add(clue.text, pairText(first, second));
  }

  /** The features found since the last call. */
  take(): number[] {
    return this.#found.splice(0);
  }

  /** Rounded, without the smallest, and with each clue's values from most in favour to most against. */
  name(weights: Float64Array): ClueWeights {
    const named: Record<string, Record<string, number>> = {};
    for (const [clue, numbers] of this.#numbers) {
      const entries = [...numbers]
        .map(([value, feature]) => [value, Number(weights[feature].toFixed(2))] as const)
        .filter(([, weight]) => Math.abs(weight) >= LEAST_WEIGHT)
        .sort((a, b) => b[1] - a[1]);
      if (entries.length > 0) named[clue] = Object.fromEntries(entries);
    }
    return named;
  }

  #add(clue: string, value: string): void {
    let numbers = this.#numbers.get(clue);
    if (!numbers) this.#numbers.set(clue, (numbers = new Map()));
    if (!numbers.has(value)) numbers.set(value, this.counter.count++);
    this.#found.push(numbers.get(value)!);
  }
}
