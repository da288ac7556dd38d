import type { Grammar, PatternRule } from '../grammar/grammar.js';
import type { Word } from '../tree/sentence.js';
import { functionMatcher } from './function-matcher.js';
import { PatternMatcher } from './pattern-matcher.js';
import { SequenceMatcher } from './sequence-matcher.js';
import { isOverWords, type Matcher, type RuleMatch } from './rule-match.js';
import type { Boundaries } from './boundaries.js';

/** Finds where a grammar's rules match. */
export class MatchFinder {
  readonly #matchers: readonly Matcher[];
  readonly #sequences: readonly SequenceMatcher[];
  /** By the roles among a node's dependents, the rules that could match there. */
  readonly #byRoles = new Map<number, readonly Matcher[]>();

  constructor(grammar: Grammar, withSpeculative: boolean) {
    const rules = grammar.rules.filter((rule) => withSpeculative || !rule.speculative);
    this.#sequences = rules
      .filter(isOverWords)
      .map((rule) => new SequenceMatcher(rule as PatternRule, grammar));
    this.#matchers = rules
      .filter((rule) => !isOverWords(rule))
      .map((rule) => ('match' in rule ? functionMatcher(rule, grammar) : new PatternMatcher(rule, grammar)));
  }

  /**
   * Node by node, and on each node in the order in which the matches apply. Rules over words come last.
   * Words that they insert are added to `inserted`.
   */
  find(boundaries: Boundaries, inserted: Word[] = []): RuleMatch[] {
    const { analysis } = boundaries;
    const matches: RuleMatch[] = [];
    const add = (match: RuleMatch, isFillIn: boolean): void => {
      const fitted = boundaries.fit(match);
      if (!fitted || (isFillIn && isRepeated(fitted, matches))) return;
      matches.push(withInsertions(fitted, analysis.words.length, inserted));
    };
    for (let node = 0; node < analysis.words.length; node++) {
      const roles = analysis.dependentRoles[node];
      if (roles === 0) continue;
      for (const matcher of this.#matchersFor(roles)) {
        const found = matcher.find(analysis, node);
        for (const match of found.length > 1 ? inTurn(found) : found) add(match, false);
      }
    }
    for (const matcher of this.#sequences) {
      for (let word = 0; word < analysis.words.length; word++) {
        const match = matcher.at(analysis, word);
        if (match) add(match, true);
      }
    }
    return matches;
  }

  #matchersFor(roles: number): readonly Matcher[] {
    let matchers = this.#byRoles.get(roles);
    if (!matchers) {
      matchers = this.#matchers.filter(({ neededRoles }) => neededRoles.every((mask) => mask & roles));
      this.#byRoles.set(roles, matchers);
    }
    return matchers;
  }
}

function withInsertions(match: RuleMatch, wordCount: number, inserted: Word[]): RuleMatch {
  const known = inserted.length;
  for (const form of match.action.order) {
    if (typeof form === 'string') inserted.push({ form, lemma: form, pos: '', xpos: '', feats: '' });
  }
  if (inserted.length === known) return match;
  return { ...match, action: { ...match.action, firstInserted: wordCount + known } };
}

/** A rule over words fills in for the tree, and has nothing to add where the tree gives the same parts. */
function isRepeated({ parts }: RuleMatch, matches: readonly RuleMatch[]): boolean {
  for (const { parts: others } of matches) {
    if (others[0].start !== parts[0].start || others.length !== parts.length) continue;
    if (
      parts.every(
        ({ start, end, fuzzy }, index) =>
          start === others[index].start && (fuzzy || end === others[index].end),
      )
    )
      return true;
  }
  return false;
}

/** Each part lands next to the anchor, so going nearest first keeps their order, and farthest first mirrors it. */
function inTurn(matches: readonly RuleMatch[]): RuleMatch[] {
  const reach = ({ parts, action }: RuleMatch): number =>
    parts.reduce((sum, part) => sum + Math.abs(part.start - parts[action.anchor].start), 0);
  const direction = matches[0].rule.mirror ? -1 : 1;
  return matches.toSorted((a, b) => direction * (reach(a) - reach(b)));
}
