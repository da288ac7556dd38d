import { TartibError } from '../../common/error.js';
import type { Alignment } from '../../tree/alignment.js';
import type { ReadOptions } from '../options.js';
import { quote } from '../text.js';
import { isLink, parseLinkLine, tokensOf } from './line.js';

export type LinkOptions = Pick<ReadOptions, 'file' | 'onWarning'>;

/** A line of a file of links. */
export interface LinkRow {
  readonly links: Alignment;
  readonly line: number;
  /** Such a line may stand for a sentence without links, or for nothing. */
  readonly isBlank: boolean;
}

const MOST_TITLE_LINES = 5;

/** Reads a file of links as its lines arrive. */
export class LinkReader {
  /** The first lines, until it is clear whether they are a title. */
  #top?: string[] = [];
  #line = 0;
  #number?: number;
  #hasWarned = false;

  constructor(readonly options: LinkOptions = {}) {}

  /** The rows that this line completes. */
  push(text: string): LinkRow[] {
    if (!this.#top) return [this.#read(text)];
    const isOver = this.#top.push(text) > MOST_TITLE_LINES || hasLinks(text);
    return isOver ? this.end() : [];
  }

  /** The rows that were held back. */
  end(): LinkRow[] {
    const top = this.#top ?? [];
    this.#top = undefined;
    const skipped = titleLength(top);
    const doubtful = top.slice(0, skipped).findIndex((text) => /\d-\d/.test(text));
    if (doubtful >= 0) {
      const reason = `${quote(top[doubtful])} is skipped as a title, though it may hold links`;
      this.options.onWarning?.(new TartibError(reason, { file: this.options.file, line: doubtful + 1 }));
    }
    this.#line += skipped;
    return top.slice(skipped).map((text) => this.#read(text));
  }

  #read(text: string): LinkRow {
    const origin = { file: this.options.file, line: ++this.#line };
    // An editor may have trimmed the tab from a numbered line without links.
    const isBareNumber = this.#number !== undefined && /^\d+\s*$/.test(text);
    const { links, possible, number } = parseLinkLine(isBareNumber ? `${text.trim()}\t` : text, origin);
    // Numbers start again where files were joined.
    if (number !== undefined && this.#number !== undefined && number !== this.#number + 1 && number > 1) {
      throw new TartibError(
        `the sentence number ${number} follows ${this.#number}; each sentence needs one line, in order`,
        origin,
      );
    }
    this.#number = number ?? this.#number;
    if (possible > 0 && !this.#hasWarned) {
      this.#hasWarned = true;
      const reason = 'possible links are left out, here and below; only sure links count';
      this.options.onWarning?.(new TartibError(reason, origin));
    }
    return { links, line: origin.line, isBlank: links.length === 0 && tokensOf(text).length === 0 };
  }
}

export async function* linkRows(lines: AsyncIterable<string>, options: LinkOptions): AsyncGenerator<LinkRow> {
  const reader = new LinkReader(options);
  for await (const line of lines) for (const row of reader.push(line)) yield row;
  yield* reader.end();
}

function hasLinks(text: string): boolean {
  try {
    parseLinkLine(text, {});
    return tokensOf(text).length > 0;
  } catch {
    return false;
  }
}

/** How many lines of words stand above the last of these, if that has links. */
function titleLength(top: readonly string[]): number {
  if (!hasLinks(top.at(-1) ?? '')) return 0;
  const above = top.slice(0, -1).map(tokensOf);
  const isTitle = (tokens: string[]): boolean =>
    /\p{L}{2}/u.test(tokens.join(' ')) && !isLink(tokens[0]) && !isLink(tokens[1]);
  const isOnlyTitle = above.some(isTitle) && above.every((tokens) => tokens.length === 0 || isTitle(tokens));
  return isOnlyTitle ? above.length : 0;
}
