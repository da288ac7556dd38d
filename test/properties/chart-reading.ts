// What a list of moves means, by brute force. It shares no code with the chart or the lattice builder.
import type { Move } from '../../src/moves/move.js';
import type { Span } from '../../src/tree/sentence.js';
import { product } from './support.js';

interface Derivation {
  order: number[];
  score: number;
}

const overlap = (a: Span, b: Span) => a.start < b.end && b.start < a.end;

const fitsUnder = (outer: Move | undefined, inner: Move) =>
  outer?.choice !== inner.choice &&
  !outer?.sealed?.some((a) => inner.sealed?.some((b) => overlap(a, b))) &&
  !outer?.seams?.some((seam) => inner.start < seam && seam < inner.end);

/** Every way to apply some of the moves to a span. */
function derivations(moves: readonly Move[], { start, end }: Span, outer?: Move): Derivation[] {
  if (start === end) return [{ order: [], score: 0 }];
  const join = (parts: Derivation[], score = 0): Derivation => ({
    order: parts.flatMap(({ order }) => order),
    score: parts.reduce((sum, part) => sum + part.score, score),
  });
  const rest = (from: number) => derivations(moves, { start: from, end }, outer);
  return [
    ...rest(start + 1).map((tail) => join([{ order: [start], score: 0 }, tail])),
    ...moves
      .filter((move) => move.start === start && move.end <= end && fitsUnder(outer, move))
      .flatMap((move) => {
        const others = moves.filter((other) => other !== move);
        const insides = move.pieces.map((piece) => derivations(others, piece, move));
        return product([...insides, rest(move.end)]).map((parts) => join(parts, move.score));
      }),
  ];
}

/** Each order with the score of its best derivation, best first. */
export function scoredOrders(moves: readonly Move[], wordCount: number): Map<string, number> {
  const scores = new Map<string, number>();
  const all = derivations(moves, { start: 0, end: wordCount }).sort((a, b) => b.score - a.score);
  for (const { order, score } of all) if (!scores.has(order.join(' '))) scores.set(order.join(' '), score);
  return scores;
}
