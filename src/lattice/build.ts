import type { Chart } from './chart.js';
import { finish } from './finish.js';
import { Growth } from './grow.js';
import { limitJumps } from './jumps.js';
import { longestJump, sourceOrder, type Lattice } from './lattice.js';
import { minimize } from './minimize.js';
import type { Move } from './move.js';

export interface LatticeOptions {
  /** Whether paths are weighted by their scores, or equally. */
  readonly weighted: boolean;
  /** The most edges per word, which may be Infinity. */
  readonly density: number;
  /** 0 for no limit. */
  readonly maxJump: number;
}

export interface BuiltLattice {
  readonly lattice: Lattice;
  readonly limitedBy?: 'jump' | 'size';
}

/** Weighted paths under about a millionth of the best one's probability are not worth their edges. */
const MAX_LOSS = 14;
const MAX_STEPS = 40_000;
/** A jump limit leaves room for no more than that many edges a word, so growing far past it is wasted. */
const STEPS_PER_WORD_AND_JUMP = 8;

export function buildLattice(
  { sentence }: Chart,
  { weighted, density, maxJump }: LatticeOptions,
): BuiltLattice {
  const wordCount = sentence.end;
  const growth = new Growth(sentence, {
    edges: density * wordCount,
    steps: Math.min(MAX_STEPS, maxJump ? STEPS_PER_WORD_AND_JUMP * maxJump * wordCount : Infinity),
    loss: weighted ? MAX_LOSS : Infinity,
  });
  const shareable = weighted && sentence.entries.every(({ move }) => isIndivisible(move));
  const draft = shareable ? growth.shared : minimize(growth.unshared);
  const lattice = finish(draft, weighted);
  if (maxJump === 0 || longestJump(lattice) <= maxJump) {
    return { lattice, limitedBy: growth.exhausted ? 'size' : undefined };
  }
  const kept = [sourceOrder(wordCount), sentence.bestOrder()];
  return { lattice: finish(limitJumps(draft, maxJump, kept), weighted), limitedBy: 'jump' };
}

/**
 * Whether a move is a permutation that cannot be done by halves. Sharing nodes by their words would let a
 * path take "b a" from "b a d c" and go on with "c d".
 */
function isIndivisible({ start, end, pieces }: Move): boolean {
  let length = 0;
  let reach = start;
  for (const piece of pieces) {
    if (length > 0 && reach === start + length) return false;
    length += piece.end - piece.start;
    reach = Math.max(reach, piece.end);
  }
  return reach === end && length === end - start;
}
