import { describeChange } from '../../author/diff/wording.js';
import { counted, html, type Child } from './dom.js';
import type { Figure } from './figure.js';
import { latticeFigure } from './lattice-figure.js';
import { linksFigure, movesFigure } from './order-figures.js';
import { partClass, readsRightToLeft, spelled, type Scene, type Switches } from './scene.js';
import { treeFigure } from './tree-figure.js';
import { versusFigure, type Comparison } from './versus-figure.js';

const key = (className: string, text: string): HTMLElement =>
  html('span', { class: `key ${className}` }, text);

/** A figure, and the element in which it scrolls sideways. */
export interface Picture {
  readonly figure: Figure;
  readonly scroller: HTMLElement;
}

interface Section extends Picture {
  readonly element: HTMLElement;
}

function section(id: string, title: string, caption: Child, figure: Figure): Section {
  const dir = figure.rightToLeft ? 'rtl' : 'ltr';
  const attributes = { class: 'scroller', dir, tabindex: 0, role: 'group', 'aria-label': title };
  const scroller = html('div', attributes, figure.toElement(title));
  const element = html('section', { id }, html('header', {}, html('h3', {}, title), caption), scroller);
  return { figure, scroller, element };
}

/** Words as running text. */
export function prose(className: string, forms: readonly string[], switches: Switches): HTMLElement {
  const rightToLeft = readsRightToLeft(forms, switches);
  const attributes = { class: className, dir: rightToLeft ? 'rtl' : 'ltr', lang: rightToLeft && 'ar' };
  return html('p', attributes, spelled(forms.join(' '), switches));
}

/** The whole sentence as text, lit like the figures. */
function sentenceText(scene: Scene): HTMLElement {
  const forms = scene.forms.slice(0, scene.sentence.ownWords);
  const element = prose('sentence', forms, scene.switches);
  element.replaceChildren(
    ...forms.flatMap((_, word) => {
      const { text, className } = scene.label(word);
      const span = html('span', { class: className, 'data-word': word }, text);
      return word === 0 ? [span] : [' ', span];
    }),
  );
  return element;
}

function versusSection(scene: Scene, comparison: Comparison | undefined): Section | undefined {
  if (!comparison) return undefined;
  const { name, changes } = comparison;
  const notes = changes.length > 0 ? changes.map(describeChange) : ['the same best order'];
  const caption = notes.map((note) => html('span', {}, note));
  return section('comparison', `Versus ${name}`, caption, versusFigure(scene, comparison));
}

function linksSection(scene: Scene): Section | undefined {
  const { links } = scene.sentence;
  if (!links) return undefined;
  const figure = linksFigure(scene, links);
  const summary = `${counted(links.crossings, 'crossing')} before, ${scene.order.crossings} after`;
  const caption = [
    html('span', {}, summary),
    key('crossing', 'crosses another link'),
    figure.rightToLeft && html('span', {}, 'all rows run right to left'),
  ];
  return section('links', 'Links', caption, figure);
}

/** A sentence's text and all its pictures. */
export function figures(scene: Scene, comparison?: Comparison): { content: Child; pictures: Picture[] } {
  const { sentence, switches } = scene;
  const { ownWords, lattice, links, translation, paths, constituents } = sentence;
  if (ownWords === 0)
    return { content: html('p', { class: 'empty' }, 'This sentence has no words.'), pictures: [] };
  const isParsed = constituents !== undefined || sentence.words.some(({ head }) => head !== undefined);
  const size = `${counted(paths, 'path')}, ${(lattice.edges.length / ownWords).toFixed(1)} edges a word`;
  const legend = [key('best', 'best path'), key('source', 'source order'), key('halo', 'chosen')];
  const names = scene.match?.parts.map(({ name }) => name) ?? ['moved'];
  const moved = names.map((name, part) => key(partClass(part), name));
  const sections = [
    versusSection(scene, comparison),
    section('moves', 'Before and after', moved, movesFigure(scene)),
    section('lattice', 'Lattice', [html('span', {}, size), legend], latticeFigure(scene)),
    section('tree', isParsed ? 'Tree' : 'Words', undefined, treeFigure(scene)),
    linksSection(scene),
  ].filter((shown) => shown !== undefined);
  const content = [
    sentenceText(scene),
    links?.hasText
      ? prose('translation', links.target, switches)
      : translation && html('p', { class: 'translation', dir: 'auto' }, translation),
    sections.map(({ element }) => element),
  ];
  return { content, pictures: sections };
}
