import { turnedPairs } from '../moves/move.js';
import type { Match } from '../match/match.js';
import type { Reordering } from '../reorder/reordering.js';

export interface RuleEffect {
  readonly rule: string;
  /** How often it is behind the best order, and how often that took crossings away or added some. */
  readonly fired: number;
  readonly helped: number;
  readonly hurt: number;
  /** The crossings that it took away, less those that it added. */
  readonly removed: number;
}

/** The crossings that each match behind the best order takes away. They add up to the sentence's. */
export function matchEffects(reordering: Reordering, positions: readonly number[]): Map<Match, number> {
  const effects = new Map<Match, number>();
  for (const move of reordering.bestMoves) {
    for (const match of move.matches) effects.set(match, 0);
    for (const [early, late] of turnedPairs(move.pieces)) {
      const removed = Math.sign(positions[late] - positions[early]) || 0;
      const match = responsibleFor(early, late, move.matches);
      if (match) effects.set(match, effects.get(match)! + removed);
    }
  }
  return effects;
}

/** The match that names both words, or else one that names the word that moved forward, or the other. */
function responsibleFor(early: number, late: number, matches: readonly Match[]): Match | undefined {
  const names = ({ parts }: Match, word: number): boolean =>
    parts.some(({ start, end }) => start <= word && word < end);
  return (
    matches.find((match) => names(match, early) && names(match, late)) ??
    matches.find((match) => names(match, early)) ??
    matches.find((match) => names(match, late)) ??
    matches.at(0)
  );
}

/** Adds up the effects of a corpus's matches, rule by rule. */
export class RuleSums {
  readonly #byRule = new Map<string, RuleEffect>();

  add(effects: ReadonlyMap<Match, number>): void {
    for (const [{ rule }, removed] of effects) {
      const sum = this.#byRule.get(rule) ?? { fired: 0, helped: 0, hurt: 0, removed: 0 };
      this.#byRule.set(rule, {
        rule,
        fired: sum.fired + 1,
        helped: sum.helped + Number(removed > 0),
        hurt: sum.hurt + Number(removed < 0),
        removed: sum.removed + removed,
      });
    }
  }

  /** Most crossings removed first. */
  list(): RuleEffect[] {
    return [...this.#byRule.values()].sort((a, b) => b.removed - a.removed || b.fired - a.fired);
  }
}
