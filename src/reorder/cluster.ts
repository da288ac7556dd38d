import { contains, overlap } from '../lattice/move.js';
import type { Span } from '../tree/sentence.js';
import type { Match } from './choice.js';
import { endOf, startOf, type Site } from './site.js';

/** One way to apply a site: as the parser has it, or with another edge for its fuzzy part. */
export interface Variant extends Site, Span {
  readonly score: number;
  readonly match: Match;
  /** The index of the first word that it inserts. */
  readonly firstInserted: number;
}

/** A site with its variants, of which a path takes one or none. Its span covers them all. */
export interface Option extends Span {
  readonly site: Site;
  readonly variants: readonly Variant[];
}

/**
 * Groups the options that have to be applied in turn, because they share a node and some words. With
 * `joinCrossing`, so do those that cut into each other, as happens in a non-projective tree.
 */
export function cluster(options: readonly Option[], joinCrossing: boolean): Option[][] {
  const leaders = options.map((_, index) => index);
  const leaderOf = (index: number): number => (leaders[index] === index ? index : leaderOf(leaders[index]));
  for (let second = 1; second < options.length; second++) {
    const b = options[second];
    // Options come node by node.
    for (let first = second - 1; first >= 0; first--) {
      const a = options[first];
      const sharesNode = a.site.node === b.site.node;
      if (!sharesNode && !joinCrossing) break;
      if (sharesNode ? overlap(a, b) : cross(a.site, b.site)) {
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

function cross(a: Site, b: Site): boolean {
  const [spanA, spanB] = [a, b].map((site) => ({ start: startOf(site), end: endOf(site) }));
  const fitsIn = (inner: Span, outer: Span, { parts }: Site): boolean =>
    contains(outer, inner) && parts.every((part) => contains(part, inner) || !overlap(part, inner));
  return overlap(spanA, spanB) && !fitsIn(spanA, spanB, b) && !fitsIn(spanB, spanA, a);
}
