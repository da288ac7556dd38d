import { COLUMN_COUNT } from './layout.js';

const SPACE = 0x20;
const QUOTE = 0x22;
const ZERO = 0x30;
const UNDERSCORE = 0x5f;

/** White space, a quotation mark or a direction mark: at the edge of a cell, these may not be meant. */
const isSuspect = (code: number): boolean =>
  code <= QUOTE ||
  (code >= 0x200e && (code <= 0x200f || (code >= 0x202a && code <= 0x2069))) ||
  code === 0x61c;

/**
 * Fills `cells` from a row of ten clean cells with tabs between them, or gives false. Nearly every row of
 * nearly every file goes this way, so it makes no string that the sentence will not keep.
 */
export function splitPlainRow(text: string, start: number, end: number, cells: string[]): boolean {
  let at = start;
  for (let column = 0; column < COLUMN_COUNT; column++) {
    if (at >= end) return false;
    const first = text.charCodeAt(at);
    if (first > SPACE && (at + 1 === end || text.charCodeAt(at + 1) === 9)) {
      cells[column] = first === UNDERSCORE ? '' : text[at];
      at += 2;
      continue;
    }
    let stop = text.indexOf('\t', at);
    if (stop < 0 || stop > end) stop = end;
    if (isSuspect(first) || isSuspect(text.charCodeAt(stop - 1))) return false;
    cells[column] = text.slice(at, stop);
    at = stop + 1;
  }
  return at > end;
}

/** The value of a cell of digits, or else -1. */
export function wholeNumber(cell: string): number {
  let value = 0;
  for (let at = 0; at < cell.length; at++) {
    const digit = cell.charCodeAt(at) - ZERO;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return cell.length > 0 ? value : -1;
}
