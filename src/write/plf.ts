import type { Edge } from '../lattice/lattice.js';
import type { Writer, WriterOptions } from './options.js';
import { shortProbabilities } from './probabilities.js';
import { BLANK, tokenizer } from './tokens.js';

const NEEDS_BACKSLASH = /['\\]/;

const quoted = (token: string): string =>
  NEEDS_BACKSLASH.test(token) ? token.replace(/['\\]/g, '\\$&') : token;

/** Moses's lattice format, one lattice a line. */
export function plfWriter(options: WriterOptions): Writer {
  const tokensOf = tokenizer(options);
  // Moses stops at an empty lattice without a word of warning.
  const placeholder = `((('${(options.factors ?? ['form']).map(() => BLANK).join('|')}',1,1),),)\n`;

  return (reordering) => {
    const { edges } = reordering.lattice;
    if (edges.length === 0) return placeholder;
    const tokens = tokensOf(reordering).map(quoted);
    const probabilities = shortProbabilities(reordering);
    let line = "((('";
    for (let index = 0; index < edges.length; index++) {
      const { from, to, word } = edges[index];
      const next: Edge | undefined = edges[index + 1];
      line += tokens[word];
      // Most edges are the only way on to the next node, and need no number formatted.
      if (probabilities[index] === 1 && to === from + 1 && next?.from === to) line += "',1,1),),(('";
      else
        line += `',${probabilities[index]},${to - from}${!next ? '),),)' : next.from === from ? "),('" : "),),(('"}`;
    }
    return `${line}\n`;
  };
}
