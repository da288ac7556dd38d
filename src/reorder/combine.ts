import { overlap } from '../lattice/move.js';
import type { Span } from '../tree/sentence.js';
import type { Option, Variant } from './cluster.js';
import { rearrange } from './rearrange.js';
import type { Part } from './site.js';

/** Some of a cluster's options, applied in turn. */
export interface Combination extends Span {
  readonly variants: readonly Variant[];
  readonly pieces: readonly Span[];
  readonly score: number;
}

export interface Beam {
  /** How many combinations to keep, besides the empty one. */
  readonly size: number;
  /** How far below the best one's score they may fall. */
  readonly width: number;
}

/** The ways to apply or skip each of a cluster's options, best first if the beam had to choose. */
export function combine(
  options: readonly Option[],
  beam: Beam,
  wordCount: number,
): { combinations: Combination[]; full: boolean } {
  let combinations: Combination[] = [];
  let full = false;
  for (const { variants } of options) {
    const earlier = combinations.length;
    let best = 0;
    for (const variant of variants) {
      for (let index = -1; index < earlier; index++) {
        const before = index < 0 ? undefined : combinations[index];
        if (!before?.variants.some((other) => clash(variant, other))) {
          combinations.push(extend(before, variant, wordCount));
        }
      }
    }
    if (options.length === 1) break;
    for (const { score } of combinations) best = Math.max(best, score);
    combinations = combinations.filter(({ score }) => score >= best - beam.width);
    if (combinations.length > beam.size) {
      combinations.sort((a, b) => b.score - a.score).length = beam.size;
      full = true;
    }
  }
  return { combinations, full };
}

function extend(before: Combination | undefined, variant: Variant, wordCount: number): Combination {
  const start = Math.min(variant.start, before?.start ?? Infinity);
  const end = Math.max(variant.end, before?.end ?? 0);
  const pieces = before
    ? [{ start, end: before.start }, ...before.pieces, { start: before.end, end }]
    : [{ start, end }];
  return {
    start,
    end,
    variants: before ? [...before.variants, variant] : [variant],
    pieces: rearrange(pieces, variant, wordCount),
    score: variant.score + (before?.score ?? 0),
  };
}

/** Two variants exclude each other when they disagree on which words belong to a fuzzy part. */
function clash(a: Variant, b: Variant): boolean {
  const disagree = (one: Part, other: Part): boolean => {
    if (!overlap(one, other)) return false;
    if (one.fuzzy && other.fuzzy) return one.word !== other.word || one.end !== other.end;
    return Boolean(one.fuzzy ? a.shifted : other.fuzzy && b.shifted);
  };
  return a.parts.some((one) => b.parts.some((other) => disagree(one, other)));
}

/** Whether a combination falls into independent ones side by side, which the lattice combines by itself. */
export function isDisconnected({ variants }: Combination): boolean {
  return (
    variants.length > 1 &&
    variants.some(
      ({ start }) =>
        variants.some((other) => other.start < start) &&
        !variants.some((other) => other.start < start && start < other.end),
    )
  );
}
