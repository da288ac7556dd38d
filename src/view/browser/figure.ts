import { hasArabicLetter } from '../../arabic/spelling.js';
import { classes, svg } from './dom.js';
import type { Label } from './scene.js';

export type Point = readonly [x: number, y: number];
/** A command of an SVG path, and its points. */
export type Stroke = readonly [command: 'M' | 'L' | 'C' | 'Q', ...points: Point[]];

export const WORD_HEIGHT = 28;
const NOTE_HEIGHT = 14;
const WORD_PADDING = 5;
const MARGIN = 6;

const ruler = document.createElement('canvas').getContext('2d')!;
const pageStyle = getComputedStyle(document.documentElement);

const fontOf = (text: string): 'arabic' | 'latin' => (hasArabicLetter(text) ? 'arabic' : 'latin');

const widths = new Map<string, number>();

export function textWidth(text: string, font: 'arabic' | 'latin' | 'note'): number {
  const key = `${font} ${text}`;
  if (!widths.has(key)) {
    ruler.font = pageStyle.getPropertyValue(`--${font}-font`);
    widths.set(key, ruler.measureText(text).width);
  }
  return widths.get(key)!;
}

const boxWidth = (text: string): number => textWidth(text, fontOf(text)) + 2 * WORD_PADDING;

export const labelWidth = ({ text, notes }: Label): number =>
  Math.max(boxWidth(text), ...notes.map((note) => textWidth(note, 'note') + WORD_PADDING));

export const labelHeight = (labels: readonly Label[]): number =>
  WORD_HEIGHT + NOTE_HEIGHT * (labels[0]?.notes.length ?? 0);

/** Where things of these widths start when they stand in a row, and last where the row ends. */
export function offsets(widths: readonly number[], start = 0): number[] {
  const bounds = [start];
  for (const width of widths) bounds.push(bounds[bounds.length - 1] + width);
  return bounds;
}

export const middles = (bounds: readonly number[]): number[] =>
  bounds.slice(1).map((end, index) => (bounds[index] + end) / 2);

/** A drawing in which x runs the way that the sentence is read. It grows to fit what is drawn. */
export class Figure {
  /** Where each place in the sentence starts, and last where the sentence ends. */
  columns: readonly number[] = [];
  readonly #lines = svg('g');
  readonly #texts = svg('g');
  #width = 0;
  #top = 0;
  #bottom = 0;

  constructor(readonly rightToLeft: boolean) {}

  path(className: string, ...strokes: Stroke[]): SVGElement {
    const d = strokes.map(
      ([command, ...points]) => command + points.map((point) => this.#place(point)).join(' '),
    );
    return this.#lines.appendChild(svg('path', { class: className, d: d.join('') }));
  }

  /** A line that leaves one point and reaches the other vertically. */
  connector(className: string, [fromX, fromY]: Point, [toX, toY]: Point): void {
    const pull = (toY - fromY) / 4;
    this.path(className, ['M', [fromX, fromY]], ['C', [fromX, fromY + pull], [toX, toY - pull], [toX, toY]]);
  }

  dot(className: string, point: Point): void {
    const [cx, cy] = this.#place(point);
    this.#texts.append(svg('circle', { class: className, cx, cy, r: 3.5 }));
  }

  /** Small text, centred on the point. It hides any line behind it. */
  note(className: string, text: string, point: Point): void {
    if (text === '') return;
    const width = textWidth(text, 'note') + 4;
    const [x, y] = this.#place(point, width / 2, NOTE_HEIGHT / 2);
    const patch = svg('rect', { x: x - width / 2, y: y - 5, width, height: 10 });
    this.#texts.append(svg('g', { class: classes('note', className) }, patch, svg('text', { x, y }, text)));
  }

  /** A word centred on the point, with its notes below. */
  word({ text, notes, className }: Label, point: Point): SVGElement {
    const width = boxWidth(text);
    const [x, y] = this.#place(point, width / 2, WORD_HEIGHT / 2);
    // A bracket or a clitic's plus sign follows the sentence; a Latin word has its own direction.
    const isRtl = hasArabicLetter(text) || (this.rightToLeft && !/[a-z\d]/i.test(text));
    const box = { x: x - width / 2, y: y - WORD_HEIGHT / 2 + 1, width, height: WORD_HEIGHT - 2, rx: 5 };
    const word = svg(
      'g',
      { class: classes('word', className) },
      svg('rect', box),
      svg('text', { class: fontOf(text), x, y, direction: isRtl ? 'rtl' : 'ltr' }, text),
    );
    this.#texts.append(word);
    notes.forEach((note, line) => {
      this.note('under', note, [point[0], point[1] + WORD_HEIGHT / 2 + NOTE_HEIGHT * (line + 0.5)]);
    });
    return word;
  }

  get width(): number {
    return Math.ceil(this.#width) + 2 * MARGIN;
  }

  get height(): number {
    return Math.ceil(this.#bottom - this.#top) + 2 * MARGIN;
  }

  toElement(description: string): SVGElement {
    const { width, height } = this;
    const viewBox = `${this.rightToLeft ? MARGIN - width : -MARGIN} ${this.#top - MARGIN} ${width} ${height}`;
    const attributes = { width, height, viewBox, role: 'img', 'aria-label': description };
    return svg('svg', attributes, this.#lines, this.#texts);
  }

  #place([x, y]: Point, halfWidth = 0, halfHeight = 0): Point {
    this.#width = Math.max(this.#width, x + halfWidth);
    this.#top = Math.min(this.#top, y - halfHeight);
    this.#bottom = Math.max(this.#bottom, y + halfHeight);
    return [this.rightToLeft ? -x : x, y];
  }
}
