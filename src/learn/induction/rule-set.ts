import { exceptionBits, ruleBits } from './description-length.js';
import { select, type Examples, type Rule, type Subset } from './examples.js';

/** Rules for the positive class. It keeps count of what they cover, so that trying a change is cheap. */
export class RuleSet {
  readonly #examples: Examples;
  readonly #coverage = new Map<Rule, Subset>();
  /** By example, how many rules cover it. */
  readonly #timesCovered: Int32Array;
  #coveredPositives = 0;
  #coveredNegatives = 0;

  constructor(examples: Examples) {
    this.#examples = examples;
    this.#timesCovered = new Int32Array(examples.all.positives.length + examples.all.negatives.length);
  }

  get rules(): Rule[] {
    return [...this.#coverage.keys()];
  }

  add(rule: Rule, covered = this.#examples.covered(rule, this.#examples.all)): void {
    this.#coverage.set(rule, covered);
    for (const example of covered.positives)
      if (this.#timesCovered[example]++ === 0) this.#coveredPositives++;
    for (const example of covered.negatives)
      if (this.#timesCovered[example]++ === 0) this.#coveredNegatives++;
  }

  /** Returns what the rule covered, which saves `add` the search. */
  remove(rule: Rule): Subset {
    const covered = this.#coverage.get(rule)!;
    this.#coverage.delete(rule);
    for (const example of covered.positives)
      if (--this.#timesCovered[example] === 0) this.#coveredPositives--;
    for (const example of covered.negatives)
      if (--this.#timesCovered[example] === 0) this.#coveredNegatives--;
    return covered;
  }

  uncovered(): Subset {
    const { positives, negatives } = this.#examples.all;
    const isLeft = (example: number): boolean => this.#timesCovered[example] === 0;
    return { positives: select(positives, isLeft), negatives: select(negatives, isLeft) };
  }

  /** In bits: the rules, and the examples that they get wrong. */
  descriptionLength(): number {
    const { all, negativeWeight, possibleConditions } = this.#examples;
    const falsePositives = this.#coveredNegatives * negativeWeight;
    const falseNegatives = all.positives.length - this.#coveredPositives;
    let bits = exceptionBits({
      covered: this.#coveredPositives + falsePositives,
      falsePositives,
      uncovered: falseNegatives + (all.negatives.length - this.#coveredNegatives) * negativeWeight,
      falseNegatives,
    });
    for (const rule of this.#coverage.keys()) bits += ruleBits(rule.length, possibleConditions);
    return bits;
  }
}
