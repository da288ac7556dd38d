import { TartibError } from '../common/error.js';
import { chain } from '../lattice/lattice.js';
import { sourceOrder } from '../common/arrays.js';
import { countPaths } from '../lattice/paths.js';
import type { Match } from '../match/match.js';
import type { Reordering } from '../reorder/reordering.js';
import type { Analysis } from '../scheme/analysis.js';
import { countCrossings, targetPositions, type Alignment } from '../tree/alignment.js';
import { isSound, type Sentence, type Tree } from '../tree/sentence.js';
import { shortProbabilities } from '../write/probabilities.js';
import { analyseAnyLanguage } from './any-language.js';
import { countNgrams, targetInSourceOrder } from './bleu.js';
import { NGRAM_LENGTHS, noCounts, type Counts } from './counts.js';
import { crossingLinks, fuzzyReorderingScore, oracleCrossings } from './metrics.js';
import { findMisses, type SentenceMiss } from './misses.js';
import { matchEffects } from './rule-effects.js';
import { countMarks, countSubjects } from './subjects.js';

/** What one sentence adds to the figures of a corpus. */
export interface Tally {
  readonly counts: Counts;
  readonly paths: number;
  readonly effects: ReadonlyMap<Match, number>;
  readonly misses?: readonly SentenceMiss[];
}

interface TallyOptions {
  /** The sentence that the links lead to. */
  readonly target?: Sentence;
  readonly misses?: boolean;
  /** By default, each tree's language and scheme are detected. */
  readonly analyse?: (tree: Tree) => Analysis;
}

export function tally(
  reordering: Reordering,
  alignment: Alignment,
  { target, misses, analyse = analyseAnyLanguage }: TallyOptions = {},
): Tally {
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
  const [sourceCrossings, crossings] = [sourceOrder(words), order].map((one) =>
    countCrossings(one, positions),
  );
  const fewest = oracleCrossings(lattice, positions);
  const counts: Counts = Object.assign(noCounts(), {
    sentences: 1,
    words,
    edges: lattice.edges.length,
    linkedPairs: (linked * (linked - 1)) / 2,
    sourceCrossings,
    crossings,
    oracleCrossings: fewest,
    crossingLinks: crossingLinks(order, alignment),
    frs: fuzzyReorderingScore(order, positions),
    exact: Number(crossings === 0),
    oracleExact: Number(fewest === 0),
    better: Number(crossings < sourceCrossings),
    worse: Number(crossings > sourceCrossings),
  });
  const analysis = isSound(sentence) ? analyse(sentence) : undefined;
  const bestPath = mostProbablePath(reordering);
  countSubjects(counts, reordering, chain(bestPath), positions, analysis);
  countMarks(counts, sentence, bestPath, positions);
  if (target) countTarget(counts, target, alignment, order);
  return {
    counts,
    paths: countPaths(lattice),
    effects: matchEffects(reordering, positions),
    misses: misses ? findMisses(sentence, order, positions, analysis) : undefined,
  };
}

/**
 * The path that a reader of the written lattice finds most probable. It is the best order, unless the jump limit
 * dropped that, or paths tie as in `opt` and `span` mode.
 */
function mostProbablePath(reordering: Reordering): number[] {
  const { goal, edges } = reordering.lattice;
  const probabilities = shortProbabilities(reordering);
  const scores = new Float64Array(goal + 1).fill(-Infinity, 1);
  const lastEdge = new Int32Array(goal + 1);
  edges.forEach(({ from, to }, index) => {
    const score = scores[from] + Math.log(probabilities[index]);
    if (score > scores[to]) [scores[to], lastEdge[to]] = [score, index];
  });
  const order: number[] = [];
  for (let node = goal; node > 0; node = edges[lastEdge[node]].from) order.push(edges[lastEdge[node]].word);
  return order.reverse();
}

function countTarget(
  counts: Counts,
  { words, origin }: Sentence,
  alignment: Alignment,
  order: readonly number[],
): void {
  const beyond = alignment.find(([, word]) => word >= words.length);
  if (beyond) {
    const reason = `the link ${beyond.join('-')} points past this target sentence of ${words.length} words; is it tokenised as it was for the aligner?`;
    throw new TartibError(reason, origin);
  }
  const forms = words.map(({ form }) => form);
  const { matched, total } = countNgrams(targetInSourceOrder(forms, alignment, order), forms);
  counts.targets = 1;
  NGRAM_LENGTHS.forEach((length, index) => {
    counts[`matched.${length}`] = matched[index];
    counts[`ngrams.${length}`] = total[index];
  });
}
