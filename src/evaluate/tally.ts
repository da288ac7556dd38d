import { TartibError } from '../error.js';
import { sourceOrder } from '../lattice/lattice.js';
import { countPaths } from '../lattice/paths.js';
import type { Match } from '../reorder/choice.js';
import type { Reordering } from '../reorder/reordering.js';
import { countCrossings, targetPositions, type Alignment } from '../tree/alignment.js';
import type { Sentence } from '../tree/sentence.js';
import { countNgrams, targetInSourceOrder, type NgramCounts } from './bleu.js';
import { crossingLinks, fuzzyReorderingScore, oracleCrossings } from './metrics.js';
import { matchEffects } from './rule-effects.js';

/** What one sentence adds to the figures of a corpus. */
export interface Tally {
  readonly words: number;
  readonly edges: number;
  readonly paths: number;
  readonly linkedPairs: number;
  readonly sourceCrossings: number;
  readonly crossings: number;
  readonly oracleCrossings: number;
  readonly crossingLinks: number;
  readonly frs: number;
  readonly ngrams?: NgramCounts;
  readonly effects: ReadonlyMap<Match, number>;
}

export function tally(reordering: Reordering, alignment: Alignment, target?: Sentence): Tally {
  const { sentence, order, lattice } = reordering;
  const words = sentence.words.length;
  if (order.length !== words || reordering.words.length !== words) {
    throw new TartibError(
      'rules that insert or delete words cannot be scored against links',
      sentence.origin,
    );
  }
  const positions = targetPositions(alignment, words);
  const linked = positions.filter((position) => !Number.isNaN(position)).length;
  return {
    words,
    edges: lattice.edges.length,
    paths: countPaths(lattice),
    linkedPairs: (linked * (linked - 1)) / 2,
    sourceCrossings: countCrossings(sourceOrder(words), positions),
    crossings: countCrossings(order, positions),
    oracleCrossings: oracleCrossings(lattice, positions),
    crossingLinks: crossingLinks(order, alignment),
    frs: fuzzyReorderingScore(order, positions),
    ngrams: target && ngramsAgainst(target, alignment, order),
    effects: matchEffects(reordering, positions),
  };
}

function ngramsAgainst(
  { words, origin }: Sentence,
  alignment: Alignment,
  order: readonly number[],
): NgramCounts {
  const beyond = alignment.find(([, word]) => word >= words.length);
  if (beyond) {
    const reason = `the link ${beyond.join('-')} points past this target sentence of ${words.length} words; is it tokenised as it was for the aligner?`;
    throw new TartibError(reason, origin);
  }
  const forms = words.map(({ form }) => form);
  return countNgrams(targetInSourceOrder(forms, alignment, order), forms);
}
