import { contains, overlap } from '../../tree/span.js';
import type { Swap } from '../../models/permutation.js';
import { SentenceFeatures } from '../../models/ripper/features.js';
import type { Tagset } from '../../models/settings.js';
import type { Span, Tree } from '../../tree/sentence.js';
import { crossingPairs, extensions } from '../swaps.js';
import type { LinkedSentence } from '../unlinked.js';

/** What the links of one sentence say about each swap that a rule could make. */
export class SwapLabels {
  readonly features: SentenceFeatures;
  readonly #missing: readonly boolean[];
  readonly #swapped = new Set<number>();

  constructor({ sentence, alignment, positions, missing }: LinkedSentence<Tree>, tagset: Tagset) {
    this.features = new SentenceFeatures(sentence, tagset);
    this.#missing = missing;
    for (const pair of crossingPairs(alignment)) {
      const swap = this.#bestFit(extensions(pair, positions));
      if (swap) this.#swapped.add(this.#key(swap));
    }
  }

  /** Whether the two sequences change places, or undefined if a missing link leaves one of their ends unknown. */
  labelOf(swap: Swap): boolean | undefined {
    if (this.#swapped.has(this.#key(swap))) return true;
    const { start, axis, end } = swap;
    const missing = this.#missing;
    return missing[start] || missing[axis - 1] || missing[axis] || missing[end - 1] ? undefined : false;
  }

  /** Unlinked words go where they cut the fewest phrases, so that an article moves with its noun. */
  #bestFit(swaps: readonly Swap[]): Swap | undefined {
    const { features } = this;
    let best: Swap | undefined;
    let fewest = Infinity;
    for (const swap of swaps) {
      const { start, axis, end } = swap;
      if (!features.endsAfter(start).includes(axis) || !features.endsAfter(axis).includes(end)) continue;
      const cuts = this.#cuts(swap) + this.#cuts({ start, end: axis }) + this.#cuts({ start: axis, end });
      if (cuts < fewest) [best, fewest] = [swap, cuts];
    }
    return best;
  }

  #cuts(span: Span): number {
    return this.features.phrases.filter(
      (phrase) => overlap(phrase, span) && !contains(phrase, span) && !contains(span, phrase),
    ).length;
  }

  #key({ start, axis, end }: Swap): number {
    const base = this.features.length + 1;
    return (start * base + axis) * base + end;
  }
}
