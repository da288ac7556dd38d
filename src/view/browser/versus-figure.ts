import type { Change } from '../../author/diff/diff.js';
import { sourceOrder } from '../../common/arrays.js';
import type { SentenceView } from '../data.js';
import { classes } from './dom.js';
import { Figure } from './figure.js';
import { connect, drawRows, MOVES_GAP } from './order-figures.js';
import { partClass, Scene, type Label } from './scene.js';

/** One sentence under the grammar or model compared with, and under the page's own. */
export interface Comparison {
  /** Of the one compared with. */
  readonly name: string;
  readonly before: SentenceView;
  readonly after: SentenceView;
  readonly changes: readonly Change[];
}

const CHANGED = partClass(2);

/** The words in the stretches that differ. */
export const changedWords = (comparison: Comparison, side: 'before' | 'after'): Set<number> =>
  new Set(
    comparison.changes.flatMap(({ [side]: { start, end } }) =>
      comparison[side].orders[0].order.slice(start, end),
    ),
  );

/** The two best orders, one above the other. */
export function versusFigure(scene: Scene, comparison: Comparison): Figure {
  const figure = new Figure(scene.rightToLeft);
  const row = (heading: string, side: 'before' | 'after'): [string, Label[], readonly number[]] => {
    const sentence = comparison[side];
    const [plain, changed] = [new Scene(sentence, scene.switches), changedWords(comparison, side)];
    const labels = sentence.words.map((_, word) => ({
      ...plain.label(word),
      className: classes(changed.has(word) && CHANGED, scene.concerns(word) && 'concerned'),
    }));
    return [heading, labels, sentence.orders[0].order];
  };
  const [upper, lower] = drawRows(figure, [row('versus', 'before'), row('own', 'after')], { gap: MOVES_GAP });
  const changed = changedWords(comparison, 'after');
  for (const word of sourceOrder(comparison.after.ownWords))
    connect(figure, classes('move', changed.has(word) && CHANGED), upper, word, lower, word);
  return figure;
}
