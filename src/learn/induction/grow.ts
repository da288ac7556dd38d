import { MIN_POSITIVES, type Condition, type Examples, type Rule, type Subset } from './examples.js';

/** How good a rule is, from the weights of the positive and negative examples that it covers. */
export type Worth = (positive: number, negative: number) => number;

export class RuleGrower {
  readonly #examples: Examples;
  /** By feature. All zero between searches. */
  readonly #positiveCounts: Int32Array;
  readonly #negativeCounts: Int32Array;

  constructor(examples: Examples) {
    this.#examples = examples;
    this.#positiveCounts = new Int32Array(examples.featureCount);
    this.#negativeCounts = new Int32Array(examples.featureCount);
  }

  /** Adds the condition with the highest FOIL gain until no negative example is covered, or none gains. */
  grow(start: Rule, growing: Subset): Rule {
    const rule = [...start];
    let covered = this.#examples.covered(start, growing);
    while (covered.negatives.length > 0) {
      const condition = this.#bestCondition(covered);
      if (!condition) break;
      rule.push(condition);
      covered = this.#examples.covered([condition], covered);
    }
    return rule;
  }

  /** Deletes the final conditions whose loss makes the rule worth most on examples that it was not grown on. */
  prune(rule: Rule, pruning: Subset, worth: Worth): Rule {
    let covered = pruning;
    let best = { length: rule.length, value: -Infinity };
    rule.forEach((condition, index) => {
      covered = this.#examples.covered([condition], covered);
      const value = worth(covered.positives.length, covered.negatives.length * this.#examples.negativeWeight);
      if (value > best.value) best = { length: index + 1, value };
    });
    return rule.slice(0, best.length);
  }

  #bestCondition({ positives, negatives }: Subset): Condition | undefined {
    const { negativeWeight } = this.#examples;
    const information = (positive: number, negative: number): number =>
      Math.log2((positive + 1) / (positive + negative * negativeWeight + 2));
    const before = information(positives.length, negatives.length);
    let best: Condition | undefined;
    let bestGain = 0;
    const consider = (feature: number, negated: boolean, positive: number, negative: number): void => {
      if (positive < MIN_POSITIVES) return;
      const gain = positive * (information(positive, negative) - before);
      if (gain > bestGain) [best, bestGain] = [{ feature, negated }, gain];
    };

    const inPositives = this.#examples.countFeatures(positives, this.#positiveCounts);
    const inNegatives = this.#examples.countFeatures(negatives, this.#negativeCounts);
    for (const feature of inPositives) {
      consider(feature, false, this.#positiveCounts[feature], this.#negativeCounts[feature]);
    }
    for (const feature of inNegatives) {
      const positive = positives.length - this.#positiveCounts[feature];
      consider(feature, true, positive, negatives.length - this.#negativeCounts[feature]);
      this.#negativeCounts[feature] = 0;
    }
    for (const feature of inPositives) this.#positiveCounts[feature] = 0;
    return best;
  }
}
