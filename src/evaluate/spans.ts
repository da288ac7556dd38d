import type { Analysis } from '../scheme/analysis.js';
import { analyser } from '../scheme/detect.js';
import { ROLE, TAG } from '../scheme/vocabulary.js';
import type { GrammarProposer } from '../moves/grammar-proposer.js';
import { fuzzyPart } from '../match/rule-match.js';
import { isSound, sentenceId, type Sentence, type Tree } from '../tree/sentence.js';
import { ratio } from './counts.js';
import { unpairable } from './gold-pairs.js';
import { mapWords } from './same-words.js';

/** Section 3.2 of Andreas et al., in counts. */
export interface SubjectErrors {
  gold: number;
  predicted: number;
  /** Label errors: predicted subjects that are none, and gold subjects that were not found. */
  spurious: number;
  missed: number;
  /** Labelled rightly, but hung on the wrong word. */
  misattached: number;
  /** The rest, with the right label and head, by where their span ends. */
  correct: number;
  long: number;
  short: number;
  wrongStart: number;
}

export interface SpanReport {
  readonly all: SubjectErrors;
  /** Subjects that follow their matrix verb. */
  readonly matrix: SubjectErrors;
  /** Of the matrix subjects with the right label and verb: the percentage whose true end is a candidate. */
  readonly recall: number;
  /** Their mean number of candidates. */
  readonly candidates: number;
}

const noErrors = (): SubjectErrors => ({
  gold: 0,
  predicted: 0,
  spurious: 0,
  missed: 0,
  misattached: 0,
  correct: 0,
  long: 0,
  short: 0,
  wrongStart: 0,
});

const subjectsOf = ({ role }: Analysis): number[] =>
  [...role.keys()].filter((word) => role[word] === ROLE.subject);

function followsMatrixVerb({ head, matrix, tag, start }: Analysis, subject: number): boolean {
  const verb = head[subject];
  return matrix[verb] && tag[verb] === TAG.verb && verb < start[subject];
}

/** Pairs each usable parse with its gold tree, by id or else by place. Gold trees may be in another scheme. */
export function withGold(
  parsed: readonly Sentence[],
  gold: readonly Sentence[],
  { analyse, grammar }: GrammarProposer,
): ([Analysis, Analysis] | undefined)[] {
  const byId = new Map(gold.map((tree) => [sentenceId(tree), tree]));
  const haveIds =
    byId.size === gold.length && !byId.has(undefined) && parsed.every((parse) => byId.has(sentenceId(parse)));
  if (!haveIds && parsed.length !== gold.length) {
    throw unpairable(gold.length, parsed.length, gold[0]?.origin.file);
  }
  const analyseGold = analyser(grammar.language);
  return parsed.map((parse, index) => {
    const truth = haveIds ? byId.get(sentenceId(parse))! : gold[index];
    return isSound(parse) && isSound(truth) ? [analyse(parse), analyseGold(truth)] : undefined;
  });
}

/** Compares a parser's subjects with gold ones, and counts how often fuzzification finds their true end. */
export class SpanCounter {
  readonly #counts = { all: noErrors(), matrix: noErrors(), recalled: 0, candidates: 0 };
  readonly #analyseGold: (tree: Tree) => Analysis;

  constructor(
    readonly proposer: GrammarProposer,
    readonly mode: 'span' | 'fuzzy',
  ) {
    this.#analyseGold = analyser(proposer.grammar.language);
  }

  /** A pair with a failed or broken tree has nothing to compare. */
  add(parse: Sentence, truth: Sentence): void {
    if (isSound(parse) && isSound(truth))
      this.compare(this.proposer.analyse(parse), this.#analyseGold(truth));
  }

  compare(parse: Analysis, truth: Analysis): void {
    const { proposer, mode } = this;
    const counts = this.#counts;
    const map = mapWords(parse, truth);
    const matches = proposer.clusters(parse, mode, []).flat();
    const unfound = new Set(subjectsOf(truth));
    const count = (isMatrix: boolean, ...keys: (keyof SubjectErrors)[]): void => {
      for (const errors of isMatrix ? [counts.all, counts.matrix] : [counts.all])
        for (const key of keys) errors[key]++;
    };
    for (const subject of unfound) count(followsMatrixVerb(truth, subject), 'gold');

    for (const subject of subjectsOf(parse)) {
      const isMatrix = followsMatrixVerb(parse, subject);
      const [own, verb] = [subject, parse.head[subject]].map((word) => map.words(word));
      const twin = own.find((word) => unfound.delete(word));
      count(isMatrix, 'predicted');
      if (twin === undefined) count(isMatrix, 'spurious');
      else if (!verb.includes(truth.head[twin])) count(followsMatrixVerb(truth, twin), 'misattached');
      else {
        const isTrueEnd = (end: number): boolean => map.boundary(end) === truth.end[twin];
        const isLong = (map.words(parse.end[subject] - 1).at(-1) ?? 0) >= truth.end[twin];
        count(isMatrix, isTrueEnd(parse.end[subject]) ? 'correct' : isLong ? 'long' : 'short');
        if (map.boundary(parse.start[subject]) !== truth.start[twin]) count(isMatrix, 'wrongStart');
        if (!isMatrix) continue;
        const match = matches.find(({ parsed }) => fuzzyPart(parsed)?.word === subject);
        const ends = match?.ends.map((one) => fuzzyPart(one)!.end) ?? [parse.end[subject]];
        counts.candidates += ends.length;
        counts.recalled += Number(ends.some(isTrueEnd));
      }
    }
    for (const subject of unfound) count(followsMatrixVerb(truth, subject), 'missed');
  }

  report(): SpanReport {
    const { all, matrix, recalled, candidates } = this.#counts;
    const compared = matrix.correct + matrix.long + matrix.short;
    return { all, matrix, recall: 100 * ratio(recalled, compared), candidates: ratio(candidates, compared) };
  }
}

export function compareSpans(
  parsed: readonly Sentence[],
  gold: readonly Sentence[],
  proposer: GrammarProposer,
  mode: 'span' | 'fuzzy',
): SpanReport {
  const counter = new SpanCounter(proposer, mode);
  for (const pair of withGold(parsed, gold, proposer)) if (pair) counter.compare(...pair);
  return counter.report();
}
