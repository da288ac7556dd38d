import { SCRIPTS } from '../arabic/script.js';
import { TartibError } from '../error.js';
import { conlluWriter } from './conllu.js';
import { dotWriter } from './dot.js';
import { fstWriter } from './fst.js';
import { jsonWriter } from './json.js';
import { nbestWriter } from './nbest.js';
import { FACTORS, FORMATS, type Format, type Writer, type WriterOptions } from './options.js';
import { orderWriter } from './order.js';
import { plfWriter } from './plf.js';
import { textWriter } from './text.js';
import { treeWriter } from './tree.js';

export { FACTORS, FORMATS, type Factor, type Format, type Writer, type WriterOptions } from './options.js';

const WRITERS: Record<Format, (options: WriterOptions) => Writer> = {
  plf: plfWriter,
  text: textWriter,
  order: orderWriter,
  nbest: nbestWriter,
  conllu: conlluWriter,
  tree: treeWriter,
  json: jsonWriter,
  fst: fstWriter,
  dot: dotWriter,
};

/** The formats whose words are tokens. The others have a fixed place for each fact about a word. */
const FACTORED: readonly Format[] = ['plf', 'text', 'nbest', 'fst', 'dot'];

function requireOneOf(known: readonly string[], value: string, what: string): void {
  if (known.includes(value)) return;
  throw new TartibError(`unknown ${what} "${value}"; the ${what}s are ${known.join(', ')}`);
}

/** A writer keeps nothing from one sentence to the next. */
export function createWriter(options: WriterOptions = {}): Writer {
  const { format = 'plf', factors = ['form'], script, nbest } = options;
  requireOneOf(FORMATS, format, 'format');
  if (script !== undefined) requireOneOf(SCRIPTS, script, 'script');
  for (const factor of factors) requireOneOf(FACTORS, factor, 'factor');
  if (factors.length === 0) throw new TartibError(`name at least one factor of ${FACTORS.join(', ')}`);
  const isImplied = factors.join() === 'form' || (format === 'order' && factors.join() === 'index');
  if (!isImplied && !FACTORED.includes(format)) {
    throw new TartibError(`the format "${format}" has no factors; they apply to ${FACTORED.join(', ')}`);
  }
  if (nbest !== undefined && !(Number.isInteger(nbest) && nbest >= 1)) {
    throw new TartibError(`the number of orders to list must be a whole number from 1, not ${nbest}`);
  }
  return WRITERS[format](options);
}
