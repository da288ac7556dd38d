import type { Alignment } from '../../tree/alignment.js';
import type { Sentence } from '../../tree/sentence.js';
import { LinkFit } from './fit.js';
import { linkRows, type LinkOptions, type LinkRow } from './reader.js';

export interface AlignedSentence {
  readonly sentence: Sentence;
  readonly alignment: Alignment;
}

interface PairOptions extends LinkOptions {
  /** For inputs that can be read twice: whether the lines that are not blank are as many as the sentences. */
  readonly blanksAreSpare?: () => Promise<boolean>;
}

/** How many sentences of a pipe are held, to learn what a blank line among the links stands for. */
const LOOK_AHEAD = 2000;

/** Gives each sentence its line of links, in flat memory. Links that do not fit are an error at the end. */
export async function* withLinks(
  sentenceStream: AsyncIterable<Sentence>,
  lines: AsyncIterable<string>,
  options: PairOptions = {},
): AsyncGenerator<AlignedSentence> {
  const sentences = new Queue(sentenceStream);
  const rows = new Queue(linkRows(lines, options));
  const fit = new LinkFit(options);
  let skipsBlanks: boolean | undefined;
  try {
    const startsBlank = (await rows.peek(1))[0]?.isBlank;
    for (let row; (row = await rows.take()) || (await sentences.peek(1)).length > 0;) {
      if (row?.isBlank) {
        const isAfterEnd = (await sentences.peek(1)).length === 0;
        // Below a blank first line, a spare last one may mean that every line is one too low.
        if (isAfterEnd && !startsBlank) continue;
        skipsBlanks ??= await (options.blanksAreSpare?.() ?? blanksSeemSpare(sentences, rows));
        if (skipsBlanks) continue;
      }
      const sentence = await sentences.take();
      const alignment = fit.add(sentence, row);
      if (sentence && alignment) yield { sentence, alignment };
    }
    fit.end();
  } finally {
    await Promise.all([sentences.close(), rows.close()]);
  }
}

/** Asked at the first blank line. Beyond the look-ahead, only double spacing shows. */
async function blanksSeemSpare(sentences: Queue<Sentence>, rows: Queue<LinkRow>): Promise<boolean> {
  const { length } = await sentences.peek(LOOK_AHEAD);
  const ahead = await rows.peek(3 * LOOK_AHEAD);
  if (length < LOOK_AHEAD) return ahead.filter(({ isBlank }) => !isBlank).length === length;
  const isDoubleSpaced = ahead.every(({ isBlank }, index) => isBlank === (index % 2 === 1));
  return ahead.length > 0 && isDoubleSpaced;
}

class Queue<T> {
  readonly #source: AsyncIterator<T>;
  readonly #ahead: T[] = [];

  constructor(source: AsyncIterable<T>) {
    this.#source = source[Symbol.asyncIterator]();
  }

  /** At least `count` of the next items, unless fewer are left. */
  async peek(count: number): Promise<readonly T[]> {
    while (this.#ahead.length < count) {
      const next = await this.#source.next();
      if (next.done) break;
      this.#ahead.push(next.value);
    }
    return this.#ahead;
  }

  async take(): Promise<T | undefined> {
    await this.peek(1);
    return this.#ahead.shift();
  }

  async close(): Promise<void> {
    await this.#source.return?.();
  }
}
