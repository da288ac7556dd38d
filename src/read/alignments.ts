import { TartibError, type Origin } from '../error.js';
import type { Alignment, Link } from '../tree/alignment.js';
import type { Sentence } from '../tree/sentence.js';
import { findMisfit } from './alignment-fit.js';
import { counted, lineTooLong, MAX_CHARACTERS } from './limits.js';
import { looksLike } from './looks-like.js';
import { cleanText, linesOf, quote, withoutDirectionMarks } from './text.js';

/** Word processors turn a hyphen into a dash. */
const LINK = /^(\d{1,9})[-\u2010-\u2014\u2212](\d{1,9})$/;
const MOST_TITLE_LINES = 5;

type Source = Pick<Origin, 'file'>;

/** A spreadsheet adds quotes, and tabs, commas or semicolons. */
const tokensOf = (line: string): string[] => withoutDirectionMarks(line).match(/[^\s",;]+/g) ?? [];

/** One line of `source-target` pairs. */
export function parseLinks(line: string, origin: Origin = {}): Alignment {
  if (line.length > MAX_CHARACTERS) throw lineTooLong(origin);
  return tokensOf(line).map((token): Link => {
    const match = LINK.exec(token);
    if (match) return [Number(match[1]), Number(match[2])];
    const kind = /^# Sentence pair|\(\{/.test(line)
      ? "GIZA++'s A3 format, which is yet to be symmetrised"
      : looksLike(line, true);
    const cause = kind && kind !== 'word alignments' ? `; this looks like ${kind}` : '';
    throw new TartibError(`${quote(token)} is not a link such as 0-1${cause}`, origin);
  });
}

/** Links as Moses and fast_align write them: a line for each sentence, blank if it has none. */
export function parseAlignments(text: string, { file }: Source = {}): Alignment[] {
  return numberedAlignments(text, file).map(({ links }) => links);
}

/** Throws if the links cannot be those of these sentences, and says what is probably wrong. */
export function checkAlignments(
  alignments: readonly Alignment[],
  sentences: readonly Sentence[],
  { file }: Source = {},
): void {
  check(
    alignments.map((links, index) => ({ links, line: index + 1 })),
    sentences,
    file,
  );
}

/** Reads and checks links. The sentence count shows which blank lines stand for no sentence. */
export function alignmentsFor(
  sentences: readonly Sentence[],
  text: string,
  { file }: Source = {},
): Alignment[] {
  const all = numberedAlignments(text, file);
  const filled = all.filter(({ links }) => links.length > 0);
  let kept = all;
  if (filled.length === sentences.length) kept = filled;
  else if (all[0]?.links.length && all.slice(sentences.length).every(({ links }) => links.length === 0)) {
    kept = all.slice(0, sentences.length);
  }
  check(kept, sentences, file);
  return kept.map(({ links }) => links);
}

interface Numbered {
  readonly links: Alignment;
  readonly line: number;
}

function numberedAlignments(text: string, file?: string): Numbered[] {
  const lines = linesOf(cleanText(text));
  const first = titleLength(lines);
  return lines.slice(first).map((content, index) => {
    const line = first + index + 1;
    return { links: parseLinks(content, { file, line }), line };
  });
}

/** How many lines of words stand above the first links. */
function titleLength(lines: readonly string[]): number {
  const top = lines.slice(0, MOST_TITLE_LINES + 1).map(tokensOf);
  const first = top.findIndex((tokens) => tokens.length > 0 && tokens.every((token) => LINK.test(token)));
  const above = top.slice(0, Math.max(first, 0));
  const isTitle = (tokens: string[]): boolean => /\p{L}{2}/u.test(tokens.join(' ')) && !LINK.test(tokens[0]);
  return above.some(isTitle) && above.every((tokens) => tokens.length === 0 || isTitle(tokens)) ? first : 0;
}

function check(numbered: readonly Numbered[], sentences: readonly Sentence[], file?: string): void {
  if (numbered.length !== sentences.length) {
    const source = sentences[0]?.origin.file;
    throw new TartibError(
      `${counted(numbered.length, 'line')} of links for ${counted(sentences.length, 'sentence')}${source ? ` in ${source}` : ''}; each sentence needs one line, blank if it has no links`,
      { file },
    );
  }
  const misfit = findMisfit(
    numbered.map(({ links }) => links),
    sentences,
  );
  if (misfit) throw new TartibError(misfit.reason, { file, line: numbered[misfit.sentence ?? -1]?.line });
}
