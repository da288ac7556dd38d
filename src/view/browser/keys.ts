import { html } from './dom.js';
import type { SentenceList } from './list.js';

const LIST_STEPS: Readonly<Record<string, number>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};

const HINTS = [
  ['j k', 'sentence'],
  ['o', 'orders'],
  ['r', 'rules'],
  ['/', 'search'],
  ['+ − f', 'zoom'],
];

export const keyHints = (): HTMLElement =>
  html(
    'p',
    { class: 'keys' },
    HINTS.map(([keys, what]) =>
      html(
        'span',
        {},
        keys.split(' ').map((key) => html('kbd', {}, key)),
        what,
      ),
    ),
  );

function choose(row: Element | null | undefined): void {
  if (!(row instanceof HTMLElement)) return;
  row.focus();
  row.click();
}

function stepRows(row: Element, distance: number): void {
  const rows = [...row.parentElement!.children];
  choose(rows[Math.max(0, Math.min(rows.length - 1, rows.indexOf(row) + distance))]);
}

/** Goes to a panel's chosen row or, if the reader is in the panel already, to the next. */
function enterPanel(id: string, focused: Element): void {
  if (focused.matches(`#${id} button`))
    choose(focused.nextElementSibling ?? focused.parentElement!.firstElementChild);
  else choose(document.querySelector(`#${id} [tabindex="0"]`));
}

/** Letter keys go by their place on the keyboard where the layout is Arabic. */
function letterOf({ key, code }: KeyboardEvent): string {
  if (/^[-+=0a-z/]$/i.test(key)) return key.toLowerCase();
  return code === 'Slash' ? '/' : (/^Key(.)$/.exec(code)?.[1].toLowerCase() ?? '');
}

function actionFor(event: KeyboardEvent, list: SentenceList): (() => void) | undefined {
  const focused = event.target as Element;
  if (focused === list.search)
    return ['Enter', 'ArrowDown'].includes(event.key) ? () => list.focus() : undefined;
  if (focused.matches('select')) return undefined;

  const distance = LIST_STEPS[event.key];
  if (distance && focused.matches('[role=listbox]')) return () => list.step(distance);
  if (distance && focused.matches('.rows button')) return () => stepRows(focused, distance);
  const letters: Record<string, () => void> = {
    j: () => list.step(1),
    k: () => list.step(-1),
    o: () => enterPanel('orders', focused),
    r: () => enterPanel('rules', focused),
    '/': () => {
      if (!list.search.checkVisibility()) document.getElementById('list')!.click();
      list.search.select();
      list.search.focus();
    },
  };
  const letter = letterOf(event);
  const control = letter && document.querySelector<HTMLElement>(`[data-keys~="${letter}"]`);
  return control ? () => control.click() : letters[letter];
}

export function listenToKeys(list: SentenceList): void {
  document.addEventListener('keydown', (event) => {
    const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : actionFor(event, list);
    if (!action) return;
    event.preventDefault();
    action();
  });
}
