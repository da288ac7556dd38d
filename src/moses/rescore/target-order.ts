import type { Match } from '../../match/match.js';
import type { Span } from '../../tree/sentence.js';

/** Keeps the logarithms finite for a rule that a grammar calls certain. */
const LEAST_PROBABILITY = 1e-4;

/**
 * The target-order score of Elming and Habash: log p for each predicted reordering that the translation makes,
 * inside a phrase or not, and log (1 - p) for each that it does not. `positions` are the source words' places in
 * the translation.
 */
export function targetOrderScore(matches: readonly Match[], positions: readonly number[]): number {
  let score = 0;
  for (const { parts, probability } of matches) {
    // A rule that only inserts or deletes words has no order to show.
    if (parts.every((part, index) => index === 0 || parts[index - 1].start < part.start)) continue;
    score += Math.log(
      Math.max(standSideBySide(parts, positions) ? probability : 1 - probability, LEAST_PROBABILITY),
    );
  }
  return score;
}

/** Whether the parts are translated one after the other, with no other word's translation between them. */
function standSideBySide(parts: readonly Span[], positions: readonly number[]): boolean {
  const places = parts
    .map(({ start, end }) => positions.slice(start, end).filter((place) => !Number.isNaN(place)))
    .map((linked, index) => ({
      start: parts[index].start,
      first: Math.min(...linked),
      last: Math.max(...linked),
    }))
    // A part with no link, such as an article, may stand anywhere, as long as the rest shows the reordering.
    .filter(({ first }) => first !== Infinity);
  const joints = places.slice(1).map((after, index) => ({ before: places[index], after }));
  return (
    joints.some(({ before, after }) => after.start < before.start) &&
    joints.every(
      ({ before, after }) =>
        before.last < after.first && !positions.some((place) => before.last < place && place < after.first),
    )
  );
}
