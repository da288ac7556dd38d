import { DEFAULT_DENSITY, defaultBudget, fixedBudget } from './budget.js';
import type { Chart, SolvedMove } from './chart.js';
import type { Draft } from './draft.js';
import { finish } from './finish.js';
import { Growth } from './grow.js';
import { limitJumps } from './jumps.js';
import { longestJump, type Lattice } from './lattice.js';
import { sourceOrder } from '../common/arrays.js';
import { minimize } from './minimize.js';
import { Spending } from './spend.js';
import type { Move } from '../moves/move.js';

export interface LatticeOptions {
  /** Whether paths are weighted by their scores, or equally. */
  readonly weighted: boolean;
  /** The most edges per word, which may be Infinity. Weighted lattices have a default, and others have no limit. */
  readonly density?: number;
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
  const shareable = weighted
    ? sentence.solved.every(({ move }) => isIndivisible(move))
    : areSimpleSwaps(sentence.solved);
  const edges = (density ?? (weighted ? DEFAULT_DENSITY : Infinity)) * wordCount;
  const steps = Math.min(MAX_STEPS, maxJump ? STEPS_PER_WORD_AND_JUMP * maxJump * wordCount : Infinity);
  const loss = weighted ? MAX_LOSS : Infinity;
  const growth =
    weighted && shareable
      ? new Spending(sentence, density === undefined ? defaultBudget(wordCount) : fixedBudget(edges), {
          steps,
          loss,
        })
      : new Growth(sentence, { edges, steps, loss, exact: !shareable });
  let draft =
    growth instanceof Spending ? growth.draft : shareable ? growth.shared : exactDraft(growth, edges);
  let built: BuiltLattice = {
    lattice: finish(draft, weighted),
    limitedBy: growth.exhausted ? 'size' : undefined,
  };
  // Dropping paths can leave nodes that could be one, and joining those renumbers the rest.
  while (maxJump > 0 && longestJump(built.lattice) > maxJump) {
    draft = limitJumps(draft, maxJump, [sourceOrder(wordCount), sentence.bestOrder()]);
    if (!shareable) draft = minimize(draft);
    built = { lattice: finish(draft, weighted), limitedBy: 'jump' };
  }
  return built;
}

/**
 * Growth counts its edges as if all nodes were shared, so the exact paths may need fewer detours to stay within
 * the budget. Searching bit by bit tries the same counts under any budget, so a larger one never gets fewer.
 */
function exactDraft(growth: Growth, maxEdges: number): Draft {
  if (maxEdges === Infinity) return minimize(growth.unshared());
  let fitting: Draft | undefined;
  for (let detours = 0, bit = 2 ** 30; bit > 0; bit >>= 1) {
    if (detours + bit > growth.detourCount) continue;
    const draft = minimize(growth.unshared(detours + bit));
    if (draft.edges.length > maxEdges) continue;
    detours += bit;
    fitting = draft;
  }
  return fitting ?? minimize(growth.unshared(0));
}

/**
 * Whether every move swaps two pieces, and those that overlap are one choice with one start, as the ends of a
 * subject are. Sharing nodes by their words then adds no path, and is far quicker than minimising.
 */
function areSimpleSwaps(solved: readonly SolvedMove[]): boolean {
  let reach = 0;
  return solved.every(({ move }, index) => {
    const { start, end, pieces, choice } = move;
    const before = solved[Math.max(0, index - 1)].move;
    const standsAlone = start >= reach || (start === before.start && choice === before.choice);
    reach = Math.max(reach, end);
    const [first, second] = pieces;
    const isSwap =
      pieces.length === 2 && second.start === start && second.end === first.start && first.end === end;
    return standsAlone && isSwap;
  });
}

/**
 * Whether a move is a permutation that cannot be done by halves. Sharing nodes by their words would let a
 * path take "b a" from "b a d c" and go on with "c d". A piece that stays at either end is no half, and a move of
 * several matches may well be taken in part.
 */
function isIndivisible({ start, end, pieces, matches }: Move): boolean {
  let length = 0;
  let reach = start;
  for (const piece of pieces) {
    const isCut = length > 0 && reach === start + length;
    const endStays =
      (piece === pieces[1] && pieces[0].start === start) || (piece.start === reach && piece.end === end);
    if (isCut && !endStays && matches.length < 2) return false;
    length += piece.end - piece.start;
    reach = Math.max(reach, piece.end);
  }
  return reach === end && length === end - start;
}
