import { TartibError } from '../../common/error.js';
import type { Alignment } from '../../tree/alignment.js';
import { isFailedParse, type Sentence } from '../../tree/sentence.js';
import { counted } from '../../common/counted.js';
import type { LinkOptions, LinkRow } from './reader.js';

/** With this many linked sentences, some first word on some side would have a link. */
const ENOUGH_TO_MISS_ZERO = 50;

const ONE_BASED = 'the links are probably 1-based, but indices count from 0';
const REVERSED =
  'the links are probably reversed: the first index of each pair must be that of the parsed side';
const OTHER_WORDS =
  'the links may be for other sentences or another tokenisation; indices count syntactic words';

/** Checks, a sentence at a time, that links are about these words. Only the whole file shows why they are not. */
export class LinkFit {
  #sentences = 0;
  #lines = 0;
  #linked = 0;
  #source?: string;
  #firstBlank?: number;
  #stray?: { readonly reason: string; readonly line: number };
  #sourcesFitFromOne = true;
  #targetsFitAsSources = true;
  #hasSourceZero = false;
  #hasTargetZero = false;

  constructor(readonly options: LinkOptions = {}) {}

  /** The links to use for this sentence, or undefined once `end` is sure to throw. Either file may have run out. */
  add(sentence: Sentence | undefined, row: LinkRow | undefined): Alignment | undefined {
    if (sentence) this.#sentences++;
    if (row) this.#lines++;
    this.#source ??= sentence?.origin.file;
    if (row?.isBlank) this.#firstBlank ??= row.line;
    if (!sentence || !row) return undefined;
    const links = isFailedParse(sentence) ? this.#leaveOut(sentence, row) : this.#measure(sentence, row);
    return this.#stray ? undefined : links;
  }

  /** Throws if the links cannot be those of the sentences, and says what is probably wrong. */
  end(): void {
    const { file } = this.options;
    if (this.#lines !== this.#sentences) {
      const source = this.#source ? ` in ${this.#source}` : '';
      const blank =
        this.#lines > this.#sentences && this.#firstBlank ? `; line ${this.#firstBlank} is blank` : '';
      throw new TartibError(
        `${counted(this.#lines, 'line')} of links for ${counted(this.#sentences, 'sentence')}${source}; each sentence needs one line, blank if it has no links${blank}`,
        { file },
      );
    }
    if (this.#stray)
      throw new TartibError(`${this.#stray.reason}; ${this.#cause()}`, { file, line: this.#stray.line });
    if (this.#linked >= ENOUGH_TO_MISS_ZERO && !this.#hasSourceZero && !this.#hasTargetZero)
      throw new TartibError(`no link in ${this.#linked} sentences has the index 0; ${ONE_BASED}`, { file });
  }

  #leaveOut({ origin }: Sentence, { links }: LinkRow): Alignment {
    if (links.length > 0 && !this.#stray) {
      const reason = `the parse of sentence ${this.#sentences} failed and has no words; its links are left out`;
      this.options.onWarning?.(new TartibError(reason, origin));
    }
    return [];
  }

  #measure({ words: { length }, origin }: Sentence, { links, line }: LinkRow): Alignment {
    if (links.length > 0) this.#linked++;
    for (const [source, target] of links) {
      this.#hasSourceZero ||= source === 0;
      this.#hasTargetZero ||= target === 0;
      this.#sourcesFitFromOne &&= source >= 1 && source <= length;
      this.#targetsFitAsSources &&= target < length;
      if (source < length || this.#stray) continue;
      const place = origin.file && origin.line ? ` (${origin.file}:${origin.line})` : '';
      const reason = `the link ${source}-${target} is out of range, since sentence ${this.#sentences}${place} has ${counted(length, 'word')}`;
      this.#stray = { reason, line };
    }
    return links;
  }

  #cause(): string {
    if (this.#sourcesFitFromOne && !this.#hasTargetZero) return ONE_BASED;
    if (this.#targetsFitAsSources) return REVERSED;
    return this.#sourcesFitFromOne ? ONE_BASED : OTHER_WORDS;
  }
}
