import { hasArabicLetter } from '../../arabic/spelling.js';
import { sourceOrder } from '../../common/arrays.js';
import type { MatchView, OrderView } from '../data.js';
import { movedWords } from '../moved.js';
import { classes, counted, html, percent, type Child } from './dom.js';
import { partClass, spelled, type Selected, type Scene } from './scene.js';

/** A part of more words than this is shown by its two ends. */
const LONGEST_PART = 4;
/** About as many words as fill a line. */
const LONGEST_ORDER = 20;

/** Each word is isolated, so that a run of Latin words or numbers stands in the order listed. */
function wordSpan({ sentence, switches, rightToLeft }: Scene, word: number, className?: string): Child {
  const text = spelled(sentence.words[word].form, switches);
  const isRtl = hasArabicLetter(text) || (rightToLeft && !/[a-z\d]/i.test(text));
  return [html('bdi', { class: className, dir: isRtl ? 'rtl' : 'ltr' }, text), ' '];
}

const words = ({ rightToLeft }: Scene, content: Child): HTMLElement =>
  html('span', { class: 'words', lang: rightToLeft && 'ar' }, content);

const why = (...content: Child[]): HTMLElement =>
  html('span', { class: 'why' }, html('bdi', { dir: 'ltr' }, content));

function chance(probability: number): HTMLElement {
  const element = html('span', { class: 'chance', dir: 'ltr' }, percent(probability));
  element.style.setProperty('--share', `${100 * probability}%`);
  return element;
}

/** Each rule once, with the number of times that it applies. */
function ruleNames({ sentence }: Scene, { matches }: OrderView): string {
  const counts = new Map<string, number>();
  for (const { rule } of matches.map((match) => sentence.matches[match]))
    counts.set(rule, (counts.get(rule) ?? 0) + 1);
  return [...counts].map(([rule, count]) => (count > 1 ? `${rule} ×${count}` : rule)).join(', ');
}

/** In a long sentence, the later orders show only where they differ from the first. */
function orderWords(scene: Scene, { order }: OrderView): Child {
  const { orders, ownWords } = scene.sentence;
  const best = orders[0].order;
  const moved = movedWords(order, ownWords);
  const isShown = (place: number): boolean =>
    order === best ||
    order.length <= LONGEST_ORDER ||
    [-2, -1, 0, 1, 2].some((step) => order[place + step] !== best[place + step]);
  return order.map((word, place) => {
    if (isShown(place)) return wordSpan(scene, word, moved.has(word) ? partClass(0) : undefined);
    return (place === 0 || isShown(place - 1)) && '… ';
  });
}

function orderRow(scene: Scene, shown: OrderView): Child {
  const { probability, isSource, crossings } = shown;
  const notes = [
    isSource ? 'source order' : ruleNames(scene, shown),
    crossings !== undefined && counted(crossings, 'crossing'),
  ];
  return [
    chance(probability),
    words(scene, orderWords(scene, shown)),
    why(notes.filter(Boolean).join(' · ')),
  ];
}

function matchRow(scene: Scene, { rule, probability, parts, order }: MatchView): Child {
  const shownParts = parts.map(({ name, start, end }, part) => {
    const at = (offset: number): Child => wordSpan(scene, start + offset);
    const length = end - start;
    const shown =
      length > LONGEST_PART ? [at(0), '… ', at(length - 2), at(length - 1)] : sourceOrder(length).map(at);
    return html('span', { class: classes('part', partClass(part)), title: name }, shown);
  });
  const note = order === 0 ? ' · in the best order' : order === undefined ? ' · not in the lattice' : '';
  return [chance(probability), words(scene, shownParts), why(html('b', {}, rule), note)];
}

function panel(id: string, title: string, rows: readonly HTMLElement[], whenEmpty: string): HTMLElement {
  const list =
    rows.length > 0 ? html('div', { class: 'rows' }, rows) : html('p', { class: 'empty' }, whenEmpty);
  return html('section', { id }, html('header', {}, html('h3', {}, title)), list);
}

/** The orders and the rules to choose from. */
export function panels(scene: Scene, select: (selected: Selected) => void): HTMLElement[] {
  const { orders, matches } = scene.sentence;
  const button = ({ order, match }: Selected, content: Child): HTMLElement => {
    const attributes = { 'data-order': order, 'data-match': match, onclick: () => select({ order, match }) };
    return html('button', { type: 'button', dir: scene.rightToLeft ? 'rtl' : 'ltr', ...attributes }, content);
  };
  const orderButtons = [...orders.entries()]
    .filter(([, { rank, isSource }]) => rank ?? isSource)
    .map(([order, shown]) => button({ order }, orderRow(scene, shown)));

  const startOf = ({ parts }: MatchView): number => Math.min(...parts.map(({ start }) => start));
  const standing = ({ order }: MatchView): number => (order === undefined ? 2 : Math.min(order, 1));
  const matchButtons = [...matches.entries()]
    .sort(
      ([, a], [, b]) => standing(a) - standing(b) || startOf(a) - startOf(b) || b.probability - a.probability,
    )
    .map(([match, shown]) => button({ match }, matchRow(scene, shown)));

  return [
    panel('orders', 'Most probable orders', orderButtons, ''),
    panel('rules', 'Rules', matchButtons, 'No rule matches this sentence.'),
  ];
}

/** Marks the chosen row. A tab stop in each panel is enough, since the arrow keys move within it. */
export function markSelected(container: HTMLElement, { order = 0, match }: Selected): void {
  const chosen = match === undefined ? `[data-order="${order}"]` : `[data-match="${match}"]`;
  for (const rows of container.querySelectorAll('.rows')) {
    const stop = rows.querySelector(chosen) ?? rows.firstElementChild;
    for (const row of rows.querySelectorAll('button')) {
      row.ariaPressed = String(row.matches(chosen));
      row.tabIndex = row === stop ? 0 : -1;
    }
  }
}
