import { normalizeArabic } from '../../arabic/spelling.js';
import type { Constituent, DependencyWord, Span, Tree } from '../../tree/sentence.js';
import { toSymbol } from '../symbols.js';

export interface Phrase extends Span {
  readonly label: string;
  /** Whether the phrase is a subordinate clause. */
  readonly subordinate: boolean;
}

const UD_SUBORDINATE = /^(ccomp|advcl|acl|csubj)/;
const CONJUNCTIONS = new Set('و ف ثم او لكن بل w f vm >w Aw lkn bl'.split(' '));

/** A tree's phrases. Of two with the same words, the higher comes first. */
export function phrasesOf(tree: Tree): Phrase[] {
  if (tree.kind === 'constituency') return constituents(tree.root);
  return tree.broken ? [] : subtrees(tree.words);
}

function constituents(root: Constituent): Phrase[] {
  const phrases: Phrase[] = [];
  const queue = [root];
  for (const { label, start, end, children } of queue) {
    if (children.length === 0) continue;
    const bare = toSymbol(label.replace(/([-=]\d+)+$/, ''));
    phrases.push({ label: bare, start, end, subordinate: bare.startsWith('SBAR') });
    for (const child of children) queue.push(child);
  }
  return phrases;
}

/**
 * Each dependent makes a phrase, named for its relation. Where the tree is not projective, the phrase is the
 * unbroken stretch of the subtree around its head.
 */
function subtrees(words: readonly DependencyWord[]): Phrase[] {
  const descends = descentTest(words);
  return words.flatMap((word, index) => {
    if (word.head < 0) return [];
    let start = index;
    let end = index + 1;
    while (start > 0 && descends(start - 1, index)) start--;
    while (end < words.length && descends(end, index)) end++;
    return { label: toSymbol(word.label), start, end, subordinate: isSubordinate(word, words[word.head]) };
  });
}

/** Whether a word is in another's subtree. Numbering the words depth first makes each subtree a range. */
function descentTest(words: readonly DependencyWord[]): (word: number, ancestor: number) => boolean {
  const dependents = words.map((): number[] => []);
  const stack: number[] = [];
  words.forEach(({ head }, word) => (dependents[head] ?? stack).push(word));
  const number = words.map(() => 0);
  const depthFirst: number[] = [];
  for (let word; (word = stack.pop()) !== undefined; stack.push(...dependents[word])) {
    number[word] = depthFirst.push(word);
  }
  const size = words.map(() => 1);
  for (const word of depthFirst.reverse()) if (words[word].head >= 0) size[words[word].head] += size[word];
  return (word, ancestor) =>
    number[word] >= number[ancestor] && number[word] < number[ancestor] + size[ancestor];
}

/** CATiB has no label for clauses: a verb is subordinate unless it hangs on a conjunction. */
function isSubordinate({ label, pos }: DependencyWord, head: DependencyWord): boolean {
  if (!pos.startsWith('VRB')) return UD_SUBORDINATE.test(label);
  return !CONJUNCTIONS.has(normalizeArabic(head.form).replace('+', ''));
}
