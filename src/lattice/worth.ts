// What a detour is worth: the logarithm of the gain that it is expected to bring. The powers and bonuses were
// tuned by cross-validation on news.
import { turnedPairCount, type Move } from '../moves/move.js';

const PAIRS_POWER = 0.7;
const PRICE_POWER = 0.7;
/** The decoder can swap two neighbours by itself, but will not find where a subject ends. */
const FUZZY_BONUS = 1.5;
/** Weights that call an end unlikely are often wrong, so a spare's probability counts for little. */
const SPARE_POWER = 0.3;
const SPARE_BONUS = 0.3;

/** The probability of the path that takes or skips a move, times the word pairs that the move turns round. */
export const worthOfMove = (move: Move, loss: number): number =>
  PAIRS_POWER * Math.log(turnedPairCount(move.pieces)) - loss + (move.fuzzy ? FUZZY_BONUS : 0);

export const worthOfSpare = ({ matches }: Move): number =>
  SPARE_BONUS + SPARE_POWER * Math.log(matches[0].probability);

export const worthPerEdge = (worth: number, edges: number): number =>
  worth - PRICE_POWER * Math.log(Math.max(1, edges));
