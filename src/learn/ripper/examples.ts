import type { Conditions } from '../../models/ripper/match.js';
import { NEGATION, SLOTS, type Slot } from '../../models/ripper/model.js';
import { seededRandom } from '../../common/random.js';
import { ExampleCollector } from '../induction/collector.js';
import type { Examples, Rule } from '../induction/examples.js';
import type { SwapLabels } from './labels.js';

/** A word is the axis of about this many possible swaps, and hardly any of them is made. */
const SWAPS_PER_WORD = 35;
const MAX_NEGATIVES = 1_000_000;

/**
 * Every swap that is made, and those that are not. In a large corpus the latter are sampled, and weighted to
 * stand for all. A rule pays when its precision is above `threshold`.
 */
export function collectExamples(
  sentences: Iterable<SwapLabels>,
  wordCount: number,
  threshold: number,
): Examples {
  const share = Math.min(1, MAX_NEGATIVES / (wordCount * SWAPS_PER_WORD));
  const random = seededRandom(1);
  const collector = new ExampleCollector(SLOTS.length);
  for (const labels of sentences) addSentence(collector, labels, () => random() < share);
  return collector.finish(threshold / (1 - threshold) / share);
}

function addSentence(collector: ExampleCollector, labels: SwapLabels, keepsNegative: () => boolean): void {
  const { features } = labels;
  const [leftContexts, rightContexts]: number[][] = [[], []];
  const sequences = Array.from({ length: features.length }, (): number[] => []);
  const sequence = (start: number, end: number): number =>
    (sequences[start][end - start] ??= collector.addSet(features.sequence(start, end)));

  for (let axis = 1; axis < features.length; axis++) {
    for (const start of features.startsBefore(axis)) {
      for (const end of features.endsAfter(axis)) {
        const swapped = labels.labelOf({ start, axis, end });
        if (swapped === undefined || (!swapped && !keepsNegative())) continue;
        const left = (leftContexts[start] ??= collector.addSet(features.leftContext(start)));
        const right = (rightContexts[end] ??= collector.addSet(features.rightContext(end)));
        collector.addExample([left, sequence(start, axis), sequence(axis, end), right], swapped);
      }
    }
  }
}

export function conditionsOf(rule: Rule, examples: Examples): Conditions {
  const conditions: Partial<Record<Slot, string[]>> = {};
  SLOTS.forEach((slot, index) => {
    for (const { feature, negated } of rule) {
      const { attribute, string } = examples.describe(feature);
      if (attribute === index) (conditions[slot] ??= []).push(negated ? NEGATION + string : string);
    }
  });
  return conditions;
}
