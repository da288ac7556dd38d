import { checkArray, checkLinks, checkNumber, checkOptions } from '../common/arguments.js';
import { TartibError, type Origin } from '../common/error.js';
import type { Alignment, Link } from '../tree/alignment.js';

/** One line of the format `order`. */
export function parseOrder(line: string, origin: Origin = {}): number[] {
  const order = (line.match(/\S+/g) ?? []).map((index) => {
    if (/^\d+$/.test(index)) return Number(index);
    const hint = /^\d+-\d+$/.test(index)
      ? 'this looks like the alignments'
      : 'write orders with --format order';
    throw new TartibError(`"${index.slice(0, 30)}" is not a word index; ${hint}`, origin);
  });
  const seen = new Set(order);
  const missing = order.findIndex((_, word) => !seen.has(word));
  if (missing < 0) return order;
  const hint = missing === 0 && seen.has(order.length) ? '; indices count from 0' : '';
  throw new TartibError(
    `an order holds each of 0 to ${order.length - 1} once, but this one lacks ${missing}${hint}`,
    origin,
  );
}

function misfit(alignment: Alignment, wordCount: number): string {
  if (alignment.every(([source, target]) => source > 0 && target > 0 && source <= wordCount)) {
    return 'the links may count from 1, where they must count from 0';
  }
  return alignment.every(([, target]) => target < wordCount)
    ? 'the links may be reversed: the reordered language must come first'
    : 'the aligner must get the text that was written with these orders, line for line';
}

/** Maps links on a reordered sentence back to its source order. They come sorted. */
export function restoreAlignment(
  alignment: Alignment,
  order: readonly number[],
  origin: Origin = {},
): Alignment {
  checkLinks(alignment, 'restoreAlignment: alignment');
  checkArray(order, 'restoreAlignment: order', 'an array of word indices', (index, name) =>
    checkNumber(index, name, { least: 0, whole: true }),
  );
  checkOptions(origin, 'restoreAlignment', ['file', 'line']);
  return restoreLinks(alignment, order, origin);
}

/** The same, for links and an order that a reader has checked. */
export function restoreLinks(alignment: Alignment, order: readonly number[], origin: Origin): Alignment {
  return alignment
    .map(([place, target]): Link => {
      if (order[place] !== undefined) return [order[place], target];
      throw new TartibError(
        `the link ${place}-${target} does not fit a sentence of ${order.length} words; ` +
          misfit(alignment, order.length),
        origin,
      );
    })
    .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}
