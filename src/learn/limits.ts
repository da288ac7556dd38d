/** The heap that each learner needs for a source word, with a margin. bench/size.ts checks these. */
const BYTES_A_WORD = { pos: 400, ripper: 700, distortion: 800 };

/** For the program itself, new objects, and the longest sentence. */
const RESERVED_MEGABYTES = 100;
const LEAST_LIMIT = 10_000;

export type LearnerKind = keyof typeof BYTES_A_WORD;

/** The most source words that a learner takes in a heap of this size, as a round number. */
export function wordLimit(kind: LearnerKind, heapMegabytes: number): number {
  const words = ((heapMegabytes - RESERVED_MEGABYTES) * 1e6) / BYTES_A_WORD[kind];
  return LEAST_LIMIT * Math.max(1, Math.floor(words / LEAST_LIMIT));
}
