import { TartibError } from '../common/error.js';
import type { Sentence } from '../tree/sentence.js';
import { Conll2012Splitter, parseConll2012 } from './brackets/conll-2012.js';
import { parseBrackets } from './brackets/parse.js';
import { BracketSplitter } from './brackets/splitter.js';
import { parseConll } from './conll/parse.js';
import { ConllSplitter } from './conll/splitter.js';
import { detect } from './detect.js';
import { LineSplitter, parseFlat } from './flat.js';
import { lineTooLong, MAX_CHARACTERS } from './limits.js';
import type { ReadOptions } from './options.js';
import type { Block, Splitter } from './splitter.js';
import { countLineEnds, endOfLine } from './text.js';

const SPLITTERS = {
  conll: ConllSplitter,
  brackets: BracketSplitter,
  'conll-2012': Conll2012Splitter,
  text: LineSplitter,
};

/** A file that has shown no sentence by this line is judged on what it has shown. */
const MOST_LINES_TO_DETECT = 10_000;
/** How many sentences may lack heads or tags before the whole file is taken to lack them. */
const MOST_UNANNOTATED = 20;

/** Cuts one input of any format into sentences, as its text arrives. */
export class BlockReader {
  readonly #options: ReadOptions;
  #splitter?: Splitter;
  /** The input so far, while its format is unknown. */
  #head = '';
  #blocks: Block[] = [];
  #isAnnotated = false;

  constructor(options: ReadOptions) {
    this.#options = options;
  }

  get linesRead(): number {
    return this.#splitter ? this.#splitter.line - 1 : countLineEnds(this.#head);
  }

  /** Takes whole, clean lines. It yields the blocks that they complete, also those before a fault. */
  *read(lines: string, isLast: boolean): Generator<Block[]> {
    try {
      if (this.#splitter) this.#splitter.push(lines);
      else this.#start(lines, isLast);
      if (isLast) this.#splitter?.end();
    } finally {
      const blocks = this.#blocks;
      this.#blocks = [];
      if (!this.#isAnnotated) this.#isAnnotated = showsAnnotation(blocks, this.#options);
      if (blocks.length > 0) yield blocks;
    }
  }

  #start(lines: string, isLast: boolean): void {
    const { file } = this.#options;
    const text = (this.#head += lines);
    const head: string[] = [];
    for (let at = 0; at < text.length && head.length < MOST_LINES_TO_DETECT;) {
      const end = endOfLine(text, at);
      if (end - at > MAX_CHARACTERS) throw lineTooLong({ file, line: head.length + 1 });
      head.push(text.slice(at, end));
      at = end + 1;
    }
    const isEnough = isLast || head.length === MOST_LINES_TO_DETECT || text.length > MAX_CHARACTERS;
    const detected = detect(head, isEnough, this.#options);
    if (!detected) return;
    const { layout, skip } = detected;
    const onBlock = (block: Block): void => void this.#blocks.push(block);
    this.#splitter = new SPLITTERS[layout.format](layout, { file, line: skip + 1, onBlock });
    this.#head = '';
    this.#splitter.push(
      text.slice(head.slice(0, skip).reduce((length, line) => length + line.length + 1, 0)),
    );
  }
}

/** Whether these first sentences have what the job needs: false if they have no words, an error if they lack it. */
function showsAnnotation(blocks: readonly Block[], { file, needs = 'tree' }: ReadOptions): boolean {
  if (needs === 'words') return true;
  let lacking: Sentence | undefined;
  for (const block of blocks.slice(0, MOST_UNANNOTATED)) {
    const sentence = parseBlock(block, { file, needs: 'words' });
    if (sentence.words.length === 0) continue;
    if (needs === 'tree' ? sentence.kind !== 'flat' : hasTags(sentence)) return true;
    lacking ??= sentence;
  }
  if (!lacking) return false;
  const has = hasTags(lacking) ? 'tags but no heads' : `words but no ${needs === 'tree' ? 'heads' : 'tags'}`;
  const step = needs === 'tree' ? 'parsing' : 'tagging';
  throw new TartibError(`this file has ${has}; it needs ${step} first`, lacking.origin);
}

const hasTags = ({ words }: Sentence): boolean => words.some(({ pos, xpos }) => pos !== '' || xpos !== '');

export function parseBlock({ text, line, layout }: Block, options: ReadOptions): Sentence {
  const origin = { file: options.file, line };
  if (layout.format === 'text') return parseFlat(text, layout.tagMark, origin);
  if (layout.format === 'conll') return parseConll(text, layout, origin, options);
  return (layout.format === 'brackets' ? parseBrackets : parseConll2012)(text, origin, options);
}
