import { counted } from '../../common/counted.js';
import { TartibError, type Origin } from '../../common/error.js';
import type { Example, Grammar, Rule } from '../../grammar/grammar.js';
import { checkExample } from './check-example.js';
import { weaknessOf } from './weakness.js';

interface GrammarReport {
  readonly passed: boolean;
  /** Each finding, then a line of totals. */
  readonly text: string;
}

/** The kinds of example that a rule still needs. */
export function missingExamples({ examples = [] }: Rule): string | undefined {
  const has = (wanted: boolean): boolean => examples.some(({ fires = true }) => fires === wanted);
  if (examples.length === 0) return 'it has no examples';
  if (!has(true)) return 'it has no example where it fires';
  return has(false) ? undefined : 'it has no example where it must not fire ("fires: false")';
}

/** Whether the grammar's own file has the example, rather than one that it extends. */
export const isOwn = (rule: Rule, example: Example): boolean => !rule.inherited || example.added === true;

export const exampleTitle = ({ gloss }: Example, index: number): string =>
  `example ${index + 1}${gloss ? ` (${gloss})` : ''}`;

export function finding(
  verdict: string,
  subject: string,
  origin: Origin | undefined,
  faults: readonly string[],
): string {
  const details = faults.map((fault) => `${fault.replace(/^/gm, '  ')}\n`).join('');
  return `${verdict} ${new TartibError(subject, origin).message}\n${details}`;
}

/**
 * Runs every example of a grammar. An extension exists to change what its base does, and its author cannot
 * edit the base's examples, so those fail only under `strict`. The same goes for a rule that lacks examples, and
 * for an example that cannot fail.
 */
export function testGrammar(grammar: Grammar, strict = false): GrammarReport {
  const findings: string[] = [];
  const counts = { passed: 0, failed: 0, changed: 0, weak: 0, uncovered: 0 };
  for (const rule of grammar.rules) {
    rule.examples?.forEach((example, index) => {
      const faults = checkExample(grammar, rule, example);
      const own = isOwn(rule, example);
      const subject = `${rule.name}, ${exampleTitle(example, index)}`;
      counts[faults.length === 0 ? 'passed' : own ? 'failed' : 'changed']++;
      if (faults.length > 0)
        findings.push(finding(own ? 'FAILED' : 'CHANGED', subject, example.origin, faults));
      const weakness = own && faults.length === 0 && weaknessOf(grammar, rule, example);
      if (!weakness) return;
      counts.weak++;
      findings.push(finding('WEAK', subject, example.origin, [weakness]));
    });
    const missing = rule.inherited ? undefined : missingExamples(rule);
    if (!missing) continue;
    counts.uncovered++;
    findings.push(finding('UNCOVERED', rule.name, rule.origin, [missing]));
  }
  const totals = [
    `${counted(counts.passed, 'example')} passed`,
    counts.failed > 0 && `${counts.failed} failed`,
    counts.changed > 0 && `${counted(counts.changed, 'inherited example')} changed`,
    counts.weak > 0 && `${counts.weak} cannot fail`,
    counts.uncovered > 0 && `${counted(counts.uncovered, 'rule')} not covered`,
  ];
  return {
    passed: strict ? findings.length === 0 : counts.failed === 0,
    text: [...findings, `${grammar.name}: ${totals.filter(Boolean).join(', ')}\n`].join('\n'),
  };
}
