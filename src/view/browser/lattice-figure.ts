import type { Edge } from '../../lattice/lattice.js';
import { sourceOrder } from '../../common/arrays.js';
import { followPath } from '../../lattice/paths.js';
import { layOutLattice } from '../lanes.js';
import { classes, percent, svg } from './dom.js';
import { Figure, labelHeight, labelWidth, offsets, WORD_HEIGHT, type Point, type Stroke } from './figure.js';
import type { Scene } from './scene.js';

/** The room that an edge takes to change lanes, and the gap beside a node where none does. */
const BEND = 24;
const GAP = 6;
const LANE_GAP = 12;

/** By edge, the probability of all the paths through it. */
function traffic(edges: readonly Edge[]): number[] {
  const arriving = new Map([[0, 1]]);
  return edges.map(({ from, to, probability }) => {
    const share = arriving.get(from)! * probability;
    arriving.set(to, (arriving.get(to) ?? 0) + share);
    return share;
  });
}

function bend([fromX, fromY]: Point, [toX, toY]: Point): Stroke {
  const x = (fromX + toX) / 2;
  return ['C', [x, fromY], [x, toY], [toX, toY]];
}

export function latticeFigure(scene: Scene): Figure {
  const { lattice, orders, ownWords, words } = scene.sentence;
  const [best, source, chosen] = [orders[0].order, sourceOrder(ownWords), scene.order.order].map(
    (order) => followPath(lattice, order) ?? [],
  );
  const { columns, nodeLanes, edgeLanes } = layOutLattice(lattice, [best, source]);
  const labels = words.map((_, word) => scene.label(word));
  const labelWidths = labels.map(labelWidth);

  // A column has room for its widest word, and for bends where some edge changes lanes.
  const slots = Array.from({ length: columns[lattice.goal] }, () => ({ before: GAP, word: 0, after: GAP }));
  for (const [edge, lane] of edgeLanes) {
    const slot = slots[columns[edge.from]];
    slot.word = Math.max(slot.word, labelWidths[edge.word]);
    if (lane !== nodeLanes.get(edge.from)) slot.before = BEND;
    if (lane !== nodeLanes.get(edge.to)) slots[columns[edge.to] - 1].after = BEND;
  }
  const xs = offsets(slots.map(({ before, word, after }) => before + word + after));
  const laneHeight = labelHeight(labels) + LANE_GAP * (scene.hasGlosses ? 1.5 : 1);
  const pointOf = (node: number): Point => [xs[columns[node]], laneHeight * nodeLanes.get(node)!];

  const figure = new Figure(scene.rightToLeft);
  figure.columns = xs;
  const isPruned = scene.match !== undefined && scene.match.order === undefined;
  const shares = traffic(lattice.edges);
  lattice.edges.forEach((edge, index) => {
    const [from, to, y] = [pointOf(edge.from), pointOf(edge.to), laneHeight * edgeLanes.get(edge)!];
    const slot = slots[columns[edge.from]];
    const [enter, leave]: Point[] = [
      [from[0] + slot.before, y],
      [to[0] - slots[columns[edge.to] - 1].after, y],
    ];
    const strokes: Stroke[] = [['M', from], bend(from, enter), ['L', leave], bend(leave, to)];
    const width = 1 + 4 * shares[index];
    const isChosen = !isPruned && chosen.includes(edge);

    if (isChosen) figure.path('halo', ...strokes).style.strokeWidth = `${width + 7}px`;
    figure.path(classes('edge', best.includes(edge) && 'best'), ...strokes).style.strokeWidth = `${width}px`;
    if (source.includes(edge)) figure.path('source', ...strokes);

    const { text, notes, className } = labels[edge.word];
    const x = enter[0] + slot.word / 2;
    const label = { text, notes: [], className: isChosen ? classes('chosen', className) : 'aside' };
    const word = figure.word(label, [x, y - WORD_HEIGHT / 2 - 4]);
    word.append(svg('title', {}, `${percent(shares[index])} of the probability passes here`));
    if (notes[0]) figure.note('under', notes[0], [x, y + 17]);
  });
  for (const node of nodeLanes.keys()) figure.dot('node', pointOf(node));
  return figure;
}
