/** What is counted for each group of subjects. `cases` is their number. */
const SUBJECT_COUNTS = ['cases', 'moved', 'movedInLattice', 'right', 'rightInLattice'] as const;
const SUBJECT_GROUPS = ['all', 'apart', 'long'] as const;
export type SubjectGroup = (typeof SUBJECT_GROUPS)[number];

export const NGRAM_LENGTHS = [1, 2, 3, 4] as const;

const COUNTS = [
  'sentences',
  'words',
  'edges',
  'linkedPairs',
  'sourceCrossings',
  'crossings',
  'oracleCrossings',
  'crossingLinks',
  'frs',
  'exact',
  'oracleExact',
  'better',
  'worse',
  'marks',
  'marksKept',
  'targets',
  ...NGRAM_LENGTHS.flatMap((length) => [`matched.${length}`, `ngrams.${length}`] as const),
  ...SUBJECT_GROUPS.flatMap((group) => SUBJECT_COUNTS.map((name) => `${group}.${name}` as const)),
] as const;

/** The numbers of a sentence that add up to those of a corpus. */
export type Counts = Record<(typeof COUNTS)[number], number>;

const NO_COUNTS = Object.fromEntries(COUNTS.map((name) => [name, 0])) as Counts;

export const noCounts = (): Counts => ({ ...NO_COUNTS });

export function addCounts(sums: Counts, counts: Counts): void {
  for (const name of COUNTS) sums[name] += counts[name];
}

export const ratio = (part: number, whole: number): number => (whole === 0 ? 0 : part / whole);
