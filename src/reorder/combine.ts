import { mapped } from '../arrays.js';
import { contains, overlap } from '../lattice/move.js';
import type { Span } from '../tree/sentence.js';
import type { Option, Variant } from './cluster.js';
import { rearrange } from './rearrange.js';
import { fuzzyPart, type Part } from './site.js';

/** Some of a cluster's options, applied in turn. */
export interface Combination extends Span {
  readonly variants: readonly Variant[];
  readonly pieces: readonly Span[];
  readonly score: number;
}

/** One more variant for a combination. */
interface Extension {
  readonly before: Combination | undefined;
  readonly variant: Variant;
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
  if (options.length === 1) {
    const alone = mapped(options[0].variants, (variant) =>
      extend({ before: undefined, variant, score: variant.score }, wordCount),
    );
    return { combinations: alone, full: false };
  }
  let combinations: Combination[] = [];
  let full = false;
  for (const { variants } of options) {
    // Only what survives the beam is worth rearranging.
    let candidates: (Combination | Extension)[] = combinations.slice();
    for (const variant of variants) {
      candidates.push({ variant, before: undefined, score: variant.score });
      for (const before of combinations) {
        if (before.variants.some((other) => clash(variant, other))) continue;
        candidates.push({ variant, before, score: variant.score + before.score });
      }
    }
    const best = candidates.reduce((most, { score }) => Math.max(most, score), 0);
    candidates = candidates.filter(({ score }) => score >= best - beam.width);
    if (candidates.length > beam.size) {
      candidates.sort((a, b) => b.score - a.score).length = beam.size;
      full = true;
    }
    combinations = mapped(candidates, (one) => ('variant' in one ? extend(one, wordCount) : one));
  }
  for (const { variants } of options) {
    const variant = variants.find(isRequired);
    if (variant && !combinations.some((one) => one.variants.length === 1 && one.variants[0] === variant))
      combinations.push(extend({ before: undefined, variant, score: variant.score }, wordCount));
  }
  return { combinations, full };
}

/** A fuzzy part as the parser has it is always offered, unless its rule is only a guess. */
export const isRequired = (variant: Variant): boolean =>
  !variant.shifted && !variant.rule.speculative && fuzzyPart(variant) !== undefined;

function extend({ before, variant, score }: Extension, wordCount: number): Combination {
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
    score,
  };
}

/** Whether some of a cluster's options exclude each other, so that taking each in turn may not be best. */
export function hasRivals(options: readonly Option[]): boolean {
  if (options.length === 1) return false;
  const fuzzy = options.flatMap(({ variants }) => variants.filter(fuzzyPart));
  return fuzzy.some((a, index) => fuzzy.slice(0, index).some((b) => clash(a, b)));
}

/** Two variants exclude each other when they disagree on which words belong to a fuzzy part. */
function clash(a: Variant, b: Variant): boolean {
  if (!overlap(a, b)) return false;
  if (a.rule.speculative || b.rule.speculative ? moveSamePhrase(a, b) : false) return true;
  for (const one of a.parts) {
    for (const other of b.parts) if (overlap(one, other) && disagree(a, one, b, other)) return true;
  }
  return false;
}

/** The second would only undo the first. */
function moveSamePhrase(a: Variant, b: Variant): boolean {
  return a.parts.length === b.parts.length && a.parts.every(({ word }, index) => word === b.parts[index].word);
}

function disagree(a: Variant, one: Part, b: Variant, other: Part): boolean {
  const nests = a.node !== b.node && (contains(one, b) || contains(other, a));
  if (one.fuzzy && other.fuzzy)
    return nests ? a.matrix && b.matrix : one.word !== other.word || one.end !== other.end;
  if (other.fuzzy) return disagree(b, other, a, one);
  // A part of another node goes along, as long as it stays in one piece.
  return !nests && Boolean(one.fuzzy && a.shifted) && (a.node === b.node || !contains(one, other));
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
