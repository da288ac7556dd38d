import { hasArabicLetter } from '../../arabic/spelling.js';
import type { PageData, SentenceView } from '../data.js';
import { unpack } from '../packing.js';
import { wordsFound } from '../search.js';
import { panels, markSelected } from './panels.js';
import { html } from './dom.js';
import { figures } from './figures.js';
import { matchOf, OUTCOMES } from './filter.js';
import { keyHints, listenToKeys } from './keys.js';
import { SentenceList } from './list.js';
import { Scene, type Selected, type Switches } from './scene.js';
import { changedWords, type Comparison } from './versus-figure.js';
import { Viewport } from './viewport.js';

const data = unpack(document.getElementById('data')!.textContent!) as PageData;
const switches: Switches = {
  buckwalter: data.script === 'buckwalter',
  glosses: true,
  versus: false,
  list: true,
};
const heading = html('h2');
const viewport = new Viewport();
const dock = html('div', { id: 'panels' });
const list = new SentenceList(data, switches, open);
let current: SentenceView | undefined;
let scene: Scene | undefined;

const comparisonOf = (after: SentenceView | undefined): Comparison | undefined =>
  after?.versus && {
    name: data.names![1],
    before: after.versus.sentence,
    after,
    changes: after.versus.changes,
  };

function open(sentence: SentenceView | undefined): void {
  if (sentence) history.replaceState(null, '', `#${sentence.number}`);
  current = sentence;
  scene = sentence && openingScene(sentence);
  viewport.rewind();
  draw();
  viewport.reveal('.concerned');
}

/** Someone who filters by a rule, a word or a change wants to see it. */
function openingScene(own: SentenceView): Scene {
  const { filter } = list;
  const comparison = comparisonOf(own);
  const sentence = switches.versus && comparison ? comparison.before : own;
  const match = OUTCOMES[filter.outcome].needsVersus ? -1 : matchOf(sentence, filter);
  const found = wordsFound(own, filter.search);
  const changed = comparison && changedWords(comparison, switches.versus ? 'before' : 'after');
  return new Scene(sentence, switches, match < 0 ? {} : { match }, { found, changed });
}

function draw(): void {
  if (!scene) {
    heading.replaceChildren();
    dock.replaceChildren();
    viewport.overview.draw(undefined);
    return viewport.show(html('p', { class: 'empty' }, 'No sentence to show.'), []);
  }
  const { number, id } = scene.sentence;
  const hadFocus = dock.contains(document.activeElement);
  const name = data.names?.[Number(switches.versus)];
  heading.replaceChildren(`Sentence ${number}`, html('bdi', {}, [id, name].filter(Boolean).join(' · ')));
  dock.replaceChildren(...panels(scene, select));
  drawSelected(scene);
  if (hadFocus) dock.querySelector<HTMLElement>('[aria-pressed=true]')?.focus();
}

function drawSelected(shown: Scene): void {
  const { content, pictures } = figures(shown, comparisonOf(current));
  viewport.overview.draw(shown);
  viewport.show(content, pictures);
  markSelected(dock, shown.selected);
}

function select(selected: Selected): void {
  drawSelected((scene = new Scene(scene!.sentence, switches, selected, scene!.marks)));
  viewport.reveal('.concerned');
}

function goToClickedWord({ target }: MouseEvent): void {
  const word = target instanceof HTMLElement ? target.dataset.word : undefined;
  if (word !== undefined) viewport.centreOn((Number(word) + 0.5) / scene!.sentence.ownWords);
}

function switchFor(name: keyof Switches, label: string): HTMLElement {
  const onchange = (): void => {
    switches[name] = !switches[name];
    if (name === 'versus') scene = current && openingScene(current);
    list.redraw();
    draw();
  };
  const box = html('input', {
    id: name,
    type: 'checkbox',
    checked: switches[name],
    'data-keys': name[0],
    onchange,
  });
  return html('label', {}, box, label, html('kbd', {}, name[0]));
}

function openFromAddress(): void {
  list.select(data.sentences.find(({ number }) => location.hash === `#${number}`) ?? list.first);
}

const hasArabic = data.sentences.some(
  ({ words, links }) =>
    words.some(({ form }) => hasArabicLetter(form)) || links?.target.some(hasArabicLetter),
);
const hasGlosses = data.sentences.some(({ words }) => words.some(({ gloss }) => gloss));
const bar = html(
  'header',
  {},
  heading,
  data.names && switchFor('versus', 'Show versus'),
  hasArabic && switchFor('buckwalter', 'Buckwalter'),
  hasGlosses && switchFor('glosses', 'Glosses'),
  switchFor('list', 'List'),
  viewport.controls,
);

document.title = `${data.title} · tartib`;
list.element.append(keyHints());
document.body.append(list.element, html('main', {}, bar, viewport.overview.element, viewport.element, dock));
listenToKeys(list);
viewport.element.addEventListener('click', goToClickedWord);
window.addEventListener('hashchange', openFromAddress);
openFromAddress();
