import type { Match } from '../match/match.js';
import type { Span } from '../tree/sentence.js';
import { overlap } from '../tree/span.js';

/**
 * Another order for one span. Two moves combine when they are disjoint, or when one lies within a single
 * piece of the other; otherwise they are rivals, and no path holds both.
 */
export interface Move extends Span {
  /** The span's pieces in their new order. A piece past the sentence's end is an inserted word. */
  readonly pieces: readonly Span[];
  /** The log odds of this order against the source order. The scores on one path add up. */
  readonly score: number;
  /** The matches that produce it. */
  readonly matches: readonly Match[];
  /** Moves with the same number are one choice, and never nest in each other. */
  readonly choice: number;
  /** A move does not nest in another if their sealed spans overlap. */
  readonly sealed?: readonly Span[];
  /** Places between parts that its matches left side by side. No move nests across one, as that would undo them. */
  readonly seams?: readonly number[];
  /** Whether it is one of several that differ in where a part ends. */
  readonly fuzzy?: boolean;
  /** Whether a weighted lattice has to offer it, however it scores. */
  readonly required?: boolean;
  /** Beside a required move: the same with its less likely ends. They combine with no other move. */
  readonly spares?: readonly Move[];
}

export function mayNest(outer: Move, inner: Move): boolean {
  if (outer.choice === inner.choice) return false;
  const { sealed, start, end } = inner;
  if (outer.seams?.some((seam) => start < seam && seam < end)) return false;
  return !sealed || !outer.sealed?.some((span) => sealed.some((other) => overlap(span, other)));
}

/** The pairs of words, in their new order, that a move's pieces turn round. */
export function* turnedPairs(pieces: readonly Span[]): Generator<[number, number]> {
  for (const [index, piece] of pieces.entries()) {
    for (const later of pieces.slice(index + 1).filter(({ start }) => start < piece.start)) {
      for (let early = piece.start; early < piece.end; early++) {
        for (let late = later.start; late < later.end; late++) yield [early, late];
      }
    }
  }
}

export function turnedPairCount(pieces: readonly Span[]): number {
  let count = 0;
  for (let second = 1; second < pieces.length; second++) {
    const late = pieces[second];
    for (let first = 0; first < second; first++) {
      const early = pieces[first];
      if (late.start < early.start) count += (early.end - early.start) * (late.end - late.start);
    }
  }
  return count;
}
