// Section 4.2 of Andreas, Habash and Rambow (2011), step by step and by brute force, on the raw trees. It shares
// nothing with src/. The names l, r and v are the paper's, and r is a span's last word.
import type { Constituent, ConstituencyTree, DependencyTree, Tree } from '../../src/tree/sentence.js';
import { distinct, product, range } from './support.js';

interface Extent {
  l: number;
  r: number;
}

export interface Subject extends Extent {
  v: number;
  /** The verb with its particles, which the subject goes in front of. */
  group: Extent;
}

/** The subjects that follow their matrix verbs, and the extent of every node. */
export const readTree = (tree: Tree) =>
  tree.kind === 'dependency' ? readDependencies(tree) : readBrackets(tree);

const below = (node: Constituent): Constituent[] => [node, ...node.children.flatMap(below)];
const isParticle = ({ pos }) => pos === 'PART' || pos === 'AUX';

/** Nothing says where the verb starts if a particle has dependents, or which is the verb of a verbless clause. */
export const isCovered = (tree: Tree) =>
  tree.kind === 'dependency'
    ? tree.words.every(({ head }) => head < 0 || !isParticle(tree.words[head]))
    : below(tree.root).every(({ label, start, end, children }) =>
        label === 'S'
          ? children.some((child) => /^(S|VP)$/.test(child.label))
          : label !== 'PRT' || end - start === 1,
      );

function readDependencies({ words }: DependencyTree) {
  const all = range(0, words.length);
  const dominates = (node, word) => word === node || (word >= 0 && dominates(node, words[word].head));
  const nodes = all.map((node) => {
    const descendants = all.filter((word) => dominates(node, word));
    return { l: descendants[0], r: descendants.at(-1)! };
  });
  const isMatrix = (word) => {
    const { head, label } = words[word];
    return head < 0 || (isMatrix(head) && (label === 'conj' || label === 'parataxis'));
  };
  const groupOf = (v) => {
    const particles = all.filter((word) => words[word].head === v && isParticle(words[word]));
    const widen = (l) => {
      const particle = particles.find((word) => nodes[word].r === l - 1);
      return particle === undefined ? l : widen(nodes[particle].l);
    };
    return { l: widen(v), r: v };
  };
  const subjects = words.flatMap(({ label, head: v }, word): Subject[] =>
    label === 'nsubj' && words[v].pos === 'VERB' && isMatrix(v) && nodes[word].l > v
      ? [{ ...nodes[word], v, group: groupOf(v) }]
      : [],
  );
  return { nodes, subjects };
}

function readBrackets({ root }: ConstituencyTree) {
  const extent = ({ start, end }: Constituent) => ({ l: start, r: end - 1 });
  const subjectsOf = (node: Constituent): Subject[] => {
    const clauses = node.children.filter(({ label }) => label === 'S');
    const phrase = node.children.find(({ label }) => label === 'VP');
    if (!phrase) return clauses.flatMap(subjectsOf);
    const v = phrase.children.find(({ label }) => label === 'VBD')!.start;
    const own = [...phrase.children, ...node.children]
      .filter(({ label, start }) => label === 'NP-SBJ' && start > v)
      .map((subject) => ({ ...extent(subject), v, group: { l: phrase.start, r: v } }));
    return [...own, ...clauses.flatMap(subjectsOf)];
  };
  return { nodes: below(root).map(extent), subjects: subjectsOf(root) };
}

/** Steps 2 to 4. */
export function fuzzify(subject: Subject, nodes: Extent[]): Subject[] {
  const expansions = nodes.filter(({ l }) => l === subject.r + 1).map(({ r }) => r);
  const contractions = nodes.filter(({ r }) => r === subject.r).map(({ l }) => l - 1);
  const ends = new Set([subject.r, ...expansions, ...contractions]);
  return [...ends].filter((r) => r >= subject.l).map((r) => ({ ...subject, r }));
}

const overlap = (a: Extent, b: Extent) => a.l <= b.r && b.l <= a.r;

const splits = (a: Extent, b: Extent) => overlap(a, b) && (b.l < a.l || b.r > a.r);

/** Moves each span to the left of its verb. Spans that go to one verb keep their order. */
export function moveAll(spans: Subject[], wordCount: number): number[] {
  const isMoved = (word) => spans.some(({ l, r }) => l <= word && word <= r);
  const inOrder = spans.toSorted((a, b) => a.l - b.l);
  const withArrivals = (word) => [
    ...inOrder
      .filter(({ group }) => group.l === word)
      .flatMap(({ l, r }) => range(l, r + 1).flatMap(withArrivals)),
    word,
  ];
  return range(0, wordCount)
    .filter((word) => !isMoved(word))
    .flatMap(withArrivals);
}

/**
 * Step 5. Leaving a subject where it is counts as one of its options, as in section 4.1. The paper does not say
 * where a span goes if another one parts its verb from its particles, so that counts as an overlap too.
 */
export function paperOrders(tree: Tree, mode: 'opt' | 'span'): string[] {
  const { nodes, subjects } = readTree(tree);
  const lists = subjects.map((subject) => [
    undefined,
    ...(mode === 'opt' ? [subject] : fuzzify(subject, nodes)),
  ]);
  const valid = product(lists)
    .map((spans) => spans.filter((span) => span !== undefined))
    .filter((spans) =>
      spans.every((a) => spans.every((b) => a === b || !(overlap(a, b) || splits(a, b.group)))),
    );
  return distinct(valid.map((spans) => moveAll(spans, tree.words.length)));
}
