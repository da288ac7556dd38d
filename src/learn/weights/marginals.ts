import type { Chart, Stretch } from '../../lattice/chart.js';
import { logSum } from '../../lattice/finish.js';
import type { Move } from '../../lattice/move.js';

/** A move that knows its place in the arrays of scores and probabilities. */
export interface NumberedMove extends Move {
  readonly index: number;
}

/** How probable each move is, when every combination of moves is weighted by its scores: inside and outside. */
export function marginals({ sentence }: Chart<NumberedMove>, scores: readonly number[]): number[] {
  const inside = [...scores];
  const aheads = new Map<Stretch<NumberedMove>, number[]>();
  const sumAhead = (stretch: Stretch<NumberedMove>): number => {
    const { start, end, entries } = stretch;
    if (entries.length === 0) return 0;
    const ahead = new Array<number>(end - start + 1).fill(0);
    for (let at = end - 1, next = entries.length - 1; at >= start; at--) {
      let total = ahead[at + 1 - start];
      for (; next >= 0 && entries[next].move.start === at; next--) {
        const { move } = entries[next];
        total = logSum(total, inside[move.index] + ahead[move.end - start]);
      }
      ahead[at - start] = total;
    }
    aheads.set(stretch, ahead);
    return ahead[0];
  };
  for (const { move, pieces } of sentence.entries.toReversed()) {
    for (const piece of pieces) inside[move.index] += sumAhead(piece);
  }
  sumAhead(sentence);

  const probabilities = scores.map(() => 0);
  /** Lets the probability of reading a stretch flow through it from left to right. */
  const spread = (stretch: Stretch<NumberedMove>, probability: number): void => {
    const { start, end, entries } = stretch;
    const ahead = aheads.get(stretch);
    if (!ahead) return;
    const flow = ahead.map(() => 0);
    flow[0] = probability;
    for (let at = start, next = 0; at < end; at++) {
      const offset = at - start;
      for (; next < entries.length && entries[next].move.start === at; next++) {
        const { move } = entries[next];
        const share = flow[offset] * Math.exp(inside[move.index] + ahead[move.end - start] - ahead[offset]);
        probabilities[move.index] += share;
        flow[move.end - start] += share;
      }
      flow[offset + 1] += flow[offset] * Math.exp(ahead[offset + 1] - ahead[offset]);
    }
  };
  spread(sentence, 1);
  for (const { move, pieces } of sentence.entries) {
    for (const piece of pieces) spread(piece, probabilities[move.index]);
  }
  return probabilities;
}
