import fc from 'fast-check';
import type { Constituent, Tree } from '../../tree/sentence.js';

/** Makes fast-check print a counterexample in a form that can be read, and pasted into a grammar. */
export function printedAs<T extends object>(value: T, show: (value: T) => string): T {
  return Object.defineProperty(value, fc.toStringMethod, { value: () => `\n${show(value)}\n` });
}

const BRACKET_NAMES: Readonly<Record<string, string>> = { '(': '-LRB-', ')': '-RRB-' };

export function showTree(tree: Tree): string {
  if (tree.kind === 'dependency') {
    return tree.words
      .map(({ form, lemma, pos, feats, head, label }, word) =>
        [word + 1, form, lemma, pos, '_', feats || '_', head + 1, label, '_', '_'].join('\t'),
      )
      .join('\n');
  }
  const show = ({ label, children, start }: Constituent): string => {
    const { form } = tree.words[start];
    return `(${label} ${children.length > 0 ? children.map(show).join(' ') : (BRACKET_NAMES[form] ?? form)})`;
  };
  return show(tree.root);
}
