import type { Grammar } from '../grammar/grammar.js';
import type { ClueWeights } from '../grammar/weights.js';
import { fuzzyPart, type RuleMatch } from '../match/rule-match.js';
import type { Analysis } from '../scheme/analysis.js';
import type { Findings } from './clue.js';
import { EndClues } from './end-clues.js';
import { Evidence } from './evidence.js';
import { lexemesOf } from './lexemes.js';
import { MatchClues } from './match-clues.js';
import { endAt } from './ranked-ends.js';
import { keyOf, keyOfEntry } from './scorer.js';
import type { Value } from './value.js';

/** What one clue found, and the log odds that this adds. */
export interface Reason {
  readonly clue: string;
  readonly found: string;
  readonly weight: number;
}

/** Keeps the weights that the scorer would only sum. */
class Reasons implements Findings {
  readonly #list: Reason[] = [];
  readonly #known = new Map<number, Reason>();

  constructor(private readonly weights: ClueWeights = {}) {
    for (const [clue, values] of Object.entries(weights)) {
      for (const [found, weight] of Object.entries(values))
        this.#known.set(keyOfEntry(clue, found), { clue, found, weight });
    }
  }

  wants(clue: string): boolean {
    return Object.hasOwn(this.weights, clue);
  }

  add(clue: Value, first: Value, second?: Value, third?: Value): void {
    const reason = this.#known.get(keyOf(clue, first, second, third));
    if (reason) this.#list.push(reason);
  }

  /** The reasons since the last call. */
  take(): Reason[] {
    return this.#list.splice(0);
  }
}

/** What counts for and against a match, and for and against its fuzzy part ending at `end`. */
export type Reasoning = (
  analysis: Analysis,
  match: RuleMatch,
  end?: number,
) => { readonly forMatch: Reason[]; readonly forEnd: Reason[] };

export function reasoningOf(grammar: Grammar): Reasoning {
  const lexemeOf = lexemesOf(grammar);
  const forEnd = new Reasons(grammar.weights?.edges);
  const byRule = new Map<string, Reasons>();
  return (analysis, match, end) => {
    const evidence = new Evidence(analysis, lexemeOf);
    const { name } = match.rule;
    const forMatch =
      byRule.get(name) ?? byRule.set(name, new Reasons(grammar.weights?.rules[name])).get(name)!;
    const clues = new MatchClues(match.rule, forMatch);
    clues.find(evidence, match);
    const part = fuzzyPart(match);
    if (part && end !== undefined) {
      const endClues = new EndClues(forEnd);
      clues.findAtEnd(evidence, part, end);
      endClues.findInGap(evidence, end);
      endClues.findAtEnd(evidence, match.node, part, endAt(analysis, part, end));
    }
    return { forMatch: forMatch.take(), forEnd: forEnd.take() };
  };
}
