import type { Spelling } from '../arabic/script.js';
import { TartibError } from '../common/error.js';
import type { Constituent, DependencyTree, Tree } from '../tree/sentence.js';
import type { Writer } from './options.js';
import { asOneToken, spell } from './tokens.js';

interface Phrase {
  readonly label: string;
}

/** The phrases that hold a word, outermost first. */
type Ancestry = readonly Phrase[];

const ROOT: Phrase = { label: 'ROOT' };

const atom = (text: string): string => asOneToken(text).replaceAll('(', '-LRB-').replaceAll(')', '-RRB-');

/** A function tag, so that other tools still see the category and the index: `NP-SBJ-SPLIT-1`. */
const markSplit = (label: string): string => label.replace(/(?:[-=]\d+)*$/, '-SPLIT$&');

function constituentAncestries(node: Constituent, above: Ancestry = []): Ancestry[] {
  if (node.children.length === 0) return node.end > node.start ? [above] : [];
  const ancestry = [...above, node];
  return node.children.flatMap((child) => constituentAncestries(child, ancestry));
}

/** Each word heads a phrase that is named for its relation. */
function dependencyAncestries({ words, broken }: DependencyTree): Ancestry[] {
  const phrases = words.map(({ label }) => ({ label: label || 'dep' }));
  return words.map((_, word) => {
    const ancestry = [];
    for (let at = word; at >= 0; at = broken ? -1 : words[at].head) ancestry.push(phrases[at]);
    return [ROOT, ...ancestry.reverse()];
  });
}

/** An inserted word joins the phrase of the word after it or, at the end, that of the word before. */
function ancestriesInOrder(tree: Tree, order: readonly number[]): Ancestry[] {
  const own = tree.kind === 'dependency' ? dependencyAncestries(tree) : constituentAncestries(tree.root);
  const isOwn = (word: number): boolean => word < own.length;
  return order.map((word, place) => {
    const host = isOwn(word) ? word : (order.slice(place).find(isOwn) ?? order.findLast(isOwn) ?? 0);
    return own[host].length === 0 && order.length > 1 ? [ROOT] : own[host];
  });
}

/** Opens and closes phrases as the words go by. One that is opened twice has been split. */
function bracket(leaves: readonly string[], ancestries: readonly Ancestry[]): string {
  const opened = new Set<Phrase>();
  const split = new Set<Phrase>();
  const steps = ancestries.map((ancestry, place) => {
    const before = ancestries[place - 1] ?? [];
    let kept = 0;
    while (kept < ancestry.length && ancestry[kept] === before[kept]) kept++;
    const opening = ancestry.slice(kept);
    for (const phrase of opening) (opened.has(phrase) ? split : opened).add(phrase);
    return { closing: before.length - kept, opening };
  });
  const open = (phrase: Phrase): string =>
    `(${phrase.label && atom(split.has(phrase) ? markSplit(phrase.label) : phrase.label)} `;
  const text = steps.map(
    ({ closing, opening }, place) => `${')'.repeat(closing)} ${opening.map(open).join('')}${leaves[place]}`,
  );
  return text.join('').trimStart() + ')'.repeat(ancestries[ancestries.length - 1].length);
}

/** A bracketed tree in the most probable order, on one line. */
export function treeWriter(spelling: Spelling): Writer {
  return ({ sentence, words, order }) => {
    if (order.length === 0) return '(ROOT)\n';
    if (sentence.kind === 'flat') {
      throw new TartibError(
        'this sentence is not parsed, so there is no "tree" to write; the format "text" writes its words',
        sentence.origin,
      );
    }
    const forms = spell(words, 'form', spelling);
    const leaves = order.map((word) => `(${atom(words[word].pos || 'X')} ${atom(forms[word])})`);
    return `${bracket(leaves, ancestriesInOrder(sentence, order))}\n`;
  };
}
