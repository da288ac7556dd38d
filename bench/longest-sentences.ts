// Sentences at the readers' limits, in the shapes that cost most.
import { MAX_DEPTH, MAX_WORDS } from '../src/read/limits.js';

export interface Extreme {
  readonly name: string;
  readonly tree: string;
  readonly wordCount: number;
}

type Row = readonly [form: string, tag: string, head: number, label: string];

function conll(name: string, wordCount: number, row: (id: number) => Row): Extreme {
  const lines = Array.from({ length: wordCount }, (_, index) => {
    const [form, tag, head, label] = row(index + 1);
    return `${index + 1}\t${form}\t_\t${tag}\t_\t_\t${head}\t${head === 0 ? 'root' : label}\t_\t_\n`;
  });
  return { name, tree: `${lines.join('')}\n`, wordCount };
}

export function longestSentences(words = MAX_WORDS, depth = MAX_DEPTH - 3): Extreme[] {
  const verb = (head: number): Row => ['قال', 'VERB', head, 'ccomp'];
  const noun = (head: number, label: string): Row => ['وزير', 'NOUN', head, label];
  const brackets = (name: string, subject: string, wordCount: number): Extreme => ({
    name,
    tree: `(S (VP (VBD qAl) ${subject}))\n`,
    wordCount: wordCount + 1,
  });
  return [
    conll('a chain of genitives', words, (id) =>
      id === 1 ? verb(0) : noun(id - 1, id === 2 ? 'nsubj' : 'nmod'),
    ),
    conll('a chain to the left', words, (id) => noun(id === words ? 0 : id + 1, 'nmod')),
    conll('nested clauses', words, (id) => (id % 2 ? verb(Math.max(id - 2, 0)) : noun(id - 1, 'nsubj'))),
    conll('flat adjectives', words, (id) => (id === 1 ? noun(0, '') : ['كبير', 'ADJ', 1, 'amod'])),
    conll('flat subjects', words, (id) => (id === 1 ? verb(0) : noun(1, 'nsubj'))),
    brackets('deep brackets', `${'(NP-SBJ (NN wzyr) '.repeat(depth)}${')'.repeat(depth)}`, depth),
    brackets('flat brackets', `(NP-SBJ ${'(NN wzyr) '.repeat(words - 1)})`, words - 1),
  ];
}

/** Links that mirror the whole sentence, so that every pair of words crosses. */
export const mirroredLinks = (wordCount: number): string =>
  `${Array.from({ length: wordCount }, (_, word) => `${word}-${wordCount - 1 - word}`).join(' ')}\n`;
