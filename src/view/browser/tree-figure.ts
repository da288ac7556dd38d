import type { Span } from '../../tree/sentence.js';
import type { ConstituentView, WordView } from '../data.js';
import { stack } from '../lanes.js';
import { classes, percent } from './dom.js';
import {
  Figure,
  labelHeight,
  labelWidth,
  middles,
  offsets,
  textWidth,
  WORD_HEIGHT,
  type Point,
  type Stroke,
} from './figure.js';
import type { Scene } from './scene.js';

const WORD_GAP = 10;
const LEVEL_HEIGHT = 18;
const PHRASE_HEIGHT = 30;
const BRACKET_HEIGHT = 17;
const CORNER = 7;
/** Where the tree ends, just above the words. */
const FOOT = -WORD_HEIGHT / 2;

/** Each arc stands one level above the highest that it spans. */
function arcLevels(arcs: readonly Span[]): number[] {
  const levels: number[] = [];
  const length = (arc: number): number => arcs[arc].end - arcs[arc].start;
  for (const arc of [...arcs.keys()].sort((a, b) => length(a) - length(b))) {
    const { start, end } = arcs[arc];
    const below = levels.filter((_, other) => arcs[other].start < end && start < arcs[other].end);
    levels[arc] = 1 + Math.max(0, ...below);
  }
  return levels;
}

function drawArcs(figure: Figure, words: readonly WordView[], xs: readonly number[]): void {
  const arcs = words.map(({ head = -1 }, word) =>
    head < 0 ? { start: 0, end: 0 } : { start: Math.min(head, word), end: Math.max(head, word) },
  );
  const levels = arcLevels(arcs);
  const highest = Math.max(...levels);
  words.forEach(({ head, label = '' }, word) => {
    if (head === undefined) return;
    const x = xs[word];
    const y = FOOT - 4 - LEVEL_HEIGHT * (head < 0 ? highest + 1 : levels[word]);
    figure.path('arrow', ['M', [x, FOOT]], ['L', [x - 3, FOOT - 6], [x + 3, FOOT - 6]]);
    if (head < 0) {
      figure.path('arc', ['M', [x, y]], ['L', [x, FOOT - 5]]);
      return figure.note('relation', label, [x, y]);
    }
    const side = Math.sign(word - head);
    const [from, turn] = [xs[head] + 6 * side, CORNER * side];
    figure.path(
      'arc',
      ['M', [from, FOOT]],
      ['L', [from, y + CORNER]],
      ['Q', [from, y], [from + turn, y]],
      ['L', [x - turn, y]],
      ['Q', [x, y], [x, y + CORNER]],
      ['L', [x, FOOT - 5]],
    );
    // Beside the dependent, where it can be seen however far away the head is.
    const inset = Math.min(Math.abs(x - from) / 2, textWidth(label, 'note') / 2 + 16);
    figure.note('relation', label, [x - side * inset, y]);
  });
}

/** Draws a phrase over its children, and gives the point to which its parent connects. */
function drawPhrase(figure: Figure, label: string, children: readonly Point[]): Point {
  const [first, last] = [children[0][0], children[children.length - 1][0]];
  const x = (first + last) / 2;
  const bar = Math.min(...children.map(([, y]) => y)) - 8;
  const drops = children.flatMap((child): Stroke[] => [
    ['M', [child[0], bar]],
    ['L', child],
  ]);
  figure.path('arc', ['M', [x, bar - 6]], ['L', [x, bar]], ['M', [first, bar]], ['L', [last, bar]], ...drops);
  figure.note('relation', label, [x, bar - PHRASE_HEIGHT / 2 + 2]);
  return [x, bar + 9 - PHRASE_HEIGHT];
}

function drawPhrases(figure: Figure, constituents: readonly ConstituentView[], xs: readonly number[]): void {
  const tops: Point[] = [];
  for (const { label, start, childCount } of constituents)
    tops.push(childCount === 0 ? [xs[start], FOOT] : drawPhrase(figure, label, tops.splice(-childCount)));
}

/** Brackets each span that a rule would take for a subject, with its probability. */
function drawCandidates(figure: Figure, scene: Scene, bounds: readonly number[], top: number): void {
  const candidates = new Map<string, Span & { probability: number; isChosen: boolean }>();
  scene.sentence.matches.forEach((match, index) => {
    const isChosen = scene.match ? match === scene.match : scene.order.matches.includes(index);
    for (const { name, fuzzy, start, end } of match.parts) {
      if (!fuzzy && name !== 'subject') continue;
      const known = candidates.get(`${start}-${end}`);
      const probability = Math.max(match.probability, known?.probability ?? 0);
      candidates.set(`${start}-${end}`, { start, end, probability, isChosen: isChosen || !!known?.isChosen });
    }
  });
  const spans = [...candidates.values()];
  stack(spans).forEach((lane, index) => {
    const { start, end, probability, isChosen } = spans[index];
    const [from, to, y] = [bounds[start] + 3, bounds[end] - 3, top + BRACKET_HEIGHT * (lane + 0.8)];
    const className = classes('candidate', isChosen && 'chosen');
    figure.path(className, ['M', [from, y - 6]], ['L', [from, y], [to, y], [to, y - 6]]);
    const full = `subject ${percent(probability)}`;
    const text = textWidth(full, 'note') + 12 < to - from ? full : percent(probability);
    figure.note(className, text, [Math.max((from + to) / 2, to - textWidth(text, 'note') / 2 - 10), y]);
  });
}

export function treeFigure(scene: Scene): Figure {
  const { constituents, ownWords } = scene.sentence;
  const words = scene.sentence.words.slice(0, ownWords);
  const labels = words.map(({ pos }, word) => {
    const label = scene.label(word);
    return { ...label, notes: [...label.notes, pos] };
  });
  const widths = labels.map((label) => labelWidth(label) + WORD_GAP);
  // An arc between neighbours needs room for its relation.
  words.forEach(({ head = -1, label = '' }, word) => {
    if (head < 0 || Math.abs(head - word) > 1) return;
    const lacking = textWidth(label, 'note') + 26 - (widths[word] + widths[head]) / 2;
    for (const end of [word, head]) widths[end] += Math.max(0, lacking);
  });
  const bounds = offsets(widths);
  const xs = middles(bounds);

  const figure = new Figure(scene.rightToLeft);
  figure.columns = bounds;
  if (constituents) drawPhrases(figure, constituents, xs);
  else drawArcs(figure, words, xs);
  labels.forEach((label, word) => figure.word(label, [xs[word], 0]));
  drawCandidates(figure, scene, bounds, FOOT + labelHeight(labels));
  return figure;
}
