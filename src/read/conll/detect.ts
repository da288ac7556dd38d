import { declaredColumns, DEPREL, HEAD, headerColumns, withColumns, type ConllLayout } from './layout.js';
import { hasHead, isBlank, looseCells, looseComment } from './loose-row.js';

const LAYOUTS: readonly ConllLayout[] = [
  { format: 'conll' },
  { format: 'conll', separator: ',' },
  { format: 'conll', separator: ';' },
];

/**
 * The file's layout, if its first line here is a row, a header or a declaration of columns.
 * `mayBeText` asks for more evidence, since "1 of the 2 men" also has five columns.
 */
export function detectConll(lines: readonly string[], mayBeText: boolean): ConllLayout | undefined {
  for (const layout of LAYOUTS) {
    const found = declared(lines, layout) ?? (startsWithRow(lines, layout, mayBeText) ? layout : undefined);
    if (found) return isDoubleSpaced(lines, found) ? { ...found, doubleSpaced: true } : found;
  }
  return undefined;
}

/** Whether a line above the first sound row is a row too, however damaged, and so no title. */
export function isRowLike(line: string): boolean {
  const [first, ...rest] = line.trim().split(/\s+/);
  const hasHeadCell = rest.some((cell) => /^(_|\d{1,3})$/.test(cell));
  if (/^\d{1,3}([-.]\d+)?$/.test(first)) return /\d\t/.test(line) || (hasHeadCell && rest.length >= 3);
  return hasHeadCell && (/\*/.test(line) ? rest.length >= 5 : line.trim().split(/\t+/).length >= 5);
}

function declared(lines: readonly string[], layout: ConllLayout): ConllLayout | undefined {
  const comment = looseComment(lines[0], layout);
  if (comment !== undefined) {
    const row = lines.find((line) => !isBlank(line) && looseComment(line, layout) === undefined);
    const fits = row === undefined || looseCells(row, layout).length > (row.includes('\t') ? 0 : 1);
    return fits && declaredColumns(comment) ? layout : undefined;
  }
  // Read as declared, a header keeps an empty first cell, as above a data frame's index.
  const columns = headerColumns(looseCells(lines[0], { ...layout, columns: [] }));
  if (!columns) return undefined;
  // If the heads go by a name that we do not know, their place is a better guide.
  return columns.includes(HEAD) && columns.includes(DEPREL) ? withColumns(layout, columns) : layout;
}

function startsWithRow([line, ...rest]: readonly string[], layout: ConllLayout, mayBeText: boolean): boolean {
  const cells = looseCells(line, layout);
  if (!/^\d+([-.]\d+)?$/.test(cells[0]?.replace(/\p{Cf}/gu, '') ?? '')) return false;
  if (!layout.separator && line.trim().includes('\t')) return cells.length > 2 || !cells[1]?.includes(' ');
  if (cells.length < 3 || parseInt(cells[0]) > 1) return false;
  if (cells.length >= 5 && cells.includes('_')) return true;
  const next = looseCells(rest.find((other) => !isBlank(other)) ?? '', layout);
  return (
    cells[0] === '1' && hasHead(cells, layout) && (!mayBeText || (next[0] === '2' && hasHead(next, layout)))
  );
}

function isDoubleSpaced(lines: readonly string[], layout: ConllLayout): boolean {
  const isFilled = lines.map((line) => !isBlank(line));
  if (isFilled.some((filled, index) => filled && isFilled[index + 1])) return false;
  return lines.some((line) => looseCells(line, layout)[0] === '2');
}
