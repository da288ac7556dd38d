import { mapped } from '../common/arrays.js';
import type { Writer, WriterOptions } from './options.js';
import { tokenizer } from './tokens.js';

export const inOrder = (tokens: readonly string[], order: readonly number[]): string =>
  mapped(order, (word) => tokens[word]).join(' ');

/** The words in their most probable order. */
export function textWriter(options: WriterOptions): Writer {
  const tokensOf = tokenizer(options);
  return (reordering) => `${inOrder(tokensOf(reordering), reordering.order)}\n`;
}
