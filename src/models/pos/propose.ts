import type { Proposer } from '../../moves/proposer.js';
import type { Move } from '../../moves/move.js';
import { logOdds } from '../../common/odds.js';
import { tagOf } from '../symbols.js';
import { applyInTurn, RuleIndex, type PosMatch } from './match.js';
import type { PosModel, PosPattern, PosRule } from './model.js';

/** The least that being applied counts for, and that losing to a longer rule counts against. */
const MARGIN = 0.1;

export function posProposer({ tagset, rules }: PosModel): Proposer {
  const index = new RuleIndex(rules);
  return {
    needs: 'tags',
    propose({ words }, mode) {
      const matches = index.findAll(words.map((word) => tagOf(word, tagset)));
      const applied = new Set(applyInTurn(matches));
      const offered = mode === 'force' ? [...applied] : withoutRepeats(matches);
      return { all: offered.map((match, choice) => toMove(match, choice, applied.has(match))) };
    },
  };
}

/** Rules that differ only in their context make the same move, and the most specific speaks for them. */
function withoutRepeats(matches: readonly PosMatch<PosRule>[]): PosMatch<PosRule>[] {
  const seen = new Set<string>();
  return matches.filter(({ start, rule }) => {
    const move = `${start}:${rule.order.join()}`;
    return !seen.has(move) && seen.add(move);
  });
}

/** Only the matches that the paper would apply score above 0, so its order is the best path in every mode. */
function toMove({ rule, start, end, pieces }: PosMatch<PosRule>, choice: number, applied: boolean): Move {
  const probability = (rule.positive + 1) / (rule.usage + 2);
  const score = applied ? Math.max(logOdds(probability), MARGIN) : Math.log(probability) - MARGIN;
  const tags = rule.tags.split(' ');
  const parts = pieces.map((piece) => ({
    ...piece,
    name: tags.slice(piece.start - start, piece.end - start).join(' '),
  }));
  return { start, end, pieces, score, choice, matches: [{ rule: nameOf(rule), parts, probability }] };
}

/** Such as `(IN) DT NNP NNPS (IN) → 2 0 1`. */
export function nameOf({ tags, order, left, right }: PosPattern): string {
  return `${left ? `(${left}) ` : ''}${tags}${right ? ` (${right})` : ''} → ${order.join(' ')}`;
}
