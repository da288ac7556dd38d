import { requirePermutations } from './edits.js';
import type { Writer } from './options.js';

/** The source indices in their most probable order. */
export const orderWriter = (): Writer => (reordering) => {
  requirePermutations(reordering, 'the format "order"');
  return `${reordering.order.join(' ')}\n`;
};
