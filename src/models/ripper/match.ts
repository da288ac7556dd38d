import type { Swap } from '../permutation.js';
import type { SentenceFeatures } from './features.js';
import { NEGATION, SLOTS, type RipperRule, type Slot } from './model.js';

export type Conditions = Omit<RipperRule, 'probability'>;

interface CoveredSwap extends Swap {
  /** The index of the first rule that covers it. */
  readonly rule: number;
}

/** One slot's conditions in all rules. A set of rules is a bit set, with the first rule in the lowest bit. */
class SlotTest {
  /** By feature, the rules that need it and the rules that it bars. */
  readonly #needing = new Map<string, { bit: bigint; needs: readonly string[] }[]>();
  readonly #barred = new Map<string, bigint>();
  #needNothing = 0n;

  constructor(rules: readonly Conditions[], slot: Slot) {
    rules.forEach(({ [slot]: conditions = [] }, index) => {
      const bit = 1n << BigInt(index);
      const needs: string[] = [];
      for (const condition of conditions) {
        const feature = condition.slice(NEGATION.length);
        if (condition.startsWith(NEGATION))
          this.#barred.set(feature, (this.#barred.get(feature) ?? 0n) | bit);
        else needs.push(condition);
      }
      if (needs.length === 0) this.#needNothing |= bit;
      else this.#needing.set(needs[0], [...(this.#needing.get(needs[0]) ?? []), { bit, needs }]);
    });
  }

  passedBy(features: readonly string[]): bigint {
    let passed = this.#needNothing;
    let barred = 0n;
    for (const feature of features) {
      for (const { bit, needs } of this.#needing.get(feature) ?? []) {
        if (needs.every((need) => features.includes(need))) passed |= bit;
      }
      const bits = this.#barred.get(feature);
      if (bits) barred |= bits;
    }
    return barred ? passed & ~barred : passed;
  }
}

/** Tests each sequence and context once, however many swaps it takes part in. */
export class RuleMatcher {
  readonly #tests: SlotTest[];

  constructor(rules: readonly Conditions[]) {
    this.#tests = SLOTS.map((slot) => new SlotTest(rules, slot));
  }

  coveredSwaps(sentence: SentenceFeatures): CoveredSwap[] {
    const [leftContext, leftSequence, rightSequence, rightContext] = this.#tests;
    const before: bigint[] = [];
    const after: bigint[] = [];
    const swaps: CoveredSwap[] = [];
    for (let axis = 1; axis < sentence.length; axis++) {
      const rights = sentence.endsAfter(axis).map((end) => {
        after[end] ??= rightContext.passedBy(sentence.rightContext(end));
        return { end, rules: after[end] & rightSequence.passedBy(sentence.sequence(axis, end)) };
      });
      for (const start of sentence.startsBefore(axis)) {
        before[start] ??= leftContext.passedBy(sentence.leftContext(start));
        const left = before[start] & leftSequence.passedBy(sentence.sequence(start, axis));
        if (!left) continue;
        for (const { end, rules } of rights) {
          const both = left & rules;
          if (both) swaps.push({ start, axis, end, rule: lowestBit(both) });
        }
      }
    }
    return swaps;
  }
}

const lowestBit = (bits: bigint): number => (bits & -bits).toString(2).length - 1;
