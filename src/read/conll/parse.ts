import { TartibError, type Origin } from '../../error.js';
import type {
  DependencyTree,
  DependencyWord,
  EmptyNode,
  FlatSentence,
  MultiwordToken,
} from '../../tree/sentence.js';
import { MAX_WORDS, tooManyWords } from '../limits.js';
import { reportFault, type ReadOptions } from '../options.js';
import { endOfLine, quote } from '../text.js';
import { findHeadFault, type Fault } from './heads.js';
import * as Column from './layout.js';
import { arrange, hasHead, isBlank, looseCells, looseComment } from './loose-row.js';
import { splitPlainRow, wholeNumber } from './plain-row.js';

const { ID, FORM, LEMMA, UPOS, XPOS, FEATS, HEAD, DEPREL, DEPS, MISC, COLUMN_COUNT } = Column;
const HASH = 0x23;
const SPACE = 0x20;

/** Two rows of eight columns that lack a line end between them have this many cells. */
const CELLS_OF_TWO_ROWS = 15;

/** One sentence of CoNLL-U or CoNLL-X. It is flat if it has no heads and `needs` allows that. */
export function parseConll(
  text: string,
  layout: Column.ConllLayout,
  origin: Required<Pick<Origin, 'line'>> & Origin,
  options: ReadOptions,
): DependencyTree | FlatSentence {
  const builder = new TreeBuilder(layout, origin);
  const isPlain = !layout.columns && !layout.separator;
  const cells = new Array<string>(COLUMN_COUNT).fill('');
  for (let start = 0, end; start < text.length; start = end + 1, builder.line++) {
    end = endOfLine(text, start);
    if (isPlain && text.charCodeAt(start) === HASH && text.charCodeAt(end - 1) > SPACE) {
      builder.addComment(text.slice(start, end));
    } else if (isPlain && splitPlainRow(text, start, end, cells)) {
      builder.addRow(cells);
    } else {
      builder.addLooseLine(text.slice(start, end));
    }
  }
  return builder.finish(options);
}

class TreeBuilder {
  line: number;
  readonly #comments: string[] = [];
  readonly #words: DependencyWord[] = [];
  readonly #wordLines: number[] = [];
  readonly #multiwordTokens: MultiwordToken[] = [];
  readonly #emptyNodes: EmptyNode[] = [];
  #headless = 0;
  #fault?: Fault;

  constructor(
    readonly layout: Column.ConllLayout,
    readonly origin: Origin & { readonly line: number },
  ) {
    this.line = origin.line;
  }

