type Rows = readonly (readonly (string | number)[])[];

/** Lines up cells in columns. Those from `firstFigure` on stand to the right. */
export function alignColumns(rows: Rows, firstFigure = Infinity): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, String(cell).length)));
  }
  const pad = (cell: string | number, column: number): string =>
    String(cell)[column < firstFigure ? 'padEnd' : 'padStart'](widths[column]);
  return rows.map((row) => row.map(pad).join('  ').trimEnd());
}

/** A title on the left of each row, and figures after it. */
export const figureTable = (rows: Rows): string => `${alignColumns(rows, 1).join('\n')}\n`;
