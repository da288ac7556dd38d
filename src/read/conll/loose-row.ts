// Rows as older tools, editors and spreadsheets write them.
import { withoutDirectionMarks } from '../text.js';
import {
  COLUMN_COUNT,
  CONLL_2009,
  DEPREL,
  DEPS,
  FORM,
  HEAD,
  ID,
  LEMMA,
  MISC,
  PREDICTED,
  UPOS,
  type Columns,
  type ConllLayout,
} from './layout.js';

const STANDARD: Columns = Array.from({ length: COLUMN_COUNT }, (_, column) => column);

/** CoNLL-X with its last two columns, PHEAD and PDEPREL, filled in place of the heads. */
const PREDICTED_HEADS: Columns = [...STANDARD.slice(0, HEAD), -1, -1, HEAD, DEPREL];

/** The layouts with a head before the seventh column, by their number of columns. */
const SHORT_LAYOUTS: Partial<Record<number, Columns>> = {
  4: [ID, FORM, UPOS, HEAD],
  5: [ID, FORM, UPOS, HEAD, DEPREL],
  6: [ID, FORM, LEMMA, UPOS, HEAD, DEPREL],
  // CoreNLP's, with named entities in the fifth.
  7: [ID, FORM, LEMMA, UPOS, -1, HEAD, DEPREL],
};

/** A data frame writes `3.0` in a column that has gaps. */
const isNumber = (cell = ''): boolean => /^-?\d+(\.0+)?$/.test(withoutDirectionMarks(cell));
/** Mate writes -1 for the gold head of a sentence that has none. */
const isUnfilled = (cell = ''): boolean => cell === '' || cell === '_' || cell === '-1';
const isQuoted = (cell: string): boolean =>
  cell.length >= 2 &&
  cell[0] === '"' &&
  cell.endsWith('"') &&
  !cell.slice(1, -1).replaceAll('""', '').includes('"');
const unquote = (cell: string): string => cell.slice(1, -1).replaceAll('""', '"');
const splitAtSpaces = (line: string): string[] => line.match(/[^ \t]+/g) ?? [];

