/** Weights of examples: those that a rule set covers and those that it leaves, with its errors in each. */
interface Outcome {
  readonly covered: number;
  readonly falsePositives: number;
  readonly uncovered: number;
  readonly falseNegatives: number;
}

/** The bits that name `chosen` of `total` things, to someone who expects each with this probability. */
function subsetBits(total: number, chosen: number, probability: number): number {
  const bits = (count: number, chance: number): number => (count > 1e-9 ? -count * Math.log2(chance) : 0);
  return bits(chosen, probability) + bits(total - chosen, 1 - probability);
}

/** Cohen halves the cost of a rule, to allow for conditions that say the same thing. */
export function ruleBits(conditions: number, possibleConditions: number): number {
  return (
    (Math.log2(conditions + 1) +
      subsetBits(possibleConditions, conditions, conditions / possibleConditions)) /
    2
  );
}

/** The bits that correct a rule set's errors, among the examples that it covers and among the rest. */
export function exceptionBits({ covered, falsePositives, uncovered, falseNegatives }: Outcome): number {
  return (
    Math.log2(covered + 1) +
    subsetBits(covered, falsePositives, falsePositives / covered) +
    Math.log2(uncovered + 1) +
    subsetBits(uncovered, falseNegatives, falseNegatives / uncovered)
  );
}
