import { sourceOrder } from '../../common/arrays.js';
import { targetPositions } from '../../tree/alignment.js';
import type { LinksView } from '../data.js';
import { classes } from './dom.js';
import { Figure, labelHeight, labelWidth, middles, offsets, textWidth, WORD_HEIGHT } from './figure.js';
import { readsRightToLeft, spelled, type Label, type Scene } from './scene.js';

const WORD_GAP = 4;
export const MOVES_GAP = 40;
const LINKS_GAP = 76;
const HEADING_WIDTH = 48;

/** A row of words that has been drawn. */
interface Row {
  /** By word, where it stands. */
  readonly xs: ReadonlyMap<number, number>;
  readonly top: number;
  readonly bottom: number;
}

/** Draws rows of words one under another. With `evenly`, short rows are spread to the width of the longest. */
export function drawRows(
  figure: Figure,
  rows: readonly (readonly [heading: string, labels: readonly Label[], order: readonly number[]])[],
  { gap, evenly }: { readonly gap: number; readonly evenly?: boolean },
): Row[] {
  const widths = rows.map(([, labels, order]) => order.map((word) => labelWidth(labels[word]) + WORD_GAP));
  const totals = widths.map((row) => offsets(row)[row.length]);
  let top = -gap;
  return rows.map(([heading, labels, order], index) => {
    top += gap;
    const y = top + WORD_HEIGHT / 2;
    const slack = evenly ? (Math.max(...totals) - totals[index]) / order.length : 0;
    const bounds = offsets(
      widths[index].map((width) => width + slack),
      HEADING_WIDTH,
    );
    const xs = middles(bounds);
    if (index === 0) figure.columns = bounds;
    figure.note('under', heading, [textWidth(heading, 'note') / 2, y]);
    order.forEach((word, place) => figure.word(labels[word], [xs[place], y]));
    return {
      xs: new Map(order.map((word, place) => [word, xs[place]])),
      top,
      bottom: (top += labelHeight(labels)),
    };
  });
}

export function connect(
  figure: Figure,
  className: string,
  upper: Row,
  from: number,
  lower: Row,
  to: number,
): void {
  const [fromX, toX] = [upper.xs.get(from), lower.xs.get(to)];
  // A rule may have deleted the word.
  if (fromX === undefined || toX === undefined) return;
  figure.connector(className, [fromX, upper.bottom + 2], [toX, lower.top - 1]);
}

const labelsOf = (scene: Scene): Label[] => scene.sentence.words.map((_, word) => scene.label(word));

/** The source order above the chosen one. */
export function movesFigure(scene: Scene): Figure {
  const figure = new Figure(scene.rightToLeft);
  const labels = labelsOf(scene);
  const source = sourceOrder(scene.sentence.ownWords);
  const [before, after] = drawRows(
    figure,
    [
      ['before', labels, source],
      ['after', labels, scene.order.order],
    ],
    { gap: MOVES_GAP },
  );
  for (const word of source)
    connect(figure, classes('move', scene.highlight(word)), before, word, after, word);
  return figure;
}

/** The words that stand the other way round to some word than their translations do. */
const crossingWords = (order: readonly number[], positions: readonly number[]): number[] =>
  order.filter((word, place) =>
    order.some((other, otherPlace) => (place - otherPlace) * (positions[word] - positions[other]) < 0),
  );

/** The target sentence between the source order and the chosen one. */
export function linksFigure(scene: Scene, { alignment, target }: LinksView): Figure {
  const { sentence, switches } = scene;
  // Lines show crossings only if all rows run one way. Arabic keeps its own.
  const figure = new Figure(scene.rightToLeft || readsRightToLeft(target, switches));
  const labels = labelsOf(scene);
  const targetLabels = target.map((form) => ({
    text: spelled(form, switches),
    notes: [],
    className: 'target',
  }));
  const source = sourceOrder(sentence.ownWords);
  const [before, middle, after] = drawRows(
    figure,
    [
      ['before', labels, source],
      ['target', targetLabels, sourceOrder(target.length)],
      ['after', labels, scene.order.order],
    ],
    { gap: LINKS_GAP, evenly: true },
  );
  const positions = targetPositions(alignment, sentence.words.length);
  const [crossedBefore, crossedAfter] = [source, scene.order.order].map((order) =>
    crossingWords(order, positions),
  );
  for (const [word, to] of alignment) {
    connect(
      figure,
      classes('link before', crossedBefore.includes(word) && 'crossing'),
      before,
      word,
      middle,
      to,
    );
    connect(
      figure,
      classes('link after', crossedAfter.includes(word) && 'crossing'),
      middle,
      to,
      after,
      word,
    );
  }
  return figure;
}
