import { checkString } from '../common/arguments.js';
import type { Origin } from '../common/error.js';
import type { Alignment } from '../tree/alignment.js';
import type { Sentence } from '../tree/sentence.js';
import { LinkFit } from './links/fit.js';
import { parseLinkLine } from './links/line.js';
import { LinkReader, type LinkOptions, type LinkRow } from './links/reader.js';
import { checkedOptions } from './options.js';
import { cleanText, linesOf } from './text.js';

/** One line of `source-target` pairs. */
export const parseLinks = (line: string, origin: Origin = {}): Alignment => parseLinkLine(line, origin).links;

/** Links as Moses, fast_align and SimAlign write them: a line for each sentence, blank if it has none. */
export function parseAlignments(text: string, options: LinkOptions = {}): Alignment[] {
  checkString(text, 'parseAlignments: text', "a file's contents as a string");
  return rowsOf(text, checkedOptions(options, 'parseAlignments', 'file', 'onWarning')).map(
    ({ links }) => links,
  );
}

/**
 * Throws if the links cannot be those of these sentences, and says what is probably wrong.
 * Gives the links to use, which for a failed parse are none.
 */
export function checkAlignments(
  alignments: readonly Alignment[],
  sentences: readonly Sentence[],
  options: LinkOptions = {},
): Alignment[] {
  const rows = alignments.map((links, index) => ({ links, line: index + 1, isBlank: false }));
  return fitted(rows, sentences, options);
}

/** Reads and checks links. The sentence count shows which blank lines stand for no sentence. */
export function alignmentsFor(
  sentences: readonly Sentence[],
  text: string,
  options: LinkOptions = {},
): Alignment[] {
  const all = rowsOf(text, options);
  const filled = all.filter(({ isBlank }) => !isBlank);
  if (filled.length === sentences.length) return fitted(filled, sentences, options);
  const kept = all.filter(({ isBlank }, index) => !isBlank || index < sentences.length || all[0].isBlank);
  return fitted(kept, sentences, options);
}

function rowsOf(text: string, options: LinkOptions): LinkRow[] {
  const reader = new LinkReader(options);
  return [...linesOf(cleanText(text)).flatMap((line) => reader.push(line)), ...reader.end()];
}

function fitted(rows: readonly LinkRow[], sentences: readonly Sentence[], options: LinkOptions): Alignment[] {
  const fit = new LinkFit(options);
  const length = Math.max(rows.length, sentences.length);
  const alignments = Array.from({ length }, (_, index) => fit.add(sentences[index], rows[index]) ?? []);
  fit.end();
  return alignments;
}
