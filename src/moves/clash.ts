import { fuzzyPart, type Part } from '../match/rule-match.js';
import { contains, overlap } from '../tree/span.js';
import type { MatchEnds, ScoredMatch } from '../weigh/scored-match.js';

/** Whether some of a cluster's matches exclude each other, so that taking each in turn may not be best. */
export function hasRivals(cluster: readonly MatchEnds[]): boolean {
  if (cluster.length === 1) return false;
  const fuzzy = cluster.flatMap(({ ends }) => ends.filter(fuzzyPart));
  return fuzzy.some((a, index) => fuzzy.slice(0, index).some((b) => clash(a, b)));
}

/** Two matches exclude each other when they disagree on which words belong to a fuzzy part. */
export function clash(a: ScoredMatch, b: ScoredMatch): boolean {
  if (!overlap(a, b)) return false;
  if ((a.rule.speculative || b.rule.speculative) && repeat(a, b)) return true;
  for (const one of a.parts) {
    for (const other of b.parts) if (overlap(one, other) && disagree(a, one, b, other)) return true;
  }
  return false;
}

/** Whether both move one phrase, or each a fuzzy part of one node. The second would only undo the first. */
function repeat(a: ScoredMatch, b: ScoredMatch): boolean {
  if (a.node === b.node && fuzzyPart(a) && fuzzyPart(b)) return true;
  return (
    a.parts.length === b.parts.length && a.parts.every(({ word }, index) => word === b.parts[index].word)
  );
}

function disagree(a: ScoredMatch, one: Part, b: ScoredMatch, other: Part): boolean {
  const nests = a.node !== b.node && (contains(one, b) || contains(other, a));
  if (one.fuzzy && other.fuzzy)
    return nests ? a.matrix && b.matrix : one.word !== other.word || one.end !== other.end;
  if (other.fuzzy) return disagree(b, other, a, one);
  // A part of another node goes along, as long as it stays in one piece.
  return !nests && Boolean(one.fuzzy && a.shifted) && (a.node === b.node || !contains(one, other));
}
