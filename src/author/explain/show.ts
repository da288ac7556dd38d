import { alignColumns } from '../../common/table.js';
import type { Analysis } from '../../scheme/analysis.js';
import { ROLE, ROLES, TAGS } from '../../scheme/vocabulary.js';
import type { Span, Word } from '../../tree/sentence.js';

/** Deeper words are not indented further. */
const MAX_INDENT = 12;
/** The middle of a longer span is left out. */
const MAX_SPAN = 9;

export const indent = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

export const quote = ({ words }: Analysis, word: number): string => `${word} "${words[word].form}"`;

export function showSpan(words: readonly Word[], { start, end }: Span): string {
  const forms = words.slice(start, end).map(({ form }) => form);
  return (forms.length > MAX_SPAN ? [...forms.slice(0, 4), '...', ...forms.slice(-3)] : forms).join(' ');
}

/** A condition's value, much as a grammar writes it. */
export function showValue(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(showValue).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  return `{ ${Object.entries(value)
    .map(([key, inner]) => `${key}: ${showValue(inner)}`)
    .join(', ')} }`;
}

/** One word a line, with its role indented under its head's. The word comes last, so that Arabic upsets no column. */
export function showTree({ words, head, topDown, role, tag, label, matrix }: Analysis): string[] {
  const depth: number[] = [];
  for (const word of topDown) depth[word] = head[word] < 0 ? 0 : depth[head[word]] + 1;
  const rows = words.map(({ form, pos }, word) => [
    String(word),
    head[word] < 0 ? '-' : String(head[word]),
    '  '.repeat(Math.min(depth[word], MAX_INDENT)) +
      ROLES[role[word]] +
      (matrix[word] && role[word] !== ROLE.punctuation ? ' (matrix)' : ''),
    TAGS[tag[word]],
    label[word] || '_',
    pos || '_',
    form,
  ]);
  const table = [['#', 'head', 'role', 'tag', 'label', 'pos', 'word'], ...rows];
  return alignColumns(table);
}
