import { html, type Child } from './dom.js';
import type { Picture } from './figures.js';
import { Overview } from './overview.js';
import { clamp, Pane } from './pane.js';

/** Each figure takes the scale that fits its frame, within these bounds. */
type Zoom = readonly [least: number, most: number];

/** At first, figures shrink only as far as their smallest labels can be read. */
const READABLE: Zoom = [0.8, 1];
const FIT: Zoom = [0, 1];
const STEPS = [0.2, 0.3, 0.4, 0.5, 0.65, 0.8, 1, 1.25, 1.5, 2];

/** The figures of one sentence, which zoom and scroll together, and the controls for that. */
export class Viewport {
  readonly element = html('div', { id: 'figures' });
  readonly overview = new Overview((place) => this.centreOn(place));
  readonly controls: HTMLElement;
  readonly #level: HTMLElement;
  readonly #fit: HTMLElement;
  #panes: Pane[] = [];
  #zoom = READABLE;
  /** The place in the sentence that stays in view through zooming and redrawing. */
  #focus = 0;

  constructor() {
    const button = (label: string, keys: string, text: string, onclick: () => void): HTMLElement => {
      const title = `${label} (${keys[0]})`;
      return html('button', { type: 'button', 'aria-label': label, title, 'data-keys': keys, onclick }, text);
    };
    this.#level = button('Full size', '0', '', () => this.#setZoom([1, 1]));
    this.#fit = button('Fit to width', 'f', 'Fit', () => this.#setZoom(this.#zoom === FIT ? READABLE : FIT));
    this.controls = html(
      'div',
      { id: 'zoom', role: 'group', 'aria-label': 'Zoom' },
      button('Zoom out', '-', '−', () => this.#step(-1)),
      this.#level,
      button('Zoom in', '+ =', '+', () => this.#step(1)),
      this.#fit,
    );
    this.element.addEventListener('scroll', ({ target }) => this.#onScroll(target), { capture: true });
    this.element.addEventListener('click', (event) => this.#zoomInOn(event));
    let width = 0;
    new ResizeObserver(([{ contentRect }]) => {
      if (contentRect.width !== width && width !== 0) this.#layOut();
      width = contentRect.width;
    }).observe(this.element);
  }

  /** Replaces the figures, and stays at the same place in the sentence. */
  show(content: Child, pictures: readonly Picture[]): void {
    const { scrollTop } = this.element;
    this.#panes = pictures.map((picture) => new Pane(picture));
    // Sized before they are put in, so that the browser sets their text only once.
    this.#resize();
    this.element.replaceChildren(...html('div', {}, content).children);
    this.#layOut();
    this.element.scrollTop = scrollTop;
  }

  /** The next figures are shown from the sentence's start. */
  rewind(): void {
    this.#focus = 0;
  }

  centreOn(place: number): void {
    this.#widest?.centreOn(place);
    if (this.#widest) this.#follow(this.#widest);
  }

  /** Scrolls every figure to these words, and the page to the nearest of them if none is on the screen. */
  reveal(selector: string): void {
    const frame = this.element.getBoundingClientRect();
    const distances = [...this.element.querySelectorAll(`.scroller ${selector}`)].map((word) => {
      const { top, bottom, height } = word.getBoundingClientRect();
      if (top < frame.top) return top - frame.top - 2 * height;
      return bottom > frame.bottom ? bottom - frame.bottom + 2 * height : 0;
    });
    if (distances.length === 0) return;
    this.element.scrollTop += distances.reduce((a, b) => (Math.abs(b) < Math.abs(a) ? b : a));
    for (const pane of this.#panes) pane.reveal(selector);
    this.#focus = this.#widest!.focus;
    this.overview.showWindow(this.#widest!.visible);
  }

  /** The figure that shows the fewest words at a time. */
  get #widest(): Pane | undefined {
    return this.#panes.toSorted((a, b) => b.width - a.width)[0];
  }

  get #scale(): number {
    return Math.min(this.#zoom[1], ...this.#panes.map(({ scale }) => scale));
  }

  #step(direction: 1 | -1): void {
    const now = this.#scale;
    const next =
      direction > 0 ? STEPS.find((step) => step > now + 0.01) : STEPS.findLast((step) => step < now - 0.01);
    if (next) this.#setZoom([next, next]);
  }

  /** A click on a figure that is too small to read brings that part of it up. */
  #zoomInOn({ target, clientX }: MouseEvent): void {
    const pane = this.#panes.find(({ element }) => element.firstElementChild!.contains(target as Node));
    if (!pane || this.#scale >= READABLE[0]) return;
    const place = pane.placeUnder(clientX);
    this.#setZoom(READABLE);
    this.centreOn(place);
    pane.element.scrollIntoView({ block: 'nearest' });
  }

  #setZoom(zoom: Zoom): void {
    this.#zoom = zoom;
    this.#layOut();
  }

  #resize(): void {
    const { paddingLeft, paddingRight } = getComputedStyle(this.element);
    const width = this.element.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
    for (const pane of this.#panes) pane.resize(clamp(pane.scaleToFit(width), ...this.#zoom));
  }

  #layOut(): void {
    this.#resize();
    for (const pane of this.#panes) pane.focus = this.#focus;
    this.#level.textContent = `${Math.round(100 * this.#scale)}%`;
    this.element.classList.toggle('small', this.#scale < READABLE[0]);
    this.#fit.ariaPressed = String(this.#zoom === FIT);
    this.overview.showWindow(this.#widest?.visible ?? [0, 1]);
  }

  #onScroll(target: EventTarget | null): void {
    const pane = this.#panes.find(({ element }) => element === target);
    if (pane?.wasScrolled) this.#follow(pane);
  }

  #follow(leader: Pane): void {
    leader.settle();
    this.#focus = leader.focus;
    for (const pane of this.#panes) if (pane !== leader) pane.focus = this.#focus;
    this.overview.showWindow(this.#widest!.visible);
  }
}
