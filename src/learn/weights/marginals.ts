import type { Chart, Stretch } from '../../lattice/chart.js';
import type { Move } from '../../moves/move.js';
import { Rows, scratch } from './rows.js';

const [insides, aheads, flows] = [scratch(), scratch(), scratch()];

/** A sentence's chart in typed arrays, for asking again and again how probable each move is. */
export class PackedChart {
  /**
   * A row for each stretch that holds a move, inner ones first: the move whose piece it is (or -1), its length,
   * and then three numbers for each move in it: the move, and where it starts and ends.
   */
  readonly #stretches: Rows;
  readonly #moveCount: number;
  readonly #size: number = 0;

  /** Scores and probabilities will be in the order of `moves`. */
  constructor({ sentence }: Chart, moves: readonly Move[]) {
    const numbers = new Map(moves.map((move, number) => [move, number]));
    const rows: number[][] = [];
    const pack = ({ start, end, solved }: Stretch, owner: number): void => {
      if (solved.length === 0) return;
      const row = [owner, end - start];
      for (const { move } of solved) row.push(numbers.get(move)!, move.start - start, move.end - start);
      rows.push(row);
    };
    for (const { move, pieces } of sentence.solved.toReversed()) {
      for (const piece of pieces) pack(piece, numbers.get(move)!);
    }
    pack(sentence, -1);
    for (const [, length] of rows) this.#size += length + 1;
    this.#stretches = new Rows(rows);
    this.#moveCount = moves.length;
  }

  /** Weights every combination of moves by its scores: inside and outside. False if the sums overflow. */
  marginals(scores: Float64Array, probabilities: Float64Array): boolean {
    const { cells, count } = this.#stretches;
    const inside = insides(this.#moveCount);
    const ahead = aheads(this.#size);
    for (let move = 0; move < this.#moveCount; move++) {
      inside[move] = Math.exp(scores[move]);
      probabilities[move] = 0;
    }
    let base = 0;
    for (let row = 0; row < count; row++) {
      const first = cells[row] + 2;
      const owner = cells[first - 2];
      const length = cells[first - 1];
      ahead[base + length] = 1;
      for (let at = length - 1, next = cells[row + 1] - 3; at >= 0; at--) {
        let total = ahead[base + at + 1];
        for (; next >= first && cells[next + 1] === at; next -= 3)
          total += inside[cells[next]] * ahead[base + cells[next + 2]];
        ahead[base + at] = total;
      }
      if (!Number.isFinite(ahead[base])) return false;
      if (owner >= 0) inside[owner] *= ahead[base];
      base += length + 1;
    }

    // The probability of reading a stretch flows through it from left to right, and into the moves on the way.
    const flow = flows(this.#size);
    for (let row = count - 1; row >= 0; row--) {
      const first = cells[row] + 2;
      const owner = cells[first - 2];
      const length = cells[first - 1];
      base -= length + 1;
      for (let at = 1; at <= length; at++) flow[at] = 0;
      flow[0] = (owner < 0 ? 1 : probabilities[owner]) / ahead[base];
      for (let at = 0, next = first, end = cells[row + 1]; next < end; at++) {
        for (; next < end && cells[next + 1] === at; next += 3) {
          const reached = flow[at] * inside[cells[next]];
          probabilities[cells[next]] += reached * ahead[base + cells[next + 2]];
          flow[cells[next + 2]] += reached;
        }
        flow[at + 1] += flow[at];
      }
    }
    return true;
  }
}
