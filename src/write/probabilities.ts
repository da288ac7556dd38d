import { mapped } from '../common/arrays.js';
import type { Edge } from '../lattice/lattice.js';
import { bestPaths, followPath } from '../lattice/paths.js';
import type { Reordering } from '../reorder/reordering.js';

const SIGNIFICANT_DIGITS = 6;
/** Keeps a probability above 0 in Moses's single precision, and its power of ten exact in ours. */
const SMALLEST = 1e-16;
/** In units of the last digit: floating-point noise must not turn 0.3 into 0.299999. */
const NOISE = 1e-6;

/** The edges of the most probable path. Where paths tie, it is the order that `text` prints. */
export function bestEdges({ lattice, order }: Reordering): Edge[] {
  return followPath(lattice, order) ?? followPath(lattice, bestPaths(lattice, 1)[0].order) ?? [];
}

function shorten(probability: number, upwards: boolean): number {
  if (probability >= 1) return 1;
  if (!(probability > SMALLEST)) return SMALLEST;
  let scale = 10 ** SIGNIFICANT_DIGITS;
  while (probability * scale < 10 ** (SIGNIFICANT_DIGITS - 1)) scale *= 10;
  const digits = probability * scale;
  return (upwards ? Math.ceil(digits - NOISE) : Math.floor(digits + NOISE)) / scale;
}

/**
 * Each edge's probability to six digits. The best path is rounded up and all else down, so that rounding
 * never lets another path overtake it.
 */
export function shortProbabilities(reordering: Reordering): number[] {
  const { edges, goal } = reordering.lattice;
  if (edges.length === goal) return mapped(edges, () => 1);
  const best = bestEdges(reordering);
  let step = 0;
  return mapped(edges, (edge) => {
    const isBest = edge === best[step];
    if (isBest) step++;
    return shorten(edge.probability, isBest);
  });
}

/** For a figure that is only read: a path's probability, or a rule's. */
export const rounded = (probability: number, digits = SIGNIFICANT_DIGITS): number =>
  Number(probability.toPrecision(digits));
