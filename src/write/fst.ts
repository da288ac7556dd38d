import type { Writer, WriterOptions } from './options.js';
import { rounded, shortProbabilities } from './probabilities.js';
import { tokenizer } from './tokens.js';

/** OpenFst's text format: an acceptor with costs of -ln p, then a blank line. */
export function fstWriter(options: WriterOptions): Writer {
  const tokensOf = tokenizer(options);
  return (reordering) => {
    const { edges, goal } = reordering.lattice;
    const tokens = tokensOf(reordering);
    const costs = shortProbabilities(reordering).map((probability) => rounded(-Math.log(probability), 7));
    const arcs = edges.map(
      ({ from, to, word }, index) => `${from}\t${to}\t${tokens[word]}\t${costs[index]}\n`,
    );
    return `${arcs.join('')}${goal}\n\n`;
  };
}

/** The symbol table that `fstcompile` needs. Symbols are numbered in order of first use. */
export class SymbolTable {
  readonly #symbols = new Set(['<eps>']);

  /** Takes in the labels of some whole lines of `fst` output. */
  addFrom(fstText: string): void {
    for (const [, label] of fstText.matchAll(/^\d+\t\d+\t([^\t]+)\t/gm)) {
      // A copy, since a slice would keep all of `fstText` in memory.
      if (!this.#symbols.has(label)) this.#symbols.add([...label].join(''));
    }
  }

  toString(): string {
    return [...this.#symbols].map((symbol, id) => `${symbol}\t${id}\n`).join('');
  }
}
