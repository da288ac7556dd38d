import { classes, html, svg } from './dom.js';
import type { Scene } from './scene.js';

const HEIGHT = 30;
const WORD_HEIGHT = 6;

/** The whole sentence in small, before and after, with a window on the part that the figures show. */
export class Overview {
  readonly element: HTMLElement;
  readonly #drawing = html('div');
  readonly #window = html('div', { class: 'window' });
  #wordCount = 0;
  #visible: readonly [number, number] = [0, 1];

  constructor(moveTo: (place: number) => void) {
    const follow = (event: PointerEvent): void => {
      if (!this.element.hasPointerCapture(event.pointerId)) return;
      const { left, width } = this.element.getBoundingClientRect();
      const share = (event.clientX - left) / width;
      moveTo(this.element.dir === 'rtl' ? 1 - share : share);
    };
    const onpointerdown = (event: PointerEvent): void => {
      this.element.setPointerCapture(event.pointerId);
      follow(event);
    };
    const onkeydown = (event: KeyboardEvent): void => {
      const [from, to] = this.#visible;
      const rightwards = this.element.dir === 'rtl' ? from : to;
      const place = { ArrowRight: rightwards, ArrowLeft: from + to - rightwards, Home: 0, End: 1 }[event.key];
      if (place === undefined) return;
      event.preventDefault();
      moveTo(place);
    };
    const control = { role: 'slider', tabindex: 0, 'aria-label': 'Overview', 'aria-valuemin': 1 };
    this.element = html(
      'div',
      { id: 'overview', ...control, onpointerdown, onpointermove: follow, onkeydown },
      this.#drawing,
      this.#window,
    );
  }

  draw(scene: Scene | undefined): void {
    const count = (this.#wordCount = scene?.sentence.ownWords ?? 0);
    this.element.hidden = count === 0;
    if (!scene) return;
    this.element.dir = scene.rightToLeft ? 'rtl' : 'ltr';
    this.element.ariaValueMax = String(count);
    const order = scene.order.order.filter((word) => word < count);
    const shapes = order.flatMap((word, place) => {
      const className = classes(scene.highlight(word), scene.marks.found?.has(word) && 'found');
      const [from, to] = [word, place].map((at) => (scene.rightToLeft ? count - at - 0.5 : at + 0.5));
      const tick = (x: number, y: number): SVGElement =>
        svg('rect', { class: className, x: x - 0.42, y, width: 0.84, height: WORD_HEIGHT });
      const d = `M${from} ${WORD_HEIGHT}L${to} ${HEIGHT - WORD_HEIGHT}`;
      const line = word !== place && svg('path', { class: className, d });
      return [line, tick(from, 0), tick(to, HEIGHT - WORD_HEIGHT)];
    });
    const size = { viewBox: `0 0 ${count} ${HEIGHT}`, preserveAspectRatio: 'none', height: HEIGHT };
    this.#drawing.replaceChildren(svg('svg', { ...size, width: '100%', 'aria-hidden': true }, shapes));
  }

  showWindow(visible: readonly [number, number]): void {
    const [from, to] = (this.#visible = visible);
    this.#window.style.insetInline = `${100 * from}% ${100 * (1 - to)}%`;
    const [first, last] = [Math.floor(from * this.#wordCount) + 1, Math.ceil(to * this.#wordCount)];
    this.element.ariaValueNow = String(first);
    this.element.title = this.element.ariaValueText = `words ${first} to ${last} of ${this.#wordCount}`;
  }
}