  addComment(comment: string): void {
    // The declaration describes this file, and would be wrong in any that we write.
    if (!/^#\s*global\.columns/.test(comment)) this.#comments.push(comment);
  }

  addLooseLine(line: string): void {
    if (isBlank(line)) return;
    const { layout } = this;
    const comment = looseComment(line, layout);
    if (comment !== undefined) return this.addComment(comment);
    const cells = looseCells(line, layout);
    if (Column.headerColumns(cells)) return;
    const row = arrange(cells, layout);
    if (layout.columns && !layout.columns.includes(ID)) row[ID] = String(this.#words.length + 1);
    else if (cells.length < 2)
      throw this.#error(`expected a word's columns, but found ${quote(line.trim())}`);

    const hasTooMany = cells.length > (layout.columns?.length ?? 0) && cells.length > COLUMN_COUNT;
    if (
      hasTooMany &&
      (cells.length >= CELLS_OF_TWO_ROWS || (wholeNumber(row[ID]) > 0 && !hasHead(cells, layout)))
    ) {
      const advice = line.includes('\t')
        ? 'if no line end is missing, name the columns in a first line "# global.columns = ID FORM …"'
        : 'where a word holds a space, the columns need tabs between them';
      throw this.#error(
        `this row has ${cells.length} columns, and CoNLL has at most ${COLUMN_COUNT}; ${advice}`,
      );
    }
    this.addRow(row);
  }

  addRow(cells: readonly string[]): void {
    const id = wholeNumber(cells[ID]);
    if (id <= 0) return this.#addOtherRow(cells);
    const word = this.#words.length;
    if (word === MAX_WORDS) throw tooManyWords(this.origin);
    if (id !== word + 1) this.#fault ??= { word, reason: `the id is ${id} where ${word + 1} should follow` };
    const head = wholeNumber(cells[HEAD]);
    if (head < 0) this.#noteBadHead(word, cells[HEAD]);
    this.#wordLines.push(this.line);
    this.#words.push({
      form: cells[FORM] || '_',
      lemma: cells[LEMMA],
      pos: cells[UPOS],
      xpos: cells[XPOS],
      feats: cells[FEATS],
      head: head < 0 ? -1 : head - 1,
      label: cells[DEPREL],
      deps: cells[DEPS],
      misc: cells[MISC],
    });
  }

  #noteBadHead(word: number, head: string): void {
    if (head === '') this.#headless++;
    const reason =
      head === ''
        ? `word ${word + 1} has no head`
        : `the head of word ${word + 1} is ${quote(head)}, which is no word's id`;
    this.#fault ??= { word, reason };
  }

  #addOtherRow(cells: readonly string[]): void {
    const id = cells[ID];
    const range = /^(\d+)-(\d+)$/.exec(id);
    if (range) {
      const [start, end] = [Number(range[1]) - 1, Number(range[2])];
      this.#multiwordTokens.push({ start, end, form: cells[FORM] || '_', misc: cells[MISC] });
    } else if (/^\d+\.\d+$/.test(id)) {
      this.#emptyNodes.push({ columns: cells.map((cell) => cell || '_') });
    } else if (wholeNumber(id) === 0) {
      throw this.#error('this word has the id 0, but ids count from 1, and a head of 0 marks the root');
    } else {
      const isDate = /^\d+-[a-z]{3}$|^[a-z]{3}-\d+$|^\d+[-/.]\d+[-/.]\d+/i.test(id);
      const cause = isDate ? '; a spreadsheet seems to have made a date of it' : '';
      throw this.#error(`${quote(id)} is not an id such as 3, 3-4 or 3.1${cause}`);
    }
  }

  finish(options: ReadOptions): DependencyTree | FlatSentence {
    const { origin } = this;
    const words = this.#words;
    const comments = this.#comments;
    const isUnparsed = words.length > 0 && this.#headless === words.length;
    if (isUnparsed && (options.needs ?? 'tree') !== 'tree') {
      const tagged = words.map(({ form, lemma, pos, xpos, feats }) => ({ form, lemma, pos, xpos, feats }));
      return { kind: 'flat', origin, comments, words: tagged };
    }
    const multiwordTokens = this.#fittingTokens(options);
    const tree: DependencyTree = {
      kind: 'dependency',
      origin,
      comments,
      words,
      multiwordTokens,
      emptyNodes: this.#emptyNodes,
    };
    const fault = isUnparsed
      ? { word: 0, reason: 'no word has a head' }
      : (this.#fault ?? findHeadFault(words));
    if (!fault) return tree;
    const place = { file: origin.file, line: this.#wordLines[fault.word] };
    reportFault(fault.reason, 'the sentence keeps its order', place, options);
    return { ...tree, broken: true };
  }

  #fittingTokens(options: ReadOptions): MultiwordToken[] {
    let reached = 0;
    return this.#multiwordTokens.filter(({ start, end }) => {
      const fits = start >= reached && start < end && end <= this.#words.length;
      if (fits) reached = end;
      else
        reportFault(
          `the range ${start + 1}-${end} does not fit this sentence's words`,
          'it is left out',
          this.origin,
          options,
        );
      return fits;
    });
  }

  #error(reason: string): TartibError {
    return new TartibError(reason, { file: this.origin.file, line: this.line });
  }
}
