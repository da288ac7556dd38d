/** The CoNLL-U columns, by position. FEATS, which is 5, needs no name. */
export const ID = 0;
export const FORM = 1;
export const LEMMA = 2;
export const UPOS = 3;
const XPOS = 4;
export const HEAD = 6;
export const DEPREL = 7;
export const DEPS = 8;
export const MISC = 9;
export const COLUMN_COUNT = 10;

/** Added to a column, for CoNLL-2009's predicted twin of it. That counts where the column itself is empty. */
export const PREDICTED = COLUMN_COUNT;

/** For each column of a file, the CoNLL-U column that it stands for, or -1 for one that is not used. */
export type Columns = readonly number[];

export interface ConllLayout {
  readonly format: 'conll';
  /** Set for a spreadsheet's CSV. Otherwise tabs separate the columns or, failing that, spaces. */
  readonly separator?: ',' | ';';
  /** Set when `# global.columns` or a header row gives another order than that of CoNLL-U. */
  readonly columns?: Columns;
  /** Set when a blank line follows every line, and so means nothing. */
  readonly doubleSpaced?: boolean;
}

const NAMES = [
  /^(id|index|idx|token_?id|no)$/i,
  /^(form|word|token|text)$/i,
  /^lemma$/i,
  /^(upos|upostag|cpos|cpostag)$/i,
  /^(xpos|xpostag|pos|postag|tag)$/i,
  /^(feats?|features|morph)$/i,
  /^(head|parent|governor)$/i,
  /^(deprel|dep|rel|relation|label)$/i,
  /^deps$/i,
  /^misc$/i,
];

const PREDICTED_NAME = /^p(lemma|pos|feats?|head|deprel)$/i;

/** The columns that these names stand for, if they are names of columns at all. */
function namedColumns(names: readonly string[]): Columns | undefined {
  const columnOf = (name: string): number => NAMES.findIndex((pattern) => pattern.test(name));
  const named = names.map((name) => columnOf(name.replace(PREDICTED_NAME, '$1')));
  if (!named.includes(FORM)) return undefined;
  // A file's only tag is its main one.
  const columns = named.includes(UPOS) ? named : named.map((column) => (column === XPOS ? UPOS : column));
  const isTwin = (column: number): boolean => columns.indexOf(column) !== columns.lastIndexOf(column);
  return columns.map((column, at) =>
    PREDICTED_NAME.test(names[at]) && isTwin(column) ? column + PREDICTED : column,
  );
}

export const CONLL_2009 = namedColumns(
  'ID FORM LEMMA PLEMMA POS PPOS FEAT PFEAT HEAD PHEAD DEPREL PDEPREL'.split(' '),
)!;

/** The columns of a header row. Prose may hold a few such words, so most cells must be known names. */
export function headerColumns(cells: readonly string[]): Columns | undefined {
  const columns = namedColumns(cells);
  const known = new Set(columns?.filter((column) => column >= 0));
  return known.has(ID) && known.size >= 3 && known.size >= cells.length / 2 ? columns : undefined;
}

/** The columns that a CoNLL-U Plus comment declares. */
export function declaredColumns(comment: string): Columns | undefined {
  const names = /^#\s*global\.columns\s*=(.*)/i.exec(comment)?.[1];
  return names === undefined ? undefined : namedColumns(names.trim().split(/\s+/));
}

export function withColumns(layout: ConllLayout, columns: Columns): ConllLayout {
  const isStandard = columns.length === COLUMN_COUNT && columns.every((column, index) => column === index);
  return { ...layout, columns: isStandard ? undefined : columns };
}
