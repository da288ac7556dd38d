import type { Grammar } from '../grammar/grammar.js';
import { shippedGrammar } from '../grammar/shipped.js';
import { checkExample } from './check-example.js';
import { exampleTitle, finding, missingExamples } from './report.js';

export interface ExampleTestOptions {
  /** Also runs inherited examples, and adds a test that each of the grammar's own rules has both kinds. */
  readonly strict?: boolean;
}

/**
 * Declares one test for each example of a grammar, or of the shipped one of that name. `test` is the test
 * runner's own function, such as vitest's `it`.
 */
export function testExamples(
  grammar: Grammar | string,
  test: (name: string, run: () => void) => unknown,
  { strict = false }: ExampleTestOptions = {},
): void {
  const loaded = typeof grammar === 'string' ? shippedGrammar(grammar) : grammar;
  for (const rule of loaded.rules.filter(({ inherited }) => strict || !inherited)) {
    rule.examples?.forEach((example, index) => {
      const title = `${rule.name}, ${exampleTitle(example, index)}`;
      test(title, () => {
        const faults = checkExample(loaded, rule, example);
        if (faults.length > 0) throw new Error(finding('FAILED', title, example.origin, faults));
      });
    });
    if (!strict || rule.inherited) continue;
    test(`${rule.name} is covered`, () => {
      const missing = missingExamples(rule);
      if (missing) throw new Error(finding('UNCOVERED', rule.name, rule.origin, [missing]));
    });
  }
}
