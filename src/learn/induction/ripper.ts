import { seededRandom } from '../../common/random.js';
import type { Examples, Rule, Subset } from './examples.js';
import { RuleGrower, type Worth } from './grow.js';
import { RuleSet } from './rule-set.js';

/** Cohen's constants: the bits by which a rule set may outgrow the shortest yet, and k in RIPPERk. */
const SURPLUS_BITS = 64;
const OPTIMISATIONS = 2;
const GROWING_SHARE = 2 / 3;
/** One unlucky split should not end the search. */
const MAX_FAILURES = 3;

/** Cohen's (p - n) / (p + n), with one example of each kind added for rules that cover few. */
const purity: Worth = (positive, negative) => (positive - negative) / (positive + negative + 2);
/** On the examples that no other rule covers, this is how much the rule lowers the error of the whole set. */
const errorsSaved: Worth = (positive, negative) => positive - negative;

/** RIPPER (Cohen 1995) for two classes: rules that cover the positive examples. */
export function induceRules(examples: Examples, onProgress?: (status: string) => void): Rule[] {
  const induction = new Induction(examples, onProgress);
  induction.coverPositives();
  for (let pass = 1; pass <= OPTIMISATIONS; pass++) {
    induction.optimise(pass);
    induction.coverPositives();
  }
  return induction.ruleSet.rules;
}

class Induction {
  readonly ruleSet: RuleSet;
  readonly #grower: RuleGrower;
  readonly #random = seededRandom(1);

  constructor(
    readonly examples: Examples,
    readonly onProgress?: (status: string) => void,
  ) {
    this.ruleSet = new RuleSet(examples);
    this.#grower = new RuleGrower(examples);
  }

  /** IREP*: grows and prunes one rule after another, until they cost too many bits or are mostly wrong. */
  coverPositives(): void {
    const { ruleSet, examples } = this;
    let shortest = ruleSet.descriptionLength();
    for (let failures = 0; failures < MAX_FAILURES;) {
      this.onProgress?.(`growing rule ${ruleSet.rules.length + 1}`);
      const [growing, pruning] = this.#split(ruleSet.uncovered());
      const rule = this.#grower.prune(this.#grower.grow([], growing), pruning, purity);
      const { positives, negatives } = examples.covered(rule, pruning);
      if (rule.length === 0 || positives.length <= negatives.length * examples.negativeWeight) {
        failures++;
        continue;
      }
      failures = 0;
      ruleSet.add(rule);
      const length = ruleSet.descriptionLength();
      if (length > shortest + SURPLUS_BITS) break;
      shortest = Math.min(shortest, length);
    }
    this.#compress();
  }

  /** Lets each rule compete with a replacement, grown afresh, and a revision, grown on from it. */
  optimise(pass: number): void {
    const { ruleSet } = this;
    ruleSet.rules.forEach((original, index, rules) => {
      this.onProgress?.(`optimising, pass ${pass} of ${OPTIMISATIONS}: rule ${index + 1} of ${rules.length}`);
      let best = { rule: original, length: ruleSet.descriptionLength(), covered: ruleSet.remove(original) };
      const [growing, pruning] = this.#split(ruleSet.uncovered());
      for (const start of [[], original]) {
        const rule = this.#grower.prune(this.#grower.grow(start, growing), pruning, errorsSaved);
        if (rule.length === 0) continue;
        ruleSet.add(rule);
        const rival = { rule, length: ruleSet.descriptionLength(), covered: ruleSet.remove(rule) };
        if (rival.length < best.length) best = rival;
      }
      ruleSet.add(best.rule, best.covered);
    });
  }

  /** Deletes, from the last, the rules that cost more bits than they save. */
  #compress(): void {
    const { ruleSet } = this;
    for (const rule of ruleSet.rules.reverse()) {
      const length = ruleSet.descriptionLength();
      const covered = ruleSet.remove(rule);
      if (ruleSet.descriptionLength() > length) ruleSet.add(rule, covered);
    }
  }

  #split({ positives, negatives }: Subset): [growing: Subset, pruning: Subset] {
    const [growingPositives, pruningPositives] = this.#divide(positives);
    const [growingNegatives, pruningNegatives] = this.#divide(negatives);
    return [
      { positives: growingPositives, negatives: growingNegatives },
      { positives: pruningPositives, negatives: pruningNegatives },
    ];
  }

  /** Draws an exact share and keeps the examples in order, which is how they lie in memory. */
  #divide(examples: Int32Array): [Int32Array, Int32Array] {
    const growing = new Int32Array(Math.ceil(examples.length * GROWING_SHARE));
    const pruning = new Int32Array(examples.length - growing.length);
    for (let index = 0, drawn = 0; index < examples.length; index++) {
      if (this.#random() * (examples.length - index) < growing.length - drawn)
        growing[drawn++] = examples[index];
      else pruning[index - drawn] = examples[index];
    }
    return [growing, pruning];
  }
}
