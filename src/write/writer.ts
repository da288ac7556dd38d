import { checkNumber, checkOptions, checkReordering } from '../common/arguments.js';
import { conlluWriter } from './conllu.js';
import { dotWriter } from './dot.js';
import { fstWriter } from './fst.js';
import { jsonWriter } from './json.js';
import { nbestWriter } from './nbest.js';
import { checkWriterOptions, type Encoder, type Format, type Writer, type WriterOptions } from './options.js';
import { orderWriter } from './order.js';
import { plfEncoder, plfWriter } from './plf.js';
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

const OPTIONS: readonly (keyof WriterOptions)[] = [
  'format',
  'factors',
  'escape',
  'nbest',
  'normalize',
  'script',
];

/** A writer keeps nothing from one sentence to the next. */
export function createWriter(options: WriterOptions = {}): Writer {
  checkOptions(options, 'createWriter', OPTIONS);
  checkWriterOptions(options);
  const write = WRITERS[options.format ?? 'plf'](options);
  return (reordering, sentenceIndex = 0) => {
    checkReordering(reordering, 'writer: reordering');
    checkNumber(sentenceIndex, 'writer: sentenceIndex', { least: 0, whole: true });
    return write(reordering, sentenceIndex);
  };
}

/** The same text as bytes, for bulk output. */
export function createEncoder(options: WriterOptions): Encoder {
  checkWriterOptions(options);
  const { format = 'plf' } = options;
  if (format === 'plf') return plfEncoder(options);
  const writer = WRITERS[format](options);
  return (output, reordering, sentenceIndex) => output.text(writer(reordering, sentenceIndex));
}
