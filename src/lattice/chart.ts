import type { Span } from '../tree/sentence.js';
import { mapped, reals, sourceOrder } from '../common/arrays.js';
import { mayNest, type Move } from '../moves/move.js';

/** A move with the best that its pieces can add to it. */
export interface SolvedMove {
  readonly move: Move;
  readonly pieces: readonly Stretch[];
  readonly total: number;
}

/** Settles ties in favour of the source order, then of the earlier move. */
const TIE_BREAK = 1e-7;
const NONE: readonly never[] = [];

/** A span that is read from left to right, each step taking one word or one whole move. */
export class Stretch implements Span {
  /** By offset, the best score from there to the end. Empty when no move fits. */
  readonly #ahead: readonly number[] = NONE;
  /** By offset, the move that starts the best way on, if it is not a plain word. */
  readonly #bestStep: readonly (SolvedMove | undefined)[] = NONE;

  constructor(
    readonly start: number,
    readonly end: number,
    /** The moves that fit, sorted by where they start. */
    readonly solved: readonly SolvedMove[],
  ) {
    if (solved.length === 0) return;
    const ahead = (this.#ahead = reals(end - start + 1, 0));
    const bestStep = (this.#bestStep = new Array<SolvedMove | undefined>(end - start));
    for (let at = end - 1, next = solved.length - 1; at >= start; at--) {
      let best = ahead[at + 1 - start];
      for (; next >= 0 && solved[next].move.start === at; next--) {
        const step = solved[next];
        const score = step.total + ahead[step.move.end - start];
        if (score <= best) continue;
        best = score;
        bestStep[at - start] = step;
      }
      ahead[at - start] = best;
    }
  }

  ahead(at: number): number {
    return this.solved.length === 0 ? 0 : this.#ahead[at - this.start];
  }

  bestStep(at: number): SolvedMove | undefined {
    return this.solved.length === 0 ? undefined : this.#bestStep[at - this.start];
  }

  bestOrder(): number[] {
    const order: number[] = [];
    followBest(this, order);
    return order;
  }

  addBestOrder(order: number[]): void {
    followBest(this, order);
  }
}

/** Every way to combine a sentence's moves, packed: each piece of each move is solved once. */
export class Chart {
  readonly sentence: Stretch;

  constructor(wordCount: number, moves: readonly Move[]) {
    const solved: SolvedMove[] = [];
    const ranks = sourceOrder(moves.length);
    ranks.sort((a, b) => innerFirst(moves[a], moves[b]) || a - b);
    for (const rank of ranks) {
      const move = moves[rank];
      const pieces = mapped(
        move.pieces,
        (piece) => new Stretch(piece.start, piece.end, movesWithin(piece, move, solved)),
      );
      let total = move.score - TIE_BREAK * (1 + Math.sqrt(rank));
      for (const piece of pieces) total += piece.ahead(piece.start);
      // Moves among deleted words leave no trace, but they are no rivals of the deletion either.
      for (const gap of deletedBy(move)) {
        total += new Stretch(gap.start, gap.end, movesWithin(gap, move, solved)).ahead(gap.start);
      }
      solved.push({ move, pieces, total });
    }
    this.sentence = new Stretch(0, wordCount, solved.reverse());
  }

  bestOrder(): number[] {
    return this.sentence.bestOrder();
  }

  bestMoves(): Move[] {
    const moves: Move[] = [];
    followBest(this.sentence, [], moves);
    return moves;
  }
}

/** Going from the right, shorter first, reaches every inner move before its outer one. */
function innerFirst(a: Move, b: Move): number {
  return b.start - a.start || a.end - b.end || Number(keepsWhole(a)) - Number(keepsWhole(b));
}

/** A move that only adds words has room for another one on the very same span. */
function keepsWhole({ start, end, pieces }: Move): boolean {
  return pieces.some((piece) => piece.start === start && piece.end === end);
}

function deletedBy({ start, end, pieces }: Move): readonly Span[] {
  let kept = 0;
  for (const piece of pieces) if (piece.start < end) kept += piece.end - piece.start;
  if (kept === end - start) return NONE;
  const own = pieces.filter((piece) => piece.start < end).sort((a, b) => a.start - b.start);
  return [...own, { start: end }]
    .map((piece, index) => ({ start: own[index - 1]?.end ?? start, end: piece.start }))
    .filter((gap) => gap.start < gap.end);
}

function movesWithin(piece: Span, outer: Move, solved: SolvedMove[]): readonly SolvedMove[] {
  let within: SolvedMove[] | undefined;
  for (let index = solved.length - 1; index >= 0 && solved[index].move.start < piece.end; index--) {
    const { move } = solved[index];
    if (move.start >= piece.start && move.end <= piece.end && mayNest(outer, move)) {
      (within ??= []).push(solved[index]);
    }
  }
  return within ?? NONE;
}

function followBest(stretch: Stretch, order: number[], moves?: Move[]): void {
  for (let at = stretch.start; at < stretch.end;) {
    const step = stretch.bestStep(at);
    if (step) {
      moves?.push(step.move);
      for (const piece of step.pieces) followBest(piece, order, moves);
      at = step.move.end;
    } else {
      order.push(at++);
    }
  }
}

/** What a step costs against the best step from the same place. */
export function regret(stretch: Stretch, at: number, step: SolvedMove | undefined): number {
  return stretch.ahead(at) - (step ? step.total + stretch.ahead(step.move.end) : stretch.ahead(at + 1));
}
