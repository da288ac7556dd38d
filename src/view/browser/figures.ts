import { counted, html, type Child } from './dom.js';
import type { Figure } from './figure.js';
import { latticeFigure } from './lattice-figure.js';
import { linksFigure, movesFigure } from './order-figures.js';
import { partClass, readsRightToLeft, spelled, type Scene, type Switches } from './scene.js';
import { treeFigure } from './tree-figure.js';

const key = (className: string, text: string): HTMLElement =>
  html('span', { class: `key ${className}` }, text);

function section(id: string, title: string, caption: Child, figure: Figure): HTMLElement {
  // A long sentence scrolls sideways at full size, from where it starts.
  const scroller = {
    class: 'scroller',
    dir: figure.rightToLeft ? 'rtl' : 'ltr',
    tabindex: 0,
    role: 'group',
    'aria-label': title,
  };
  return html(
    'section',
    { id },
    html('header', {}, html('h3', {}, title), caption),
    html('div', scroller, figure.toElement(title)),
  );
}

/** Words as running text. */
export function prose(className: string, forms: readonly string[], switches: Switches): HTMLElement {
  const rightToLeft = readsRightToLeft(forms, switches);
  const attributes = { class: className, dir: rightToLeft ? 'rtl' : 'ltr', lang: rightToLeft && 'ar' };
  return html('p', attributes, spelled(forms.join(' '), switches));
}

function linksSection(scene: Scene): HTMLElement | undefined {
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
export function figures(scene: Scene): Child {
  const { sentence, switches } = scene;
  const { ownWords, lattice, links, translation, paths } = sentence;
  if (ownWords === 0) return html('p', { class: 'empty' }, 'This sentence has no words.');
  const isParsed = sentence.root !== undefined || sentence.words.some(({ head }) => head !== undefined);
  const size = `${counted(paths, 'path')}, ${(lattice.edges.length / ownWords).toFixed(1)} edges a word`;
  const legend = [key('best', 'best path'), key('source', 'source order'), key('halo', 'chosen')];
  const names = scene.match?.parts.map(({ name }) => name) ?? ['moved'];
  const moved = names.map((name, part) => key(partClass(part), name));
  return [
    prose('sentence', scene.forms.slice(0, ownWords), switches),
    links?.hasText
      ? prose('translation', links.target, switches)
      : translation && html('p', { class: 'translation', dir: 'auto' }, translation),
    section('moves', 'Before and after', moved, movesFigure(scene)),
    section('lattice', 'Lattice', [html('span', {}, size), legend], latticeFigure(scene)),
    section('tree', isParsed ? 'Tree' : 'Words', undefined, treeFigure(scene)),
    linksSection(scene),
  ];
}
