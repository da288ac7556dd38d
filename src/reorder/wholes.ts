import { mapped } from '../arrays.js';
import type { Whole } from '../grammar/grammar.js';
import { contains, overlap } from '../lattice/move.js';
import type { Analysis } from '../scheme/analysis.js';
import { ROLE } from '../scheme/vocabulary.js';
import type { Span } from '../tree/sentence.js';
import { endOf, makePart, startOf, withParts, type Part, type Site } from './site.js';

/** For each opening mark, its kind and the marks that close it. */
const OPENERS = new Map<string, readonly [Whole, ...string[]]>([
  ['"', ['quotations', '"', '”']],
  ['“', ['quotations', '”', '“', '"']],
  ['”', ['quotations', '“', '”']],
  ['«', ['quotations', '»']],
  ['``', ['quotations', "''"]],
  ['(', ['brackets', ')']],
  ['[', ['brackets', ']']],
]);

const isArabicLetter = (code: number): boolean => code >> 8 === 0x06;

/** The spans of a sentence that no rule may cut in two. */
export function findWholes(analysis: Analysis, kinds: readonly Whole[]): Span[] {
  if (kinds.length === 0) return [];
  const wholes: Span[] = [];
  const open: { at: number; marks: readonly string[] }[] = [];
  const keepsNames = kinds.includes('names');
  for (let word = 0; word < analysis.words.length; word++) {
    const { form } = analysis.words[word];
    if (keepsNames && analysis.dependentRoles[word] & (1 << ROLE.name))
      wholes.push(nameAround(analysis, word));
    if (form.length > 2 || isArabicLetter(form.charCodeAt(0))) continue;
    const depth = open.findLastIndex(({ marks }) => marks.includes(form, 1));
    const marks = OPENERS.get(form);
    if (depth >= 0) wholes.push({ start: open.splice(depth)[0].at, end: word + 1 });
    else if (marks && kinds.includes(marks[0])) open.push({ at: word, marks });
  }
  return wholes;
}

function nameAround({ role, head }: Analysis, word: number): Span {
  let start = word;
  let end = word + 1;
  const continues = (other: number): boolean =>
    role[other] === ROLE.name && head[other] >= start && head[other] < end;
  while (start > 0 && continues(start - 1)) start--;
  while (end < role.length && continues(end)) end++;
  return { start, end };
}

/** Widens a site's parts over the wholes that they cut. There is no site if two parts then overlap. */
export function respectWholes(site: Site, wholes: readonly Span[]): Site | undefined {
  const stretch = { start: startOf(site), end: endOf(site) };
  let { parts } = site;
  for (const whole of wholes) {
    if (!overlap(whole, stretch) || contains(whole, stretch)) continue;
    parts = mapped(parts, (part) =>
      overlap(whole, part)
        ? makePart(part, part.word, Math.min(part.start, whole.start), Math.max(part.end, whole.end))
        : part,
    );
  }
  if (parts === site.parts) return site;
  // Deleting a widened part would take the rest of the whole with it.
  if (site.action.deleted.some((index) => parts[index] !== site.parts[index])) return undefined;
  return parts.some((part, index) => index > 0 && part.start < parts[index - 1].end)
    ? undefined
    : withParts(site, parts, false);
}

/** Whether a site's fuzzy part could end at `end` without running into the next part, or cutting a whole. */
export function mayEndAt(end: number, site: Site, part: Part, wholes: readonly Span[]): boolean {
  for (const other of site.parts) if (other.start > part.start && other.start < end) return false;
  for (const whole of wholes) {
    const holdsSite = whole.start <= startOf(site) && endOf(site) <= whole.end;
    if (whole.start < end && end < whole.end && !holdsSite) return false;
  }
  return true;
}
