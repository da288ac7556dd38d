import type { ClueWeights } from '../../grammar/weights.js';
import type { Clue, Clues } from '../../reorder/clues/scorer.js';
import type { Analysis } from '../../scheme/analysis.js';
import { listOf } from '../../scheme/vocabulary.js';

/** Smaller weights change next to nothing, and would only make the file longer. */
const LEAST_WEIGHT = 0.04;

/** Numbers the values that clues find, and names the weights fitted for those numbers. */
export class Features<Place> {
  readonly #clues: readonly { name: string; clue: Clue<Place>; numbers: Map<string, number> }[];

  /** Features that are fitted together share a counter. */
  constructor(
    clues: Clues<Place>,
    private readonly counter: { count: number },
  ) {
    this.#clues = Object.entries(clues).map(([name, clue]) => ({ name, clue, numbers: new Map() }));
  }

  at(analysis: Analysis, place: Place): number[] {
    const features: number[] = [];
    for (const { clue, numbers } of this.#clues) {
      for (const value of listOf(clue(analysis, place))) {
        if (value === '') continue;
        if (!numbers.has(value)) numbers.set(value, this.counter.count++);
        features.push(numbers.get(value)!);
      }
    }
    return features;
  }

  /** Rounded, without the smallest, and with each clue's values from most in favour to most against. */
  name(weights: Float64Array): ClueWeights {
    const named: Record<string, Record<string, number>> = {};
    for (const { name, numbers } of this.#clues) {
      const entries = [...numbers]
        .map(([value, feature]) => [value, Number(weights[feature].toFixed(2))] as const)
        .filter(([, weight]) => Math.abs(weight) >= LEAST_WEIGHT)
        .sort((a, b) => b[1] - a[1]);
      if (entries.length > 0) named[name] = Object.fromEntries(entries);
    }
    return named;
  }
}
