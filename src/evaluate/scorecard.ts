import { addCounts, noCounts } from './counts.js';
import { figuresOf, type Figures } from './figures.js';
import { MissSums, type Miss } from './misses.js';
import { RuleSums, type RuleEffect } from './rule-effects.js';
import type { Tally } from './tally.js';

export interface Evaluation extends Figures {
  /** In the median lattice. */
  readonly paths: number;
  readonly rules: readonly RuleEffect[];
  /** The crossings that are left, by construction, when they are asked for. */
  readonly misses?: readonly Miss[];
}

/** Adds up one system's sentences as they come. It keeps one number for each, to find the median. */
export class Scorecard {
  readonly #counts = noCounts();
  readonly #paths: number[] = [];
  readonly #rules = new RuleSums();
  readonly #misses: MissSums | undefined;

  constructor({ misses = false }: { readonly misses?: boolean } = {}) {
    this.#misses = misses ? new MissSums() : undefined;
  }

  add({ counts, paths, effects, misses = [] }: Tally): void {
    addCounts(this.#counts, counts);
    this.#paths.push(paths);
    this.#rules.add(effects);
    this.#misses?.add(misses, this.#counts.sentences);
  }

  evaluation(): Evaluation {
    const paths = Float64Array.from(this.#paths).sort();
    return {
      ...figuresOf(this.#counts),
      paths: paths[paths.length >> 1] ?? 0,
      rules: this.#rules.list(),
      ...(this.#misses && { misses: this.#misses.list() }),
    };
  }
}
