import { sourceOrder } from '../common/arrays.js';
import { followPath } from '../lattice/paths.js';
import type { Writer, WriterOptions } from './options.js';
import { bestEdges, rounded } from './probabilities.js';
import { asOneToken, factorValues } from './tokens.js';

const STYLE = [
  'rankdir=LR',
  'node [shape=circle, fontsize=9, width=0.3, fixedsize=true, color=gray50, fontcolor=gray40]',
  'edge [arrowsize=0.6, color=gray50]',
];
const BEST = 'color="#0b7a75", fontcolor="#0b7a75"';

/** Graphviz reads backslash escapes and HTML entities in a label. */
const literal = (text: string): string => asOneToken(text).replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;');

/** A Graphviz graph for each lattice. The best path is coloured, and the source order dashed where it differs. */
export function dotWriter(options: WriterOptions): Writer {
  const { factors = ['form'] } = options;
  return (reordering, sentenceIndex) => {
    const { lattice, sentence } = reordering;
    const columns = factors.map((factor) => factorValues(reordering, factor, options));
    const best = new Set(bestEdges(reordering));
    const source = new Set(followPath(lattice, sourceOrder(sentence.words.length)));

    const arrows = lattice.edges.map((edge) => {
      const { from, to, word, probability } = edge;
      const lines = columns.map((column) => literal(column[word]));
      if (probability < 1) lines.push(String(rounded(probability, 2)));
      const attributes = [`label="${lines.join('\\n')}"`, `penwidth=${rounded(0.6 + 2 * probability, 2)}`];
      if (best.has(edge)) attributes.push(BEST);
      else if (source.has(edge)) attributes.push('style=dashed');
      return `${from} -> ${to} [${attributes.join(', ')}]`;
    });
    const statements = [...STYLE, `${lattice.goal} [shape=doublecircle]`, ...arrows];
    return `digraph sentence_${sentenceIndex} {\n${statements.map((line) => `  ${line};\n`).join('')}}\n`;
  };
}
