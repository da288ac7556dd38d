import { hasArabicLetter } from '../../arabic/spelling.js';
import type { PageData, SentenceView } from '../data.js';
import { unpack } from '../packing.js';
import { choices, markChosen } from './choices.js';
import { html } from './dom.js';
import { figures } from './figures.js';
import { matchOf } from './filter.js';
import { keyHints, listenToKeys } from './keys.js';
import { SentenceList } from './list.js';
import { Scene, type Choice, type Switches } from './scene.js';

const data = unpack(document.getElementById('data')!.textContent!) as PageData;
const switches: Switches = { buckwalter: data.script === 'buckwalter', glosses: true };
const heading = html('h2');
const pictures = html('div', { id: 'figures' });
const dock = html('div', { id: 'choices' });
const list = new SentenceList(data, switches, open);
let scene: Scene | undefined;

function open(sentence: SentenceView | undefined): void {
  // Someone who filters by a rule wants to see that rule.
  const match = sentence ? matchOf(sentence, list.filter) : -1;
  if (sentence) history.replaceState(null, '', `#${sentence.number}`);
  pictures.replaceChildren();
  scene = sentence && new Scene(sentence, switches, match < 0 ? {} : { match });
  draw();
  if (match >= 0) revealHighlights();
}

function draw(): void {
  if (!scene) {
    heading.replaceChildren();
    dock.replaceChildren();
    return pictures.replaceChildren(html('p', { class: 'empty' }, 'No sentence to show.'));
  }
  const { number, id } = scene.sentence;
  const hadFocus = dock.contains(document.activeElement);
  heading.replaceChildren(`Sentence ${number}`, html('bdi', {}, id));
  dock.replaceChildren(...choices(scene, choose));
  drawChoice(scene);
  if (hadFocus) dock.querySelector<HTMLElement>('[aria-pressed=true]')?.focus();
}

/** Draws the figures anew, each scrolled as far as it was. */
function drawChoice(shown: Scene): void {
  const scrollers = (): Element[] => [...pictures.querySelectorAll('.scroller')];
  const scrolled = scrollers().map((scroller) => Math.abs(scroller.scrollLeft));
  pictures.replaceChildren(...html('div', {}, figures(shown)).children);
  scrollers().forEach((scroller, index) => {
    scroller.scrollLeft = (scrolled[index] ?? 0) * (scroller.matches('[dir=rtl]') ? -1 : 1);
  });
  markChosen(dock, shown.choice);
}

function choose(choice: Choice): void {
  drawChoice((scene = new Scene(scene!.sentence, switches, choice)));
  revealHighlights();
}

/** In a long sentence, scrolls each figure to the chosen rule, or to where the chosen order is not the best. */
function revealHighlights(): void {
  for (const scroller of pictures.querySelectorAll('.scroller')) {
    const frame = scroller.getBoundingClientRect();
    const boxes = [...scroller.querySelectorAll(scene?.match ? '.word.lit' : '.word.differs')].map((word) =>
      word.getBoundingClientRect(),
    );
    if (boxes.length === 0 || boxes.some(({ left, right }) => left >= frame.left && right <= frame.right))
      continue;
    scroller.scrollLeft += boxes[0].x - frame.x - frame.width / 2;
  }
}

function switchFor(name: keyof Switches, label: string): HTMLElement {
  const onchange = (): void => {
    switches[name] = !switches[name];
    list.redraw();
    draw();
  };
  const box = html('input', { id: name, type: 'checkbox', checked: switches[name], onchange });
  return html('label', {}, box, label, html('kbd', {}, name[0]));
}

function openFromAddress(): void {
  list.select(data.sentences.find(({ number }) => location.hash === `#${number}`) ?? data.sentences[0]);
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
  hasArabic && switchFor('buckwalter', 'Buckwalter'),
  hasGlosses && switchFor('glosses', 'Glosses'),
);

document.title = `${data.title} · tartib`;
list.element.append(keyHints());
document.body.append(list.element, html('main', {}, bar, pictures, dock));
listenToKeys(list);
window.addEventListener('hashchange', openFromAddress);
openFromAddress();
