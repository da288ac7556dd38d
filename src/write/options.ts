import { SCRIPTS, type Spelling } from '../arabic/script.js';
import { checkArray, wrongArgument } from '../common/arguments.js';
import { TartibError } from '../common/error.js';
import type { Reordering } from '../reorder/reordering.js';
import type { ByteWriter } from './bytes.js';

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

/** A writer that adds its text to a buffer. */
export type Encoder = (output: ByteWriter, reordering: Reordering, sentenceIndex: number) => void;

/** The formats whose words are tokens. The others have a fixed place for each fact about a word. */
const FACTORED: readonly Format[] = ['plf', 'text', 'nbest', 'fst', 'dot'];

function requireOneOf(known: readonly string[], value: string, what: string): void {
  if (known.includes(value)) return;
  throw new TartibError(`unknown ${what} "${value}"; the ${what}s are ${known.join(', ')}`);
}

export function checkWriterOptions(options: WriterOptions): void {
  const { format = 'plf', factors = ['form'], script, nbest } = options;
  requireOneOf(FORMATS, format, 'format');
  if (script !== undefined) requireOneOf(SCRIPTS, script, 'script');
  for (const name of ['escape', 'normalize'] as const) {
    // The string "false" would count as true.
    if (typeof options[name] === 'string') throw wrongArgument(name, 'true or false', options[name]);
  }
  checkArray(factors, 'factors', 'an array such as ["form", "pos"]');
  for (const factor of factors) requireOneOf(FACTORS, factor, 'factor');
  if (factors.length === 0) throw new TartibError(`name at least one factor of ${FACTORS.join(', ')}`);
  const isImplied = factors.join() === 'form' || (format === 'order' && factors.join() === 'index');
  if (!isImplied && !FACTORED.includes(format)) {
    throw new TartibError(`the format "${format}" has no factors; they apply to ${FACTORED.join(', ')}`);
  }
  if (nbest !== undefined && !(Number.isInteger(nbest) && nbest >= 1)) {
    throw new TartibError(`the number of orders to list must be a whole number from 1, not ${nbest}`);
  }
}
