import { sourceOrder } from '../common/arrays.js';
import { endOf, fuzzyPart, isOverWords, startOf, type RuleMatch } from '../match/rule-match.js';
import type { Span } from '../tree/sentence.js';
import { contains, overlap } from '../tree/span.js';
import type { MatchEnds } from '../weigh/scored-match.js';

/**
 * Groups the matches that have to be applied in turn, because they share a node and some words. With
 * `joinCrossing`, so do those that cut into each other, as happens in a non-projective tree.
 */
export function cluster(matches: readonly MatchEnds[], joinCrossing: boolean): MatchEnds[][] {
  const leaders = sourceOrder(matches.length);
  const leaderOf = (index: number): number => {
    while (leaders[index] !== index) index = leaders[index];
    return index;
  };
  for (let second = 1; second < matches.length; second++) {
    const b = matches[second];
    // Matches come node by node.
    for (let first = second - 1; first >= 0; first--) {
      const a = matches[first];
      const sharesNode = a.parsed.node === b.parsed.node && !isOverWords(b.parsed.rule);
      if (!sharesNode && !joinCrossing) break;
      if (overlap(a, b) && (sharesNode || cross(a.parsed, b.parsed) || compete(a, b))) {
        const [one, other] = [leaderOf(first), leaderOf(second)];
        leaders[first] = leaders[second] = leaders[one] = leaders[other] = Math.min(one, other);
      }
    }
  }
  const clusters: MatchEnds[][] = [];
  const places: number[] = [];
  matches.forEach((match, index) => {
    const leader = leaderOf(index);
    places[index] = leader === index ? clusters.push([]) - 1 : places[leader];
    clusters[places[index]].push(match);
  });
  return clusters;
}

/** Whether two matrix subjects overlap as parsed, or another end lets the first carry off the second's verb. */
function compete(a: MatchEnds, b: MatchEnds): boolean {
  const [first, second] = [fuzzyPart(a.parsed), fuzzyPart(b.parsed)];
  if (!first || !second || !a.parsed.matrix || !b.parsed.matrix) return false;
  const verb = b.parsed.parts[b.parsed.action.anchor];
  const takesVerb = (part: Span): boolean => contains(part, verb) && !overlap(part, second);
  return overlap(first, second) || a.ends.some((one) => takesVerb(fuzzyPart(one)!));
}

function cross(a: RuleMatch, b: RuleMatch): boolean {
  return startOf(a) < endOf(b) && startOf(b) < endOf(a) && !fitsIn(a, b) && !fitsIn(b, a);
}

/** Whether one match lies within a single part of another, or between two of them. */
function fitsIn(inner: RuleMatch, outer: RuleMatch): boolean {
  const start = startOf(inner);
  const end = endOf(inner);
  if (start < startOf(outer) || end > endOf(outer)) return false;
  return outer.parts.every(
    (part) => (part.start <= start && end <= part.end) || part.end <= start || end <= part.start,
  );
}
