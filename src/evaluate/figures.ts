import { bleu } from './bleu.js';
import { NGRAM_LENGTHS, ratio, type Counts, type SubjectGroup } from './counts.js';

/** About the subjects that follow their verb in the parse, and precede it in the translation. */
export interface SubjectFigures {
  readonly subjects: number;
  /** Those whose head precedes the verb in the most probable path, and in some path. */
  readonly moved: number;
  readonly movedInLattice: number;
  /** Those where the linked words that pass the verb are just those that do so in the translation. */
  readonly right: number;
  readonly rightInLattice: number;
}

/** Shares are percentages. Those that do not name the oracle or the lattice are about each sentence's best order. */
export interface Figures extends SubjectFigures {
  readonly sentences: number;
  readonly sourceCrossings: number;
  /** Those that are left. */
  readonly crossings: number;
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
  /** Sentences with fewer crossings than in source order, and with more. */
  readonly better: number;
  readonly worse: number;
  /** Word-order BLEU, when there is a target text. */
  readonly bleu?: number;
  /** The subjects that other words part from their verb, and those of eight words or more. */
  readonly apart: SubjectFigures;
  readonly long: SubjectFigures;
  /** The commas, colons and the like that no link crosses, and the share that the most probable path does not cross. */
  readonly marks: number;
  readonly marksKept: number;
}

const percent = (part: number, whole: number): number => 100 * ratio(part, whole);

export function figuresOf(counts: Counts): Figures {
  const { sentences, words, sourceCrossings, crossings, marks } = counts;
  const crossingShare = ratio(crossings, counts.linkedPairs);
  const ngrams = {
    matched: NGRAM_LENGTHS.map((length) => counts[`matched.${length}`]),
    total: NGRAM_LENGTHS.map((length) => counts[`ngrams.${length}`]),
  };
  return {
    sentences,
    sourceCrossings,
    crossings,
    removed: percent(sourceCrossings - crossings, sourceCrossings),
    oracleRemoved: percent(sourceCrossings - counts.oracleCrossings, sourceCrossings),
    kendall: 100 * (1 - crossingShare),
    tau: 1 - 2 * crossingShare,
    ncs: ratio(counts.crossingLinks, words),
    frs: percent(counts.frs, sentences),
    exact: percent(counts.exact, sentences),
    oracleExact: percent(counts.oracleExact, sentences),
    density: ratio(counts.edges, words),
    better: counts.better,
    worse: counts.worse,
    bleu: counts.targets > 0 ? 100 * bleu(ngrams) : undefined,
    ...subjectFigures(counts, 'all'),
    apart: subjectFigures(counts, 'apart'),
    long: subjectFigures(counts, 'long'),
    marks,
    marksKept: percent(counts.marksKept, marks),
  };
}

function subjectFigures(counts: Counts, group: SubjectGroup): SubjectFigures {
  const subjects = counts[`${group}.cases`];
  return {
    subjects,
    moved: percent(counts[`${group}.moved`], subjects),
    movedInLattice: percent(counts[`${group}.movedInLattice`], subjects),
    right: percent(counts[`${group}.right`], subjects),
    rightInLattice: percent(counts[`${group}.rightInLattice`], subjects),
  };
}
