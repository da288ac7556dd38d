import type { Picture } from './figures.js';

export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, value));

/** The room left beside words that are too many to centre. */
const LEAD_IN = 40;

/**
 * One figure in its frame. Figures give a word different widths, so they speak of a place in the sentence,
 * from 0 at its start to 1 at its end, with an equal share for each word.
 */
export class Pane {
  readonly element: HTMLElement;
  scale = 1;
  readonly #figure: Picture['figure'];
  /** The share of the figure's width at which each word starts, and 1. */
  readonly #stops: number[];
  /** Where the script last put it, by which to tell the reader's own scrolling. */
  #placedAt = 0;

  constructor({ figure, scroller }: Picture) {
    this.element = scroller;
    this.#figure = figure;
    this.#stops = [0, ...figure.columns.slice(1, -1).map((x) => x / figure.width), 1];
  }

  get width(): number {
    return this.#figure.width * this.scale;
  }

  /** The scale at which the whole figure shows in a frame of this width. */
  scaleToFit(frameWidth: number): number {
    return (frameWidth - 1) / this.#figure.width;
  }

  get wasScrolled(): boolean {
    return Math.abs(this.#offset - this.#placedAt) >= 1;
  }

  /** The first and the last place in view. */
  get visible(): [number, number] {
    return [this.#placeAt(this.#offset), this.#placeAt(this.#offset + this.element.clientWidth)];
  }

  /** A place in view that runs from 0 to 1 as the figure scrolls, so that figures in step end together. */
  get focus(): number {
    return this.#slack > 0 ? this.#placeAt((this.#offset / this.#slack) * this.width) : 0;
  }

  set focus(place: number) {
    this.#offset = (this.#xOf(place) / this.width) * this.#slack;
  }

  resize(scale: number): void {
    if (scale === this.scale) return;
    this.scale = scale;
    const drawing = this.element.firstElementChild!;
    drawing.setAttribute('width', String(this.width));
    drawing.setAttribute('height', String(this.#figure.height * scale));
  }

  /** Takes the reader's scrolling as the script's own. */
  settle(): void {
    this.#placedAt = this.#offset;
  }

  /** The place under a point of the screen. */
  placeUnder(clientX: number): number {
    const { left, right } = this.element.getBoundingClientRect();
    return this.#placeAt(this.#offset + (this.#figure.rightToLeft ? right - clientX : clientX - left));
  }

  centreOn(place: number): void {
    this.#offset = this.#xOf(place) - this.element.clientWidth / 2;
  }

  /** Centres these words, or starts at the first if they do not fit. It stays put if all are in view. */
  reveal(selector: string): void {
    const frame = this.element.getBoundingClientRect();
    const sides = [...this.element.querySelectorAll(selector)].flatMap((word) => {
      const { left, right } = word.getBoundingClientRect();
      return [left, right].map((x) => (this.#figure.rightToLeft ? frame.right - x : x - frame.left));
    });
    const [from, to] = [Math.min(...sides), Math.max(...sides)];
    if (from >= 0 && to <= frame.width) return;
    this.#offset += to - from <= frame.width ? (from + to - frame.width) / 2 : from - LEAD_IN;
  }

  /** From the side on which the sentence starts. */
  get #offset(): number {
    return Math.abs(this.element.scrollLeft);
  }

  set #offset(offset: number) {
    this.element.scrollLeft = Math.max(0, offset) * (this.#figure.rightToLeft ? -1 : 1);
    this.settle();
  }

  get #slack(): number {
    return this.width - this.element.clientWidth;
  }

  #xOf(place: number): number {
    const stops = this.#stops;
    const column = clamp(place, 0, 1) * (stops.length - 1);
    const whole = Math.min(Math.floor(column), stops.length - 2);
    return this.width * (stops[whole] + (column - whole) * (stops[whole + 1] - stops[whole]));
  }

  #placeAt(x: number): number {
    const stops = this.#stops;
    const share = x / this.width;
    const next = stops.findIndex((stop) => stop > share);
    if (next < 0) return 1;
    return (next - (stops[next] - share) / (stops[next] - stops[next - 1])) / (stops.length - 1);
  }
}
