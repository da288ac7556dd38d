import type { ClueWeights } from '../../grammar/weights.js';
import type { Analysis } from '../../scheme/analysis.js';
import type { ClueValue } from './values.js';

/** Something about a place in a sentence that bears on a decision. */
export type Clue<Place> = (analysis: Analysis, place: Place) => ClueValue;
export type Clues<Place> = Readonly<Record<string, Clue<Place>>>;
export type Scorer<Place> = (analysis: Analysis, place: Place) => number;

/** Sums the weights of what the clues find. A clue with no weights is never asked. */
export function scorer<Place>(clues: Clues<Place>, weights: ClueWeights = {}): Scorer<Place> {
  const weighted = Object.entries(weights)
    .filter(([name]) => Object.hasOwn(clues, name))
    .map(([name, table]) => ({ clue: clues[name], table: new Map(Object.entries(table)) }));
  return (analysis, place) => {
    let score = 0;
    for (const { clue, table } of weighted) {
      const found = clue(analysis, place);
      if (typeof found !== 'string') for (const value of found) score += table.get(value) ?? 0;
      else if (found !== '') score += table.get(found) ?? 0;
    }
    return score;
  };
}
