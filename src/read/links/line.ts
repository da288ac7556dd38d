import { TartibError, type Origin } from '../../common/error.js';
import type { Alignment, Link } from '../../tree/alignment.js';
import { lineTooLong, MAX_CHARACTERS } from '../limits.js';
import { looksLike } from '../looks-like.js';
import { quote, withoutDirectionMarks } from '../text.js';

interface LinkLine {
  readonly links: Alignment;
  /** How many links were left out for being possible rather than sure. */
  readonly possible: number;
  /** The sentence number in front, as SimAlign writes it. */
  readonly number?: number;
}

/** `0-1`, `0?1`, `0p1` or `0-1-P`, perhaps with scores behind. Word processors turn a hyphen into a dash. */
const LINK =
  /^(\d{1,9})([-\u2010-\u2014\u2212?ps])(\d{1,9})(?:[-:/]([ps])|(?:[-:/]\d*\.\d+(?:e-\d+)?){1,2})?$/i;
const SCORE = /^[-+]?(\d+(\.\d*)?|\.\d+|inf|nan)(e[-+]?\d+)?$/i;
const SENTENCE_NUMBER = /^[\s"]*(\d{1,9})(?:"?[\t,;]|[:.]?\s+(?=\d+[-?p]\d|[[({]))/;
const PRINTED_PAIR = /[([]\s*(\d{1,9})\s*,\s*(\d{1,9})\s*[)\]]/g;

const OTHER_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^# Sentence pair|\(\{/, "GIZA++'s A3 format, which is yet to be symmetrised"],
  [
    /\b(mwmf|inter|itermax)'?\s*:/,
    "SimAlign's result with the names of its methods; print one method's list of pairs, alone on its line",
  ],
  [
    /^\s*\d+\s+\d+\s+\d+(\s+[SP])?(\s+[\d.]+)?\s*$/,
    'the NAACL format, with one sure or possible link a line; put the links of each sentence on one line, counted from 0',
  ],
];

/** A spreadsheet adds quotes, and tabs, commas or semicolons. */
export const tokensOf = (line: string): string[] => withoutDirectionMarks(line).match(/[^\s",;]+/g) ?? [];

export const isLink = (token = ''): boolean => LINK.test(token);

/** One sentence's links, as any of the common aligners writes them. */
export function parseLinkLine(line: string, origin: Origin): LinkLine {
  if (line.length > MAX_CHARACTERS) throw lineTooLong(origin);
  const clean = withoutDirectionMarks(line);
  const numbered = SENTENCE_NUMBER.exec(clean);
  const body = linkField(clean.slice(numbered?.[0].length ?? 0));
  const links: Link[] = [];
  let possible = 0;
  for (const token of tokensOf(withoutPrintedPairs(body))) {
    const [, source, mark, target, kind = ''] = LINK.exec(token) ?? notALink(token, clean, origin);
    if (/[?p]/i.test(mark + kind)) possible++;
    else links.push([Number(source), Number(target)]);
  }
  return { links, possible, number: numbered ? Number(numbered[1]) : undefined };
}

/** Between bars, fast_align puts a score after the links, and cdec and Moses put the sentences before them. */
function linkField(line: string): string {
  if (!line.includes('|||')) return line;
  const fields = line.split('|||').map((field) => field.trim());
  while (fields.length > 1 && SCORE.test(fields.at(-1)!)) fields.pop();
  const last = fields.at(-1)!;
  return fields.length === 1 || tokensOf(last).every(isLink) ? last : line;
}

/** `[(0, 1), (1, 0)]` from Python, or the same from JSON, as `0-1 1-0`. */
function withoutPrintedPairs(text: string): string {
  if (!/^[\s"]*([[({]|set\()/.test(text)) return text;
  const pairs = text
    .replace(/np\.int\d+\((\d+)\)/g, '$1')
    .replace(PRINTED_PAIR, ' $1-$2 ')
    .replace(/set\(\)|[[\](){}']/g, ' ');
  return tokensOf(pairs).every(isLink) ? pairs : text;
}

function notALink(token: string, line: string, origin: Origin): never {
  const start = line.slice(0, 2000);
  const kind = OTHER_FORMATS.find(([pattern]) => pattern.test(start))?.[1] ?? looksLike(start, true);
  const cause = kind && kind !== 'word alignments' ? `; this looks like ${kind}` : '';
  throw new TartibError(`${quote(token)} is not a link such as 0-1${cause}`, origin);
}
