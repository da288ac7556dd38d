import { TartibError, type Origin } from '../../common/error.js';
import type { DependencyTree, FlatSentence } from '../../tree/sentence.js';
import type { ReadOptions } from '../options.js';
import { endOfLine, matchAt, quote } from '../text.js';
import { TreeBuilder } from './builder.js';
import { COLUMN_COUNT, headerColumns, ID, type ConllLayout } from './layout.js';
import { arrange, hasHead, isBlank, isConll2009, looseCells, looseComment } from './loose-row.js';

/** White space, quotation marks and direction marks: at either end of a cell, these may not be meant. */
const SUSPECT = String.raw`\0- "\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069`;
const CELL = String.raw`(?:_(?![^\t\n])|([^${SUSPECT}][^\t\n]*(?<![${SUSPECT}])|"))`;
const NUMBER = String.raw`([1-9]\d{0,8}|0)`;

/** Not captured: reading the digits in place is quicker than cutting them out. */
const ID_CELL = String.raw`[1-9]\d{0,8}`;

/** Takes the place of a missing column, so that every kind of row numbers its captures alike. */
const ABSENT = '()';

/**
 * A word's row of ten or eight clean cells with tabs between them, and its line end. A cell that is `_` is not
 * captured. Nearly every row is one, and a single match is faster than ten searches for a tab.
 */
const PLAIN_ROW = new RegExp(
  `${ID_CELL}${`\t${CELL}`.repeat(5)}\t${NUMBER}\t${CELL}(?:\t${CELL}\t${CELL})?(?:\n|$)`,
  'y',
);
const FIVE_COLUMN_ROW = new RegExp(
  `${ID_CELL}\t${CELL}${ABSENT}\t${CELL}${ABSENT}${ABSENT}\t${NUMBER}\t${CELL}(?:\n|$)`,
  'y',
);
/** Multiword tokens are too common to be left to the slow path. */
const PLAIN_RANGE = new RegExp(`${NUMBER}-${NUMBER}\t${CELL}(?:\t_){7}\t${CELL}(?:\n|$)`, 'y');

const HASH = 0x23;
const SPACE = 0x20;
const ZERO = 0x30;
/** Two rows of eight columns that lack a line end between them have this many cells. */
const CELLS_OF_TWO_ROWS = 15;

/** One sentence of CoNLL-U or CoNLL-X. It is flat if it has no heads and `needs` allows that. */
export function parseConll(
  text: string,
  layout: ConllLayout,
  origin: Origin & { readonly line: number },
  options: ReadOptions,
): DependencyTree | FlatSentence {
  const builder = new TreeBuilder(origin, options);
  const isPlain = !layout.columns && !layout.separator;
  for (let start = 0; start < text.length; builder.line++) {
    const next = isPlain ? takePlainLine(builder, text, start) : -1;
    if (next >= 0) {
      start = next;
    } else {
      const end = endOfLine(text, start);
      takeLooseLine(builder, text.slice(start, end), layout);
      start = end + 1;
    }
  }
  return builder.finish();
}

/** Gives the start of the next line, or -1 if this one is not plain CoNLL-U. */
function takePlainLine(builder: TreeBuilder, text: string, start: number): number {
  if (text.charCodeAt(start) === HASH) {
    const end = endOfLine(text, start);
    if (text.charCodeAt(end - 1) <= SPACE) return -1;
    builder.addComment(text.slice(start, end));
    return end + 1;
  }
  const row = matchAt(PLAIN_ROW, text, start) ?? matchAt(FIVE_COLUMN_ROW, text, start);
  if (row) {
    builder.addWord(numberAt(text, start), {
      form: row[1] ?? '_',
      lemma: row[2] ?? '',
      pos: row[3] ?? '',
      xpos: row[4] ?? '',
      feats: row[5] ?? '',
      head: numberAt(row[6], 0) - 1,
      label: row[7] ?? '',
      deps: row[8] ?? '',
      misc: row[9] ?? '',
    });
    return start + row[0].length;
  }
  const range = matchAt(PLAIN_RANGE, text, start);
  if (!range) return -1;
  builder.addRange(Number(range[1]), Number(range[2]), range[3], range[4]);
  return start + range[0].length;
}

/** Several times as fast as `Number`, which must allow for every notation. */
function numberAt(text: string, start: number): number {
  let value = 0;
  for (let at = start; at < text.length && text.charCodeAt(at) >= ZERO; at++)
    value = value * 10 + text.charCodeAt(at) - ZERO;
  return value;
}

function takeLooseLine(builder: TreeBuilder, line: string, layout: ConllLayout): void {
  if (isBlank(line)) return layout.doubleSpaced ? undefined : builder.addBlankLine();
  const comment = looseComment(line, layout);
  if (comment !== undefined) return builder.addComment(comment);
  const cells = looseCells(line, layout);
  if (headerColumns(cells)) return;

  if (/^\d+\t\s*$/.test(line)) {
    throw new TartibError(
      `word ${cells[0]} is a line break, which has cut its row in two; give the parser one sentence at a time, without line breaks`,
      builder.place,
    );
  }
  const row = arrange(cells, layout);
  if (layout.columns && !layout.columns.includes(ID)) row[ID] = String(builder.nextId);
  else if (cells.length < 2)
    throw new TartibError(`expected a word's columns, but found ${quote(line.trim())}`, builder.place);

  // Further columns are somebody's notes, unless they have pushed the head out of its place.
  const isWide = cells.length > Math.max(layout.columns?.length ?? 0, COLUMN_COUNT) && !isConll2009(cells);
  const mostCells = Math.max(CELLS_OF_TWO_ROWS, 2 * (layout.columns?.length ?? 0) - 1);
  if (isWide && (cells.length >= mostCells || (/^\d+$/.test(row[ID]) && !hasHead(cells, layout)))) {
    const advice = adviceOnWidth(line, cells);
    throw new TartibError(
      `this row has ${cells.length} columns, and CoNLL has at most ${COLUMN_COUNT}; ${advice}`,
      builder.place,
    );
  }
  builder.addRow(row);
}

const CONLL_2008 = 'ID FORM LEMMA GPOS POS SPLIT_FORM SPLIT_LEMMA SPLIT_POS HEAD DEPREL';

function adviceOnWidth(line: string, cells: readonly string[]): string {
  if (!line.includes('\t')) return 'where a word holds a space, the columns need tabs between them';
  // Two stray tabs would put the head in the same place, so this is not taken for granted.
  if (/^\d+$/.test(cells[CONLL_2008.split(' ').indexOf('HEAD')]))
    return `if this is CoNLL-2008, start the file with "# global.columns = ${CONLL_2008}"`;
  return 'look for a stray tab or a missing line end, or name the columns with "# global.columns = ID FORM …"';
}
