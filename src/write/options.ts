import type { Spelling } from '../arabic/script.js';
import type { Reordering } from '../reorder/reordering.js';

export const FORMATS = ['plf', 'text', 'order', 'nbest', 'conllu', 'tree', 'json', 'fst', 'dot'] as const;
export type Format = (typeof FORMATS)[number];

export const FACTORS = ['form', 'lemma', 'pos', 'index'] as const;
export type Factor = (typeof FACTORS)[number];

export const DEFAULT_NBEST = 10;

export interface WriterOptions extends Spelling {
  /** Default: `plf`. */
  readonly format?: Format;
  /** What each token holds, joined by `|`. Default: the form alone. */
  readonly factors?: readonly Factor[];
  /** Whether to use Moses's escapes, such as `&amp;`. Default: true. */
  readonly escape?: boolean;
  /** How many orders `nbest` and `json` list. Default: 10. */
  readonly nbest?: number;
}

/** Gives one sentence's output with its final newline. Sentences count from 0. */
export type Writer = (reordering: Reordering, sentenceIndex: number) => string;
