import type { Proposer } from '../../moves/proposer.js';
import type { Move } from '../../moves/move.js';
import { logOdds } from '../../common/odds.js';
import { SentenceFeatures } from './features.js';
import { RuleMatcher } from './match.js';
import type { RipperModel } from './model.js';

export function ripperProposer({ tagset, rules }: RipperModel): Proposer {
  const matcher = new RuleMatcher(rules);
  return {
    needs: 'tree',
    propose(sentence, mode) {
      if (sentence.kind === 'flat') return { all: [] };
      const swaps = matcher.coveredSwaps(new SentenceFeatures(sentence, tagset));
      const moves = swaps.map(({ start, axis, end, rule }, choice): Move => {
        const { probability } = rules[rule];
        const parts = [
          { name: 'RS', start: axis, end },
          { name: 'LS', start, end: axis },
        ];
        // Outside fuzzy mode every match is worth applying, and probabilities only settle between rivals.
        const score = mode === 'fuzzy' ? logOdds(probability) : probability;
        return {
          start,
          end,
          pieces: parts,
          score,
          choice,
          matches: [{ rule: `rule ${rule + 1}`, parts, probability }],
        };
      });
      return { all: moves };
    },
  };
}
