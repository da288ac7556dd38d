import type { Grammar, PatternRule } from '../grammar/grammar.js';
import { functionMatcher } from './function-matcher.js';
import { PatternMatcher } from './pattern-matcher.js';
import { SequenceMatcher } from './sequence-matcher.js';
import { isOverWords, type Matcher, type Site } from './site.js';
import type { Boundaries } from './boundaries.js';

/** Finds where a grammar's rules match. */
export class SiteFinder {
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

  /** Node by node, and on each node in the order in which the sites apply. Rules over words come last. */
  find(boundaries: Boundaries): Site[] {
    const { analysis } = boundaries;
    const sites: Site[] = [];
    const add = (site: Site): void => {
      const fitted = boundaries.fit(site);
      if (fitted && !(isOverWords(site.rule) && isRepeated(fitted, sites))) sites.push(fitted);
    };
    for (let node = 0; node < analysis.words.length; node++) {
      const roles = analysis.dependentRoles[node];
      if (roles === 0) continue;
      for (const matcher of this.#matchersFor(roles)) {
        const found = matcher.find(analysis, node);
        for (const site of found.length > 1 ? inTurn(found) : found) add(site);
      }
    }
    for (const matcher of this.#sequences) {
      for (let word = 0; word < analysis.words.length; word++) {
        const site = matcher.at(analysis, word);
        if (site) add(site);
      }
    }
    return sites;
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

/** A rule over words fills in for the tree, and has nothing to add where the tree gives the same parts. */
function isRepeated({ parts }: Site, sites: readonly Site[]): boolean {
  for (const { parts: others } of sites) {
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
function inTurn(sites: readonly Site[]): Site[] {
  const reach = ({ parts, action }: Site): number =>
    parts.reduce((sum, part) => sum + Math.abs(part.start - parts[action.anchor].start), 0);
  const direction = sites[0].rule.mirror ? -1 : 1;
  return sites.toSorted((a, b) => direction * (reach(a) - reach(b)));
}
