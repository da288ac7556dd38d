import type { Whole } from '../grammar/grammar.js';
import type { Analysis } from '../scheme/analysis.js';
import { ROLE } from '../scheme/vocabulary.js';
import type { Span } from '../tree/sentence.js';

/** For each opening mark, its kind and the marks that close it. Arabic text often has its pairs mirrored. */
const OPENERS = new Map<string, readonly [Whole, ...string[]]>([
  ['"', ['quotations', '"', '”']],
  ['“', ['quotations', '”', '“', '"']],
  ['”', ['quotations', '“', '”']],
  ['«', ['quotations', '»']],
  ['»', ['quotations', '«']],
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
