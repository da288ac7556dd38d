/** Lists of whole numbers, packed into one typed array, as a corpus has millions of them. */
export class Rows {
  readonly count: number;
  /** Where each row starts, then the rows themselves. */
  readonly cells: Int32Array;

  constructor(rows: readonly (readonly number[])[]) {
    this.count = rows.length;
    this.cells = new Int32Array(rows.reduce((size, row) => size + row.length, rows.length + 1));
    let at = rows.length + 1;
    rows.forEach((row, index) => {
      this.cells[index] = at;
      for (const cell of row) this.cells[at++] = cell;
    });
    this.cells[rows.length] = at;
  }

  /** For each row, the sum of the values that it names. */
  gather(values: Float64Array, sums: Float64Array): void {
    const { cells } = this;
    for (let row = 0; row < this.count; row++) {
      let sum = 0;
      for (let at = cells[row], end = cells[row + 1]; at < end; at++) sum += values[cells[at]];
      sums[row] = sum;
    }
  }

  /** Adds each row's amount to the totals that it names. */
  scatter(amounts: Float64Array, totals: Float64Array): void {
    const { cells } = this;
    for (let row = 0; row < this.count; row++) {
      const amount = amounts[row];
      for (let at = cells[row], end = cells[row + 1]; at < end; at++) totals[cells[at]] += amount;
    }
  }
}

/** Working space that grows as needed. What it held before is still in it. */
export function scratch(): (length: number) => Float64Array {
  let space = new Float64Array(0);
  return (length) => (space.length >= length ? space : (space = new Float64Array(2 * length)));
}
