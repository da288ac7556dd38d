/** Lines up cells in columns: the first on the left, and the others, which hold figures, on the right. */
export function figureTable(rows: readonly (readonly (string | number)[])[]): string {
  const cells = rows.map((row) => row.map(String));
  const width = (column: number): number => Math.max(...cells.map((row) => row[column]?.length ?? 0));
  const pad = (cell: string, column: number): string =>
    cell[column === 0 ? 'padEnd' : 'padStart'](width(column));
  return cells.map((row) => `${row.map(pad).join('  ').trimEnd()}\n`).join('');
}
