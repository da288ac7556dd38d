const BYTE_ORDER_MARK = '\ufeff';
/** DOS tools end a file with it. */
const CONTROL_Z = '\x1a';

/** Makes every line end LF, and drops byte-order marks, which `cat` also leaves in mid-file. */
export function cleanText(text: string): string {
  if (text.includes('\r')) text = text.replace(/\r\r?\n|\r/g, '\n');
  if (text.includes(BYTE_ORDER_MARK)) text = text.replace(/^\ufeff+/gm, '');
  return text.endsWith(CONTROL_Z) ? text.slice(0, -1) : text;
}

export function linesOf(text: string): string[] {
  const lines = text.split('\n');
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

export function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** Where the line that holds `at` ends. */
export function endOfLine(text: string, at: number): number {
  const end = text.indexOf('\n', at);
  return end < 0 ? text.length : end;
}

/** For a sticky pattern. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Editors for right-to-left text put these anywhere, and nobody sees them. */
export const withoutDirectionMarks = (text: string): string =>
  text.replace(/[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g, '');

const LONGEST_QUOTATION = 40;

/** A piece of the input, made short and harmless enough for a message. */
export function quote(text: string): string {
  const short = text.length > LONGEST_QUOTATION ? `${text.slice(0, LONGEST_QUOTATION)}…` : text;
  return `"${short.replace(/\p{Cc}/gu, ' ')}"`;
}
