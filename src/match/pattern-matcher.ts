import type { PatternRule } from '../grammar/grammar.js';
import type { Analysis } from '../scheme/analysis.js';
import { compileCondition, type Lexicon, type Test } from '../scheme/condition.js';
import { maskOf, ROLE } from '../scheme/vocabulary.js';
import { matchTest, onItsOwn, type MatchTest } from './match-test.js';
import { actionOf, makePart, type Action, type Matcher, type Part, type RuleMatch } from './rule-match.js';

interface PartTest {
  readonly name: string;
  readonly head: boolean;
  readonly adjacent: boolean;
  readonly fuzzy: boolean;
  readonly test: Test;
  readonly companion: Test | undefined;
}

/** Bounds the search on a node with very many dependents. */
const MAX_MATCHES = 256;
const MAX_TRIALS = 20_000;
const NO_MATCHES: readonly RuleMatch[] = [];

/** Finds every way to give a rule's parts to the head and the dependents of one node. */
export class PatternMatcher implements Matcher {
  readonly neededRoles: readonly number[];
  readonly #parts: readonly PartTest[];
  readonly #nodeTest: Test;
  readonly #matchTest: MatchTest | undefined;
  readonly #action: Action;
  #matches: RuleMatch[] | undefined;
  #trials = 0;

  constructor(
    readonly rule: PatternRule,
    lexicon: Lexicon,
  ) {
    const patterns = Object.entries(rule.parts);
    const head = patterns.find(([, part]) => part.head)?.[1] ?? {};
    const [nodeTest, headTest] = [rule.node ?? {}, head].map((one) =>
      compileCondition(onItsOwn(one), lexicon),
    );
    this.#nodeTest = rule.node
      ? (analysis, node) => nodeTest(analysis, node) && headTest(analysis, node)
      : headTest;
    this.#parts = patterns.map(([name, part]) => ({
      name,
      head: part.head ?? false,
      adjacent: part.adjacent ?? false,
      fuzzy: part.fuzzy ?? false,
      test: compileCondition(onItsOwn(part), lexicon),
      companion: part.with && compileCondition(part.with, lexicon),
    }));
    this.neededRoles = patterns.flatMap(([, part]) =>
      part.role && !part.head ? [maskOf(part.role, ROLE)] : [],
    );
    this.#matchTest = matchTest(rule, lexicon);
    this.#action = actionOf(rule);
  }

  find(analysis: Analysis, node: number): readonly RuleMatch[] {
    if (!this.#nodeTest(analysis, node)) return NO_MATCHES;
    this.#matches = undefined;
    this.#trials = 0;
    this.#extend(analysis, node, []);
    return this.#matches ?? NO_MATCHES;
  }

  #extend(analysis: Analysis, node: number, found: Part[]): void {
    if (found.length === this.#parts.length) {
      if (this.#matchTest && !this.#matchTest(analysis, node, found)) return;
      (this.#matches ??= []).push({
        rule: this.rule,
        node,
        matrix: analysis.matrix[node],
        parts: found.slice(),
        action: this.#action,
        shifted: false,
      });
      return;
    }
    const pattern = this.#parts[found.length];
    const reached = found.length > 0 ? found[found.length - 1].end : 0;
    if (pattern.head) {
      if (node >= reached) this.#try(analysis, node, found, node, node, node + 1);
      return;
    }
    for (const word of analysis.dependents[node]) {
      const start = analysis.start[word];
      const end = analysis.end[word];
      if (start < reached || (start < node && node < end) || !pattern.test(analysis, word)) continue;
      this.#try(analysis, node, found, word, start, end);
    }
  }

  #try(analysis: Analysis, node: number, found: Part[], word: number, start: number, end: number): void {
    if (++this.#trials > MAX_TRIALS || this.#matches?.length === MAX_MATCHES) return;
    const pattern = this.#parts[found.length];
    const reached = found.length > 0 ? found[found.length - 1].end : 0;
    if (pattern.companion) {
      const siblings = analysis.dependents[node];
      for (let index = siblings.length - 1; index >= 0; index--) {
        const other = siblings[index];
        const touches = analysis.end[other] === start && analysis.start[other] >= reached;
        if (touches && pattern.companion(analysis, other)) start = analysis.start[other];
      }
      for (const other of siblings) {
        if (analysis.start[other] === end && pattern.companion(analysis, other)) end = analysis.end[other];
      }
    }
    if (pattern.adjacent && start !== reached) return;
    found.push(makePart(pattern, word, start, end));
    this.#extend(analysis, node, found);
    found.pop();
  }
}
