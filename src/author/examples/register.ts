import { checkFunction, checkOptions } from '../../common/arguments.js';
import type { Grammar } from '../../grammar/grammar.js';
import { grammarArgument } from '../../grammar/shipped.js';
import { checkExample } from './check-example.js';
import { exampleTitle, finding, isOwn, missingExamples } from './report.js';
import { weaknessOf } from './weakness.js';

export interface ExampleTestOptions {
  /**
   * Also runs inherited examples, fails one that could not fail otherwise, and adds a test that each of the
   * grammar's own rules has both kinds.
   */
  readonly strict?: boolean;
}

/**
 * Declares one test for each example of a grammar, or of the shipped one of that name. `test` is the test
 * runner's own function, such as vitest's `it`.
 */
export function testExamples(
  grammar: Grammar | string,
  test: (name: string, run: () => void) => unknown,
  options: ExampleTestOptions = {},
): void {
  const loaded = grammarArgument(grammar, 'testExamples: grammar');
  checkFunction(test, 'testExamples: test');
  checkOptions(options, 'testExamples', ['strict']);
  const { strict = false } = options;
  for (const rule of loaded.rules) {
    rule.examples?.forEach((example, index) => {
      if (!strict && !isOwn(rule, example)) return;
      const title = `${rule.name}, ${exampleTitle(example, index)}`;
      test(title, () => {
        const faults = checkExample(loaded, rule, example);
        if (faults.length > 0) throw new Error(finding('FAILED', title, example.origin, faults));
        const weakness = strict && isOwn(rule, example) && weaknessOf(loaded, rule, example);
        if (weakness) throw new Error(finding('WEAK', title, example.origin, [weakness]));
      });
    });
    if (!strict || rule.inherited) continue;
    test(`${rule.name} is covered`, () => {
      const missing = missingExamples(rule);
      if (missing) throw new Error(finding('UNCOVERED', rule.name, rule.origin, [missing]));
    });
  }
}
