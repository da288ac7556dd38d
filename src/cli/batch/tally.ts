import { counted, withCommas } from '../../common/counted.js';
import type { Reordering } from '../../reorder/reordering.js';

export const emptyTally = (): Tally => ({
  sentences: 0,
  words: 0,
  reordered: 0,
  edges: 0,
  overJump: 0,
  overSize: 0,
});

export interface Tally {
  sentences: number;
  words: number;
  /** Sentences whose best order is not the source order. */
  reordered: number;
  /** Zero if the format has no lattices. */
  edges: number;
  overJump: number;
  overSize: number;
}

/** Without `hasLattices` it leaves the lattice alone, since asking for one builds it. */
export function count(tally: Tally, reordering: Reordering, hasLattices: boolean): void {
  const { order, sentence } = reordering;
  tally.sentences++;
  tally.words += sentence.words.length;
  if (order.length !== sentence.words.length || order.some((word, place) => word !== place))
    tally.reordered++;
  if (!hasLattices) return;
  tally.edges += reordering.lattice.edges.length;
  if (reordering.limitedBy === 'jump') tally.overJump++;
  if (reordering.limitedBy === 'size') tally.overSize++;
}

export function addTally(total: Tally, part: Tally): void {
  for (const key of Object.keys(total) as (keyof Tally)[]) total[key] += part[key];
}

/** `share` is how much of the input has been read, where that is known. */
export function progressLine({ sentences, words }: Tally, seconds: number, share?: number): string {
  const percent = share === undefined ? '' : `${Math.floor(100 * Math.min(share, 1))}%, `;
  return `tartib: ${percent}${counted(sentences, 'sentence')}, ${withCommas(Math.round(words / seconds))} words a second`;
}

export function summary(tally: Tally, warnings: number, maxJump: number): string[] {
  const { sentences, words, reordered, edges, overJump, overSize } = tally;
  const density = edges > 0 ? `${(edges / words).toFixed(2)} edges a word, ` : '';
  return [
    `${counted(sentences, 'sentence')}, ${withCommas(reordered)} reordered, ${density}${counted(warnings, 'warning')}`,
    overJump > 0 && `${counted(overJump, 'sentence')} lost paths to the jump limit (--max-jump ${maxJump})`,
    overSize > 0 && `${counted(overSize, 'sentence')} lost paths to the cap on a lattice's size`,
  ].flatMap((line) => (line ? [`tartib: ${line}`] : []));
}
