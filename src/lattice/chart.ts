import { mapped, reals } from '../arrays.js';
import type { Span } from '../tree/sentence.js';
import { sourceOrder } from './lattice.js';
import { mayNest, type Move } from './move.js';

/** A move with the best that its pieces can add to it. */
export interface Entry<M extends Move> {
  readonly move: M;
  readonly pieces: readonly Stretch<M>[];
  readonly total: number;
}

/** Settles ties in favour of the source order, then of the earlier move. */
const TIE_BREAK = 1e-7;
const NO_ENTRIES: readonly never[] = [];

/** A span that is read from left to right, each step taking one word or one whole move. */
export class Stretch<M extends Move> implements Span {
  /** By offset, the best score from there to the end. Empty when no move fits. */
  readonly #ahead: readonly number[] = NO_ENTRIES;
  /** By offset, the move that starts the best way on, if it is not a plain word. */
  readonly #bestStep: readonly (Entry<M> | undefined)[] = NO_ENTRIES;

  constructor(
    readonly start: number,
    readonly end: number,
    /** The moves that fit, sorted by where they start. */
    readonly entries: readonly Entry<M>[],
  ) {
    if (entries.length === 0) return;
    const ahead = (this.#ahead = reals(end - start + 1, 0));
    const bestStep = (this.#bestStep = new Array<Entry<M> | undefined>(end - start));
    for (let at = end - 1, next = entries.length - 1; at >= start; at--) {
      let best = ahead[at + 1 - start];
      for (; next >= 0 && entries[next].move.start === at; next--) {
        const entry = entries[next];
        const score = entry.total + ahead[entry.move.end - start];
        if (score <= best) continue;
        best = score;
        bestStep[at - start] = entry;
      }
      ahead[at - start] = best;
    }
  }

  ahead(at: number): number {
    return this.entries.length === 0 ? 0 : this.#ahead[at - this.start];
  }

  bestStep(at: number): Entry<M> | undefined {
    return this.entries.length === 0 ? undefined : this.#bestStep[at - this.start];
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
export class Chart<M extends Move = Move> {
  readonly sentence: Stretch<M>;

  constructor(wordCount: number, moves: readonly M[]) {
    const solved: Entry<M>[] = [];
    const ranks = sourceOrder(moves.length);
    ranks.sort((a, b) => innerFirst(moves[a], moves[b]) || a - b);
    for (const rank of ranks) {
      const move = moves[rank];
      const pieces = mapped(
        move.pieces,
        (piece) => new Stretch(piece.start, piece.end, entriesWithin(piece, move, solved)),
      );
      let total = move.score - TIE_BREAK * (1 + Math.sqrt(rank));
      for (const piece of pieces) total += piece.ahead(piece.start);
      // Moves among deleted words leave no trace, but they are no rivals of the deletion either.
      for (const gap of deletedBy(move)) {
        total += new Stretch(gap.start, gap.end, entriesWithin(gap, move, solved)).ahead(gap.start);
      }
      solved.push({ move, pieces, total });
    }
    this.sentence = new Stretch(0, wordCount, solved.reverse());
  }

  bestOrder(): number[] {
    return this.sentence.bestOrder();
  }

  bestMoves(): M[] {
    const moves: M[] = [];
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
  if (kept === end - start) return NO_ENTRIES;
  const own = pieces.filter((piece) => piece.start < end).sort((a, b) => a.start - b.start);
  return [...own, { start: end }]
    .map((piece, index) => ({ start: own[index - 1]?.end ?? start, end: piece.start }))
    .filter((gap) => gap.start < gap.end);
}

function entriesWithin<M extends Move>(piece: Span, outer: M, solved: Entry<M>[]): readonly Entry<M>[] {
  let within: Entry<M>[] | undefined;
  for (let index = solved.length - 1; index >= 0 && solved[index].move.start < piece.end; index--) {
    const { move } = solved[index];
    if (move.start >= piece.start && move.end <= piece.end && mayNest(outer, move)) {
      (within ??= []).push(solved[index]);
    }
  }
  return within ?? NO_ENTRIES;
}

function followBest<M extends Move>(stretch: Stretch<M>, order: number[], moves?: M[]): void {
  for (let at = stretch.start; at < stretch.end;) {
    const entry = stretch.bestStep(at);
    if (entry) {
      moves?.push(entry.move);
      for (const piece of entry.pieces) followBest(piece, order, moves);
      at = entry.move.end;
    } else {
      order.push(at++);
    }
  }
}

/** What a step costs against the best step from the same place. */
export function regret(stretch: Stretch<Move>, at: number, entry: Entry<Move> | undefined): number {
  return stretch.ahead(at) - (entry ? entry.total + stretch.ahead(entry.move.end) : stretch.ahead(at + 1));
}
