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
import { textOf, type Value } from './value.js';

/** What one clue found, and the log odds that this adds. */
export interface Reason {
  readonly clue: string;
  readonly found: string;
  readonly weight: number;
}

/** Keeps the weights that the scorer would only sum. */
class Reasons implements Findings {
  readonly list: Reason[] = [];

  constructor(private readonly weights: ClueWeights = {}) {}

  wants(clue: string): boolean {
    return Object.hasOwn(this.weights, clue);
  }

  add({ text: clue }: Value, ...values: (Value | undefined)[]): void {
    const found = textOf(values.filter((value) => value !== undefined));
    if (this.wants(clue) && Object.hasOwn(this.weights[clue], found))
      this.list.push({ clue, found, weight: this.weights[clue][found] });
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
  return (analysis, match, end) => {
    const evidence = new Evidence(analysis, lexemeOf);
    const forMatch = new Reasons(grammar.weights?.rules[match.rule.name]);
    const forEnd = new Reasons(grammar.weights?.edges);
    const clues = new MatchClues(match.rule, forMatch);
    clues.find(evidence, match);
    const part = fuzzyPart(match);
    if (part && end !== undefined) {
      const endClues = new EndClues(forEnd);
      clues.findAtEnd(evidence, part, end);
      endClues.findInGap(evidence, end);
      endClues.findAtEnd(evidence, match.node, part, endAt(analysis, part, end));
    }
    return { forMatch: forMatch.list, forEnd: forEnd.list };
  };
}
