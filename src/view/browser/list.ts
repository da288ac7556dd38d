import type { PageData, SentenceView } from '../data.js';
import { counted, html } from './dom.js';
import { prose } from './figures.js';
import { crossingChange, OUTCOMES, passes, versusChange, type Filter } from './filter.js';
import type { Switches } from './scene.js';

/** As many words as a line of the list can show. */
const PREVIEW_WORDS = 10;

/** The side bar: the filters, and the sentences that pass them. */
export class SentenceList {
  readonly element: HTMLElement;
  readonly search = html('input', {
    type: 'search',
    placeholder: 'Words, id or number',
    dir: 'auto',
    'aria-label': 'Search',
  });
  readonly #outcome = html('select', { 'aria-label': 'Outcome' });
  readonly #rule = html('select', { 'aria-label': 'Rule' }, new Option('Any rule', ''));
  readonly #count = html('p', { class: 'count', role: 'status' });
  readonly #items = html('ul', { role: 'listbox', tabindex: 0, 'aria-label': 'Sentences' });
  #shown: readonly SentenceView[] = [];
  #current?: SentenceView;

  constructor(
    readonly data: PageData,
    readonly switches: Switches,
    readonly onSelect: (sentence: SentenceView | undefined) => void,
  ) {
    const hasLinks = data.sentences.some(({ links }) => links);
    for (const [value, { label, needsLinks = false, needsVersus }] of Object.entries(OUTCOMES)) {
      if (needsVersus && !data.names) continue;
      const option = new Option(needsLinks && !hasLinks ? `${label} (needs --align)` : label, value);
      option.disabled = needsLinks && !hasLinks;
      this.#outcome.add(option);
    }
    if (data.sentences.some(OUTCOMES.differs.holds)) this.#outcome.value = 'differs';
    const rules = new Set(
      data.sentences.flatMap(({ matches, versus }) =>
        [...matches, ...(versus?.changes ?? [])].map(({ rule }) => rule),
      ),
    );
    for (const rule of [...rules].sort()) this.#rule.add(new Option(rule, rule));

    const filters = html(
      'div',
      { class: 'filters', oninput: () => this.#applyFilter() },
      this.#outcome,
      this.#rule,
      this.search,
    );
    this.element = html(
      'nav',
      {},
      html('h1', { dir: 'auto' }, data.title),
      filters,
      this.#count,
      this.#items,
    );
    this.redraw();
  }

  get filter(): Filter {
    return { outcome: this.#outcome.value, rule: this.#rule.value, search: this.search.value.trim() };
  }

  get first(): SentenceView | undefined {
    return this.#shown[0];
  }

  focus(): void {
    this.#items.focus();
  }

  redraw(): void {
    const { filter, data } = this;
    this.#shown = data.sentences.filter((sentence) => passes(sentence, filter));
    const all = counted(data.sentences.length, 'sentence');
    this.#count.textContent =
      this.#shown.length === data.sentences.length ? all : `${this.#shown.length} of ${all}`;
    this.#items.replaceChildren(...this.#shown.map((sentence) => this.#item(sentence)));
    this.#markCurrent();
  }

  select(sentence: SentenceView | undefined): void {
    this.#current = sentence;
    this.#markCurrent();
    this.onSelect(sentence);
  }

  /** Goes up or down the sentences shown, stopping at either end. */
  step(distance: number): void {
    const place = this.#shown.findIndex((sentence) => sentence === this.#current) + distance;
    const next = this.#shown[Math.max(0, Math.min(this.#shown.length - 1, place))];
    if (next !== this.#current) this.select(next);
  }

  #applyFilter(): void {
    this.redraw();
    const { search } = this.filter;
    const numbered = this.#shown.find(({ number }) => String(number) === search);
    this.select(numbered ?? this.#shown.find((sentence) => sentence === this.#current) ?? this.first);
  }

  #item(sentence: SentenceView): HTMLElement {
    const { number, words, ownWords } = sentence;
    const change = sentence.versus ? versusChange(sentence) : crossingChange(sentence);
    const forms = words.slice(0, Math.min(ownWords, PREVIEW_WORDS)).map(({ form }) => form);
    const badge = { class: change > 0 ? 'worse' : 'better', title: 'change in crossings' };
    return html(
      'li',
      { id: `sentence-${number}`, role: 'option', onclick: () => this.select(sentence) },
      html('span', { class: 'number' }, String(number)),
      prose('preview', forms, this.switches),
      change !== 0 && html('span', badge, change > 0 ? `+${change}` : `−${-change}`),
    );
  }

  #markCurrent(): void {
    this.#items.querySelector('[aria-selected]')?.removeAttribute('aria-selected');
    const item = this.#items.querySelector(`#sentence-${this.#current?.number}`);
    item?.setAttribute('aria-selected', 'true');
    item?.scrollIntoView({ block: 'nearest' });
    this.#items.setAttribute('aria-activedescendant', item?.id ?? '');
  }
}
