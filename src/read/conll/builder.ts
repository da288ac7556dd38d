import { TartibError, type Origin } from '../../common/error.js';
import type {
  DependencyTree,
  DependencyWord,
  EmptyNode,
  FlatSentence,
  MultiwordToken,
} from '../../tree/sentence.js';
import { MAX_WORDS, tooManyWords } from '../limits.js';
import { reportFault, type ReadOptions } from '../options.js';
import { quote } from '../text.js';
import { findHeadFault, type Fault } from './heads.js';

/** What a spreadsheet makes of the range `2-3`. */
const DATE = /^\d+-[a-z]{3}$|^[a-z]{3}-\d+$|^\d+[-/.]\d+[-/.]\d+/i;

const ESCAPE = '\x1b';

const DECLARATION = /^#\s*global\.columns/;

/** Collects one sentence's rows, and checks that they make a tree. */
export class TreeBuilder {
  /** Of the row that is being added. */
  line: number;
  readonly #comments: string[] = [];
  readonly #words: DependencyWord[] = [];
  readonly #wordLines: number[] = [];
  readonly #multiwordTokens: MultiwordToken[] = [];
  readonly #emptyNodes: EmptyNode[] = [];
  #headless = 0;
  #fault?: Fault;

  constructor(
    readonly origin: Origin & { readonly line: number },
    readonly options: ReadOptions,
  ) {
    this.line = origin.line;
  }

  get place(): Origin {
    return { file: this.origin.file, line: this.line };
  }

  get nextId(): number {
    return this.#words.length + 1;
  }

  addComment(comment: string): void {
    // The declaration describes this file, and would be wrong in any that we write.
    if (!DECLARATION.test(comment)) this.#comments.push(comment);
  }

  addBlankLine(): void {
    if (this.#words.length === 0) return;
    reportFault(
      'the ids go on after this blank line',
      'it is not taken to end the sentence',
      this.place,
      this.options,
    );
  }

  addWord(id: number, word: DependencyWord): void {
    const index = this.#words.length;
    if (index === MAX_WORDS) throw tooManyWords(this.origin);
    if (id !== index + 1)
      this.#fault ??= { word: index, reason: `the id is ${id} where ${index + 1} should follow` };
    this.#wordLines.push(this.line);
    this.#words.push(word);
  }

  addRange(firstId: number, lastId: number, form = '_', misc = ''): void {
    this.#multiwordTokens.push({ start: firstId - 1, end: lastId, form, misc });
  }

  /** Any row, as ten cells that are empty where the file has `_`. */
  addRow(cells: readonly string[]): void {
    const [id, written, lemma, pos, xpos, feats, head, label, deps, misc] = cells;
    const form = written || '_';
    const range = /^(\d+)-(\d+)$/.exec(id);
    if (/^[1-9]\d*$/.test(id)) {
      this.addWord(Number(id), {
        form,
        lemma,
        pos,
        xpos,
        feats,
        head: this.#headIndex(head),
        label,
        deps,
        misc,
      });
    } else if (range) {
      this.addRange(Number(range[1]), Number(range[2]), form, misc);
    } else if (/^\d+\.\d+$/.test(id)) {
      this.#emptyNodes.push({ columns: cells.map((cell) => cell || '_') });
    } else if (id === '0') {
      throw new TartibError(
        'this word has the id 0, but ids count from 1, and a head of 0 marks the root',
        this.place,
      );
    } else {
      const cause = DATE.test(id)
        ? '; a spreadsheet seems to have made a date of it'
        : id.includes(ESCAPE)
          ? "; the file holds a terminal's colour codes"
          : '';
      throw new TartibError(
        `a row must start with an id such as 3, 3-4 or 3.1, not ${quote(id)}${cause}`,
        this.place,
      );
    }
  }

  finish(): DependencyTree | FlatSentence {
    const { origin, options } = this;
    const words = this.#words;
    const comments = this.#comments;
    const isUnparsed = words.length > 0 && this.#headless === words.length;
    if (isUnparsed && (options.needs ?? 'tree') !== 'tree') {
      const tagged = words.map(({ form, lemma, pos, xpos, feats }) => ({ form, lemma, pos, xpos, feats }));
      return { kind: 'flat', origin, comments, words: tagged };
    }
    const multiwordTokens = this.#fittingRanges();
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
    reportFault(
      fault.reason,
      'the sentence keeps its order',
      { ...origin, line: this.#wordLines[fault.word] },
      options,
    );
    return { ...tree, broken: true };
  }

  #headIndex(head: string): number {
    if (/^\d{1,9}$/.test(head)) return Number(head) - 1;
    if (head === '') this.#headless++;
    const id = this.nextId;
    const reason = head
      ? `the head of word ${id} is ${quote(head)}, which is no word's id`
      : `word ${id} has no head`;
    this.#fault ??= { word: id - 1, reason };
    return -1;
  }

  #fittingRanges(): MultiwordToken[] {
    let reached = 0;
    return this.#multiwordTokens.filter(({ start, end }) => {
      const fits = start >= reached && start < end && end <= this.#words.length;
      if (fits) reached = end;
      else
        reportFault(
          `the range ${start + 1}-${end} does not fit this sentence's words`,
          'it is left out',
          this.origin,
          this.options,
        );
      return fits;
    });
  }
}
