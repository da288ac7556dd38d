import { hasArabicLetter, toBuckwalter } from '../../arabic/spelling.js';
import type { MatchView, OrderView, SentenceView } from '../data.js';
import { movedWords } from '../moved.js';
import { classes } from './dom.js';

export interface Switches {
  buckwalter: boolean;
  glosses: boolean;
}

/** What the reader has chosen: indices into a sentence's `orders` and `matches`. */
export interface Choice {
  readonly order?: number;
  readonly match?: number;
}

/** A word as a figure shows it. */
export interface Label {
  readonly text: string;
  /** Smaller lines under it. */
  readonly notes: readonly string[];
  readonly className?: string;
}

const PART_COLOURS = 3;

export const partClass = (part: number): string => `lit part-${part % PART_COLOURS}`;

/** One sentence as it is to be shown now. */
export class Scene {
  readonly order: OrderView;
  readonly match?: MatchView;
  readonly #moved: Set<number>;

  constructor(
    readonly sentence: SentenceView,
    readonly switches: Switches,
    readonly choice: Choice = {},
  ) {
    this.match = choice.match === undefined ? undefined : sentence.matches[choice.match];
    this.order = sentence.orders[this.match?.order ?? choice.order ?? 0];
    this.#moved = movedWords(this.order.order, sentence.ownWords);
  }

  get forms(): string[] {
    return this.sentence.words.map(({ form }) => form);
  }

  get hasGlosses(): boolean {
    return this.switches.glosses && this.sentence.words.some(({ gloss }) => gloss);
  }

  get rightToLeft(): boolean {
    return readsRightToLeft(this.forms, this.switches);
  }

  /** A chosen rule lights up its parts, and a chosen order the words that it moves. */
  highlight(word: number): string | undefined {
    if (!this.match) return this.#moved.has(word) ? partClass(0) : undefined;
    const part = this.match.parts.findIndex(({ start, end }) => start <= word && word < end);
    return part < 0 ? undefined : partClass(part);
  }

  label(word: number): Label {
    const { form, gloss = '' } = this.sentence.words[word];
    const differs =
      !this.match && this.order.order.indexOf(word) !== this.sentence.orders[0].order.indexOf(word);
    return {
      text: spelled(form, this.switches),
      notes: this.hasGlosses ? [gloss] : [],
      className: classes(this.highlight(word), differs && 'differs'),
    };
  }
}

export const spelled = (text: string, { buckwalter }: Switches): string =>
  buckwalter ? toBuckwalter(text) : text;

/** By the majority, since either language may quote the other. */
export const readsRightToLeft = (forms: readonly string[], { buckwalter }: Switches): boolean =>
  !buckwalter &&
  forms.filter(hasArabicLetter).length > forms.filter((form) => /[a-z]/i.test(form)).length / 2;
