import type { Edge, Path } from '../lattice/lattice.js';
import type { Reordering } from '../reorder/reordering.js';
import { DEFAULT_NBEST, type Writer, type WriterOptions } from './options.js';
import { bestEdges, rounded } from './probabilities.js';
import { inOrder } from './text.js';
import { tokenizer } from './tokens.js';

export const pathOf = (edges: readonly Edge[]): Path => ({
  order: edges.map((edge) => edge.word),
  probability: edges.reduce((product, edge) => product * edge.probability, 1),
});

/** The most probable orders. Where they tie, the one that `text` prints still comes first. */
export function rankedOrders(reordering: Reordering, count: number): Path[] {
  const best = pathOf(bestEdges(reordering));
  const key = best.order.join();
  return [best, ...reordering.nbest(count).filter(({ order }) => order.join() !== key)].slice(0, count);
}

/** Several lines a sentence, in the manner of a Moses n-best list: `sentence ||| words ||| probability`. */
export function nbestWriter(options: WriterOptions): Writer {
  const tokensOf = tokenizer(options);
  return (reordering, sentenceIndex) => {
    const tokens = tokensOf(reordering);
    return rankedOrders(reordering, options.nbest ?? DEFAULT_NBEST)
      .map((path) => `${sentenceIndex} ||| ${inOrder(tokens, path.order)} ||| ${rounded(path.probability)}\n`)
      .join('');
  };
}
