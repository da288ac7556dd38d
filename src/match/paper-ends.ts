import { mapped } from '../common/arrays.js';
import { Analysis } from '../scheme/analysis.js';
import type { Constituent, Span } from '../tree/sentence.js';

/** The span of every node of the tree as the parser wrote it, before any function word was demoted. */
export function constituentSpans(analysis: Analysis): Span[] {
  const { tree, scheme, language } = analysis;
  if (tree.kind === 'constituency') return descendants(tree.root, []);
  const isAsWritten = tree.words.every(({ head }, word) => head === analysis.head[word]);
  const written = isAsWritten
    ? analysis
    : new Analysis(tree, { head: tree.words.map(({ head }) => head), label: [] }, scheme, language);
  return mapped(tree.words, (_, word) => written.phrase(word));
}

function descendants(phrase: Constituent, spans: Span[]): Span[] {
  spans.push(phrase);
  for (const child of phrase.children) descendants(child, spans);
  return spans;
}

/**
 * Section 4.2 of Andreas et al.: a span's own end, the end of each node that starts right after it, and the
 * start of each node that ends with it and leaves some of it.
 */
export function paperEnds({ start, end }: Span, constituents: readonly Span[]): number[] {
  const ends = [end];
  for (const node of constituents) {
    const other = node.start === end ? node.end : node.end === end && node.start > start ? node.start : end;
    if (!ends.includes(other)) ends.push(other);
  }
  return ends;
}
