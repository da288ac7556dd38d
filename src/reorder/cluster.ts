import { sourceOrder } from '../lattice/lattice.js';
import { contains, overlap } from '../lattice/move.js';
import type { Span } from '../tree/sentence.js';
import type { Match } from './choice.js';
import { endOf, fuzzyPart, isOverWords, startOf, type Site } from './site.js';

/** One way to apply a site: as the parser has it, or with another edge for its fuzzy part. */
export interface Variant extends Site, Span {
  readonly score: number;
  readonly lift: number;
  readonly match: Match;
  /** The index of the first word that it inserts. */
  readonly firstInserted: number;
  /** Whether its node heads a matrix clause. The paper allows no two fuzzy parts of those to overlap. */
  readonly matrix: boolean;
}

/** A site with its variants, of which a path takes one or none. Its span covers them all. */
export interface Option extends Span {
  readonly site: Site;
  readonly variants: readonly Variant[];
  readonly spares: readonly Variant[];
}

/**
 * Groups the options that have to be applied in turn, because they share a node and some words. With
 * `joinCrossing`, so do those that cut into each other, as happens in a non-projective tree.
 */
export function cluster(options: readonly Option[], joinCrossing: boolean): Option[][] {
  const leaders = sourceOrder(options.length);
  const leaderOf = (index: number): number => {
    while (leaders[index] !== index) index = leaders[index];
    return index;
  };
  for (let second = 1; second < options.length; second++) {
    const b = options[second];
    // Options come node by node.
    for (let first = second - 1; first >= 0; first--) {
      const a = options[first];
      const sharesNode = a.site.node === b.site.node && !isOverWords(b.site.rule);
      if (!sharesNode && !joinCrossing) break;
      if (overlap(a, b) && (sharesNode || cross(a.site, b.site) || compete(a, b))) {
        const [one, other] = [leaderOf(first), leaderOf(second)];
        leaders[first] = leaders[second] = leaders[one] = leaders[other] = Math.min(one, other);
      }
    }
  }
  const clusters: Option[][] = [];
  const places: number[] = [];
  options.forEach((option, index) => {
    const leader = leaderOf(index);
    places[index] = leader === index ? clusters.push([]) - 1 : places[leader];
    clusters[places[index]].push(option);
  });
  return clusters;
}

/** Whether two matrix subjects overlap as parsed, or another edge lets the first carry off the second's verb. */
function compete(a: Option, b: Option): boolean {
  const [first, second] = [fuzzyPart(a.site), fuzzyPart(b.site)];
  if (!first || !second || !a.variants[0].matrix || !b.variants[0].matrix) return false;
  const verb = b.site.parts[b.site.action.anchor];
  const takesVerb = (part: Span): boolean => contains(part, verb) && !overlap(part, second);
  return overlap(first, second) || a.variants.some((variant) => takesVerb(fuzzyPart(variant)!));
}

function cross(a: Site, b: Site): boolean {
  return startOf(a) < endOf(b) && startOf(b) < endOf(a) && !fitsIn(a, b) && !fitsIn(b, a);
}

/** Whether one site lies within a single part of another, or between two of them. */
function fitsIn(inner: Site, outer: Site): boolean {
  const start = startOf(inner);
  const end = endOf(inner);
  if (start < startOf(outer) || end > endOf(outer)) return false;
  return outer.parts.every(
    (part) => (part.start <= start && end <= part.end) || part.end <= start || end <= part.start,
  );
}
