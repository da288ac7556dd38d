import { describe, expect, it } from 'vitest';
import { exceptionBits, ruleBits } from '../../../src/learn/induction/description-length.js';
import { ExampleCollector } from '../../../src/learn/induction/collector.js';
import { RuleGrower } from '../../../src/learn/induction/grow.js';
import { induceRules } from '../../../src/learn/induction/ripper.js';
import { seededRandom } from '../../../src/common/random.js';

/** Examples with two attributes, each a random set of letters. A share of the labels is flipped. */
function examplesOf(
  concept: (first: string[], second: string[]) => boolean,
  noise: number,
  negativeWeight = 1,
) {
  const random = seededRandom(3);
  const collector = new ExampleCollector(2);
  for (let count = 0; count < 3000; count++) {
    const [first, second] = [0, 1].map(() => [...'abcdefghij'].filter(() => random() < 0.3));
    collector.addExample(
      [collector.addSet(first), collector.addSet(second)],
      concept(first, second) !== random() < noise,
    );
  }
  return collector.finish(negativeWeight);
}

function learned(examples: ReturnType<typeof examplesOf>) {
  const rules = induceRules(examples).map((rule) =>
    rule.map(({ feature, negated }) => {
      const { attribute, string } = examples.describe(feature);
      return `${attribute}${negated ? '∌' : '∋'}${string}`;
    }),
  );
  return rules.map((rule) => rule.sort().join(' ')).sort();
}

describe('RIPPER', () => {
  const concept = (first: string[], second: string[]) =>
    (first.includes('a') && second.includes('b')) ||
    (first.includes('c') && first.includes('d') && !second.includes('a'));

  it.each([0, 0.05, 0.1])('recovers two rules exactly when %d of the labels are wrong', (noise) => {
    expect(learned(examplesOf(concept, noise))).toEqual(['0∋a 1∋b', '0∋c 0∋d 1∌a']);
  });

  it('learns nothing from noise alone', () => {
    expect(learned(examplesOf(() => false, 0.3))).toEqual([]);
  });

  it('learns nothing without a positive example', () => {
    expect(learned(examplesOf(() => false, 0))).toEqual([]);
  });

  it('keeps an unsure rule only when negative examples weigh less', () => {
    const sometimes = () => {
      const random = seededRandom(5);
      return (first: string[]) => first.includes('a') && random() < 0.25;
    };
    expect(learned(examplesOf(sometimes(), 0))).not.toContain('0∋a');
    expect(learned(examplesOf(sometimes(), 0, 0.1))).toEqual(['0∋a']);
  });

  it('grows a rule into the noise, and prunes it back', () => {
    const examples = examplesOf((first) => first.includes('a'), 0.1);
    const half = (start: number) => ({
      positives: examples.all.positives.filter((example) => example % 2 === start),
      negatives: examples.all.negatives.filter((example) => example % 2 === start),
    });
    const grower = new RuleGrower(examples);
    const grown = grower.grow([], half(0));
    expect(grown.length).toBeGreaterThan(1);
    expect(grower.prune(grown, half(1), (positive, negative) => positive - negative)).toEqual([grown[0]]);
  });
});

describe('description length', () => {
  it('charges half of what it takes to name the conditions', () => {
    expect(ruleBits(1, 2)).toBeCloseTo((1 + 2) / 2);
    expect(ruleBits(3, 1000)).toBeGreaterThan(ruleBits(2, 1000));
  });

  it('charges a bit for each example in a group that is half wrong', () => {
    const perfect = { covered: 100, falsePositives: 0, uncovered: 0, falseNegatives: 0 };
    expect(exceptionBits({ ...perfect, falsePositives: 50 }) - exceptionBits(perfect)).toBeCloseTo(100);
  });
});
