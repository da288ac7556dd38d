import type { PatternRule } from '../grammar/grammar.js';
import type { Analysis } from '../scheme/analysis.js';
import { compileCondition, entriesOf, type Lexicon, type Test } from '../scheme/condition.js';
import { expressionFinder, type ExpressionFinder } from '../scheme/expressions.js';
import { maskOf, TAG, TAGS } from '../scheme/vocabulary.js';
import { matchTest, onItsOwn, type MatchTest } from './match-test.js';
import { actionOf, makePart, type Action, type Part, type RuleMatch } from './rule-match.js';

interface RunTest {
  readonly name: string;
  readonly fuzzy: boolean;
  readonly test: Test;
  readonly companion: Test | undefined;
  /** A part that asks for an entry of several words takes them all. */
  readonly expression: ExpressionFinder | undefined;
  readonly stop: Test | undefined;
}

/** Matches a rule with `over: words`, whose parts are runs of words side by side, however they are attached. */
export class SequenceMatcher {
  readonly #runs: readonly RunTest[];
  readonly #matchTest: MatchTest | undefined;
  readonly #action: Action;
  /** Most words are ruled out by their tag alone. */
  readonly #firstTags: number;

  constructor(
    readonly rule: PatternRule,
    lexicon: Lexicon,
  ) {
    this.#runs = Object.entries(rule.parts).map(([name, part]) => ({
      name,
      fuzzy: part.fuzzy ?? false,
      test: compileCondition(onItsOwn(part), lexicon),
      companion: part.with && compileCondition(part.with, lexicon),
      expression: expressionFinder(entriesOf(part, lexicon), lexicon.language),
      stop: part.until && compileCondition(part.until, lexicon),
    }));
    this.#matchTest = matchTest(rule, lexicon);
    this.#action = actionOf(rule);
    this.#firstTags = maskOf(Object.values(rule.parts)[0].tag ?? TAGS, TAG);
  }

  /** The match whose first part has `word` as its head. */
  at(analysis: Analysis, first: number): RuleMatch | undefined {
    if (!((1 << analysis.tag[first]) & this.#firstTags) || !this.#runs[0].test(analysis, first))
      return undefined;
    const wordCount = analysis.words.length;
    const parts: Part[] = [];
    for (let index = 0, word = first; index < this.#runs.length; index++) {
      const run = this.#runs[index];
      if (index > 0 && (word === wordCount || !run.test(analysis, word))) return undefined;
      let start = word;
      let end = run.fuzzy ? analysis.end[analysis.largestPhraseFrom(word)] : word + 1;
      const expression = run.expression?.(analysis, word);
      if (expression && expression.start < word) return undefined;
      if (expression) end = Math.max(end, expression.end);
      if (run.companion) {
        while (index === 0 && start > 0 && run.companion(analysis, start - 1)) start--;
        while (end < wordCount && run.companion(analysis, end)) end++;
      }
      if (run.stop) while (end < wordCount && !run.stop(analysis, end)) end++;
      parts.push(makePart(run, word, start, end));
      word = end;
    }
    if (this.#matchTest && !this.#matchTest(analysis, first, parts)) return undefined;
    return {
      rule: this.rule,
      node: first,
      matrix: analysis.matrix[first],
      parts,
      action: this.#action,
      shifted: false,
    };
  }
}