/** An empty row of a spreadsheet counts too, and so does the fence round a pasted sample. */
export const isBlank = (line: string): boolean => /^[\s,;"`]*$/.test(withoutDirectionMarks(line));

function splitCsv(line: string, separator: string): string[] {
  const cells = [];
  let start = 0;
  let inQuotes = false;
  for (let at = 0; at < line.length; at++) {
    if (line[at] === '"') inQuotes = !inQuotes;
    if (line[at] !== separator || inQuotes) continue;
    cells.push(line.slice(start, at));
    start = at + 1;
  }
  return [...cells, line.slice(start)];
}

function tidy(cells: readonly string[], isCsv: boolean): string[] {
  const trimmed = cells.map((cell) => cell.trim());
  // `"yes"` may be a word. Unless it quotes every cell, a spreadsheet quotes only those that need it.
  const quotesAll =
    isCsv ||
    isQuoted(trimmed[0] ?? '') ||
    trimmed.slice(LEMMA + 1).includes('"_"') ||
    trimmed.filter(isQuoted).length > 2;
  const bare = trimmed.map((cell) =>
    isQuoted(cell) && (quotesAll || /[",;]/.test(cell.slice(1, -1))) ? unquote(cell) : cell,
  );
  while (bare.at(-1) === '') bare.pop();
  return bare;
}

/** To spaCy a tab is a word, which spacy-conll writes as it is, as the form and again as the lemma. */
function withoutTabWord(cells: string[]): string[] {
  const rest = cells.slice(UPOS - COLUMN_COUNT);
  const hasTabWord =
    cells.length > COLUMN_COUNT &&
    isNumber(rest[HEAD - UPOS]) &&
    cells.slice(FORM, -rest.length).every((cell) => /^[\s_]*$/.test(cell));
  return hasTabWord ? [cells[ID], '_', '_', ...rest] : cells;
}

/** A line's cells in the file's own order, without quotes, padding or empty cells at the end. */
export function looseCells(line: string, layout: ConllLayout): string[] {
  if (layout.separator) return tidy(splitCsv(line, layout.separator), true);
  const byTabs = tidy(withoutTabWord((layout.columns ? line : line.trimStart()).split('\t')), false);
  const usesTabs = byTabs.length > 1 && !byTabs[0].includes(' ');
  const width = layout.columns?.length ?? COLUMN_COUNT;
  if (usesTabs && (hasHead(byTabs, layout) || (byTabs.length === width && !byTabs.includes(''))))
    return byTabs;

  // Where columns are lined up with spaces, a single space may be part of a word.
  const byGaps = tidy(line.trim().split(/[ \t]{2,}|\t/), false);
  if (hasHead(byGaps, layout) && !byGaps[0].includes(' ')) return byGaps;
  const bySpaces = tidy(splitAtSpaces(line), false);
  return !usesTabs || hasHead(bySpaces, layout) || bySpaces.length === width ? bySpaces : byTabs;
}

/** Its heads stand in the ninth and tenth columns, and a column for each predicate may follow the fourteenth. */
export function isConll2009(cells: readonly string[]): boolean {
  if (cells.length < CONLL_2009.length || isNumber(cells[HEAD]) || cells.includes('')) return false;
  const heads = [HEAD, HEAD + PREDICTED].map((column) => cells[CONLL_2009.indexOf(column)]);
  return heads.every((head) => isNumber(head) || head === '_');
}

function columnsOf(cells: readonly string[], { columns }: ConllLayout): Columns {
  if (columns && cells.length <= columns.length) return columns;
  // A longer row has columns that were not declared or, if those do not fit, is from another file, after `cat`.
  if (columns && isNumber(cells[columns.indexOf(HEAD)]) && !isNumber(cells[HEAD])) return columns;
  if (isConll2009(cells)) return CONLL_2009;
  if (cells.length === COLUMN_COUNT && cells[HEAD] === '_' && isNumber(cells[DEPS])) return PREDICTED_HEADS;
  if (cells.length === 3) return [ID, FORM, UPOS];
  const short = SHORT_LAYOUTS[cells.length];
  if (!short || isNumber(cells[HEAD])) return STANDARD;
  const isUnparsed = cells.length === 5 && cells[3] === '_' && cells[4] === '_';
  return isUnparsed || isNumber(cells[short.indexOf(HEAD)]) ? short : STANDARD;
}

export function hasHead(cells: readonly string[], layout: ConllLayout): boolean {
  const columns = columnsOf(cells, layout);
  return isNumber(cells[columns.indexOf(HEAD)]) || isNumber(cells[columns.indexOf(HEAD + PREDICTED)]);
}

/** The ten CoNLL-U columns of a row, each empty if the row has `_` or nothing there. */
export function arrange(cells: readonly string[], layout: ConllLayout): string[] {
  const row = new Array<string>(COLUMN_COUNT).fill('');
  const columns = columnsOf(cells, layout);
  columns.forEach((given, index) => {
    const cell = cells[index] ?? '';
    const column = given % PREDICTED;
    if (column < 0 || cell === '_') return;
    const twin = cells[columns.indexOf(given === column ? column + PREDICTED : column)];
    if (given === column ? cell === '-1' && !isUnfilled(twin) : !isUnfilled(twin)) return;
    row[column] = column === FORM || column === LEMMA || column === MISC ? cell : withoutDirectionMarks(cell);
  });
  for (const column of [ID, HEAD]) if (isNumber(row[column])) row[column] = String(Number(row[column]));
  return row;
}

/** The comment on this line, as it was before a spreadsheet quoted it and filled up its row. */
export function looseComment(line: string, { separator, columns }: ConllLayout): string | undefined {
  const start = line.search(/["#]/);
  if (start < 0 || !isBlank(line.slice(0, start)) || !/^"?#/.test(line.slice(start, start + 2)))
    return undefined;
  const comment = line.slice(start);
  const cells = separator ? splitCsv(comment, separator) : comment.split('\t');
  const isWord = columns?.[0] === FORM && cells.length === columns.length && cells[1] !== '';
  if (isWord) return undefined;
  const bare = cells.map((cell) => (isQuoted(cell) ? unquote(cell) : cell));
  while (bare.at(-1) === '') bare.pop();
  return bare.join(separator ?? '\t').trimEnd();
}
