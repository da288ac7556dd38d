import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseExampleTree } from '../../src/author/examples/compact-tree.js';
import { Reorderer } from '../../src/reorder/reorderer.js';
import { constituencyTrees, dependencyTrees, listPaths } from '../../src/author/testing/index.js';
import { crossedSubjects } from './large-trees.js';
import { isCovered, moveAll, paperOrders, readTree } from './paper-reading.js';
import { forAll, ordersOf, range, TIMEOUT } from './support.js';

const [force, opt, span] = (['force', 'opt', 'span'] as const).map(
  (mode) => new Reorderer({ grammar: 'ar-en-subject', mode, maxJump: 0 }),
);

// Without function tags the scheme has to guess what a subject is, which the paper does not do.
const taggedBrackets = constituencyTrees({ maxWords: 14 }).filter(
  ({ root }) => JSON.stringify(root).includes('NP-SBJ') && root.children[0].label === 'S',
);

describe("the paper's Figure 1", () => {
  const tree = parseExampleTree(
    'verb/VRB [OBJ object/PROP] [MOD time/NOM [IDF day/NOM]] [SBJ subject/NOM [MOD b+/PRT [OBJ noun/NOM [MOD adjective/NOM]]]]',
  );
  const five = [
    '0 1 2 3 4 5 6 7',
    '4 0 1 2 3 5 6 7',
    '4 5 0 1 2 3 6 7',
    '4 5 6 0 1 2 3 7',
    '4 5 6 7 0 1 2 3',
  ];

  it('has five paths in span mode, all equally likely', () => {
    const { lattice } = span.reorder(tree);
    expect(ordersOf(lattice)).toEqual(five);
    for (const { probability } of listPaths(lattice)) expect(probability).toBeCloseTo(0.2, 12);
  });

  it('has two in opt mode and one in force mode', () => {
    expect(ordersOf(opt.reorder(tree).lattice)).toEqual([five[0], five[4]]);
    expect(ordersOf(force.reorder(tree).lattice)).toEqual([five[4]]);
  });
});

describe.each([
  ['projective trees', dependencyTrees({ maxWords: 14, projective: true })],
  ['trees with crossing arcs', dependencyTrees({ maxWords: 14 })],
  ['bracketed trees', taggedBrackets],
])('a brute-force reading of section 4.2, on %s', (_, trees) => {
  const small = trees.filter((tree) => isCovered(tree) && readTree(tree).subjects.length <= 4);

  it.each([
    ['opt', opt],
    ['span', span],
  ] as const)('gives the paths of %s mode', TIMEOUT, (mode, reorderer) => {
    forAll(
      [small],
      (tree) => expect(ordersOf(reorderer.reorder(tree).lattice)).toEqual(paperOrders(tree, mode)),
      600,
    );
  });

  it('weights all paths equally', TIMEOUT, () => {
    forAll([small], (tree) => {
      const paths = listPaths(span.reorder(tree).lattice);
      for (const { probability } of paths) expect(probability * paths.length).toBeCloseTo(1, 9);
    });
  });
});

it('moves subjects whose arcs all cross', () => {
  const tree = crossedSubjects(3);
  expect(force.reorder(tree).order).toEqual([3, 0, 4, 1, 5, 2]);
  expect(ordersOf(span.reorder(tree).lattice)).toEqual(paperOrders(tree, 'span'));
});

describe('on projective trees', () => {
  const trees = dependencyTrees({ maxWords: 14, projective: true });

  it('force mode moves every subject', TIMEOUT, () => {
    forAll([trees], (tree) => {
      expect(force.reorder(tree).order).toEqual(moveAll(readTree(tree).subjects, tree.words.length));
    });
  });

  it("span mode repairs one constituent attached wrongly at a subject's right edge", TIMEOUT, () => {
    const cases = trees
      .map((gold) => ({ gold, errors: misattachments(gold) }))
      .filter(({ errors }) => errors.length > 0);
    forAll([cases, fc.nat()], ({ gold, errors }, pick) => {
      const { subject, word, head } = errors[pick % errors.length];
      const parsed = { ...gold, words: gold.words.with(word, { ...gold.words[word], head, label: 'dep' }) };
      const right = moveAll([subject], gold.words.length).join(' ');
      expect(readTree(parsed).subjects).not.toContainEqual(subject);
      expect(ordersOf(span.reorder(parsed).lattice)).toContain(right);
    });
  });
});

/** Ways to hang a subject's last constituent on the verb, or the constituent after it on the subject. */
function misattachments(gold) {
  const { nodes, subjects } = readTree(gold);
  if (subjects.length > 4) return [];
  return subjects.flatMap((subject) =>
    range(0, nodes.length).flatMap((word) => {
      const { l, r } = nodes[word];
      if (r === subject.r && l > subject.l) return [{ subject, word, head: subject.v }];
      return l === subject.r + 1 ? [{ subject, word, head: subject.r }] : [];
    }),
  );
}
