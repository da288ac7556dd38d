import { hasArabicLetter, toBuckwalter } from '../../arabic/spelling.js';
import type { MatchView, OrderView, SentenceView } from '../data.js';
import { movedWords } from '../moved.js';
import { classes } from './dom.js';

export interface Switches {
  buckwalter: boolean;
  glosses: boolean;
  /** Shows the lattice and the rules of the grammar or model compared with. */
  versus: boolean;
  list: boolean;
}

/** What the reader has chosen: indices into a sentence's `orders` and `matches`. */
export interface Selected {
  readonly order?: number;
  readonly match?: number;
}

/** The words that a search found, and those that another grammar or model puts in another order. */
interface Marks {
  readonly found?: ReadonlySet<number>;
  readonly changed?: ReadonlySet<number>;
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
  /** The words to bring into view. */
  readonly #concerned: ReadonlySet<number>;
  readonly #moved: Set<number>;
  readonly #isGlossed: boolean;
  readonly #isArabic: boolean;

  constructor(
    readonly sentence: SentenceView,
    readonly switches: Switches,
    readonly selected: Selected = {},
    readonly marks: Marks = {},
  ) {
    this.match = selected.match === undefined ? undefined : sentence.matches[selected.match];
    this.order = sentence.orders[this.match?.order ?? selected.order ?? 0];
    this.#isGlossed = sentence.words.some(({ gloss }) => gloss);
    this.#isArabic = isArabic(this.forms);
    this.#moved = movedWords(this.order.order, sentence.ownWords);
    this.#concerned = this.#findConcerned();
  }

  /** A rule's parts, or where an order departs from the best, or what the best moves, or the marked words. */
  #findConcerned(): ReadonlySet<number> {
    const { sentence, order, match, selected, marks } = this;
    if (match) return new Set([...sentence.words.keys()].filter((word) => this.highlight(word)));
    if (selected.order === undefined) return (marks.found?.size ? marks.found : marks.changed) ?? new Set();
    const best = sentence.orders[0].order;
    return order.order === best
      ? this.#moved
      : new Set(order.order.filter((word, place) => word !== best[place]));
  }

  get forms(): string[] {
    return this.sentence.words.map(({ form }) => form);
  }

  get hasGlosses(): boolean {
    return this.switches.glosses && this.#isGlossed;
  }

  get rightToLeft(): boolean {
    return this.#isArabic && !this.switches.buckwalter;
  }

  /** A chosen rule lights up its parts, and a chosen order the words that it moves. */
  highlight(word: number): string | undefined {
    if (!this.match) return this.#moved.has(word) ? partClass(0) : undefined;
    const part = this.match.parts.findIndex(({ start, end }) => start <= word && word < end);
    return part < 0 ? undefined : partClass(part);
  }

  concerns(word: number): boolean {
    return this.#concerned.has(word);
  }

  label(word: number): Label {
    const { form, gloss = '' } = this.sentence.words[word];
    return {
      text: spelled(form, this.switches),
      notes: this.hasGlosses ? [gloss] : [],
      className: classes(
        this.highlight(word),
        this.marks.found?.has(word) && 'found',
        this.concerns(word) && 'concerned',
      ),
    };
  }
}

export const spelled = (text: string, { buckwalter }: Switches): string =>
  buckwalter ? toBuckwalter(text) : text;

/** By the majority, since either language may quote the other. */
const isArabic = (forms: readonly string[]): boolean =>
  forms.filter(hasArabicLetter).length > forms.filter((form) => /[a-z]/i.test(form)).length / 2;

export const readsRightToLeft = (forms: readonly string[], { buckwalter }: Switches): boolean =>
  !buckwalter && isArabic(forms);
