import { TartibError } from '../error.js';
import { checkAlignments } from '../read/alignments.js';
import type { Reordering } from '../reorder/reordering.js';
import type { Alignment } from '../tree/alignment.js';
import type { Sentence } from '../tree/sentence.js';
import { bleu } from './bleu.js';
import { sumByRule, type RuleEffect } from './rule-effects.js';
import { tally, type Tally } from './tally.js';

/** Shares are percentages. All but the oracle figures, `density` and `paths` are about each sentence's best order. */
export interface Figures {
  readonly sentences: number;
  readonly sourceCrossings: number;
  /** Of the source order's crossings. */
  readonly removed: number;
  readonly oracleRemoved: number;
  /** Of the pairs of linked words, those that do not cross. */
  readonly kendall: number;
  /** The same as a correlation, from -1 to 1. */
  readonly tau: number;
  /** Crossing links per source word. */
  readonly ncs: number;
  readonly frs: number;
  /** Of the sentences, those with no crossing. */
  readonly exact: number;
  readonly oracleExact: number;
  /** Edges per word. */
  readonly density: number;
  /** In the median lattice. */
  readonly paths: number;
  /** Sentences with fewer crossings than in source order, and with more. */
  readonly better: number;
  readonly worse: number;
  /** Word-order BLEU, when there is a target text. */
  readonly bleu?: number;
}

export interface Evaluation extends Figures {
  readonly rules: readonly RuleEffect[];
}

/** Scores reorderings against word alignments. `targets` are the sentences that the links lead to. */
export function evaluate(
  reorderings: readonly Reordering[],
  alignments: readonly Alignment[],
  { targets }: { readonly targets?: readonly Sentence[] } = {},
): Evaluation {
  checkAlignments(
    alignments,
    reorderings.map(({ sentence }) => sentence),
  );
  checkTargets(targets, reorderings.length);
  return summarize(
    reorderings.map((reordering, index) => tally(reordering, alignments[index], targets?.[index])),
  );
}

export function checkTargets(targets: readonly Sentence[] | undefined, count: number): void {
  if (!targets || targets.length === count) return;
  const reason = `the target text has ${targets.length} sentences, but the source has ${count}`;
  throw new TartibError(reason, { file: targets[0]?.origin.file });
}

export const ratio = (part: number, whole: number): number => (whole === 0 ? 0 : part / whole);

export function summarize(tallies: readonly Tally[]): Evaluation {
  const paths = tallies.map((one) => one.paths).sort((a, b) => a - b);
  return {
    ...additiveFigures(tallies),
    paths: paths[paths.length >> 1] ?? 0,
    rules: sumByRule(tallies.map(({ effects }) => effects)),
  };
}

export function additiveFigures(tallies: readonly Tally[]): Omit<Figures, 'paths'> {
  const sum = (value: (one: Tally) => number | boolean): number =>
    tallies.reduce((total, one) => total + Number(value(one)), 0);
  const mean = (value: (one: Tally) => number | boolean): number => 100 * ratio(sum(value), tallies.length);
  const source = sum((one) => one.sourceCrossings);
  const crossings = sum((one) => one.crossings);
  const words = sum((one) => one.words);
  const crossingShare = ratio(
    crossings,
    sum((one) => one.linkedPairs),
  );
  return {
    sentences: tallies.length,
    sourceCrossings: source,
    removed: 100 * ratio(source - crossings, source),
    oracleRemoved: 100 * ratio(source - sum((one) => one.oracleCrossings), source),
    kendall: 100 * (1 - crossingShare),
    tau: 1 - 2 * crossingShare,
    ncs: ratio(
      sum((one) => one.crossingLinks),
      words,
    ),
    frs: mean((one) => one.frs),
    exact: mean((one) => one.crossings === 0),
    oracleExact: mean((one) => one.oracleCrossings === 0),
    density: ratio(
      sum((one) => one.edges),
      words,
    ),
    better: sum((one) => one.crossings < one.sourceCrossings),
    worse: sum((one) => one.crossings > one.sourceCrossings),
    bleu: tallies[0]?.ngrams && 100 * bleu(tallies.map(({ ngrams }) => ngrams!)),
  };
}
