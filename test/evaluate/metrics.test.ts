import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bleu, countNgrams, targetInSourceOrder } from '../../src/evaluate/bleu.js';
import { PairedBootstrap } from '../../src/evaluate/bootstrap.js';
import { crossingLinks, fuzzyReorderingScore, oracleCrossings } from '../../src/evaluate/metrics.js';
import { tally } from '../../src/evaluate/tally.js';
import { evaluate, Reorderer } from '../../src/index.js';
import { dependencyTrees, listPaths, parseExampleTree } from '../../src/testing.js';
import { countCrossings, targetPositions } from '../../src/tree/alignment.js';

const SEEDED = { seed: 4, numRuns: 150 };

/** Trees with links that leave some words out and give others two. */
const alignedTrees = dependencyTrees({ maxWords: 9 }).chain((tree) =>
  fc.record({
    tree: fc.constant(tree),
    links: fc.array(fc.tuple(fc.nat(tree.words.length - 1), fc.nat(9)), { maxLength: 12 }),
  }),
);

describe('the fuzzy reordering score', () => {
  it.each([
    [[0, 1, 2], 1],
    [[1, 0, 2], 1 / 4],
    [[1, 2, 0], 1 / 4],
    [[2, 1, 0], 0],
  ])('of %j is %f', (order, score) => expect(fuzzyReorderingScore(order, [0, 1, 2])).toBe(score));

  it('passes over unlinked words, and takes words with one position in either order', () => {
    expect(fuzzyReorderingScore([2, 1, 0, 3], [5, NaN, 5, 9])).toBe(1);
  });
});

it('counts crossing links, where crossings count words', () => {
  const links = [
    [0, 1],
    [0, 2],
    [1, 0],
  ] as const;
  expect(crossingLinks([0, 1], links)).toBe(2);
  expect(countCrossings([0, 1], targetPositions(links, 2))).toBe(1);
  expect(crossingLinks([1, 0], links)).toBe(0);
});

describe('word-order BLEU', () => {
  it('reorders the target as in Table 1 of Al-Onaizan and Papineni', () => {
    const english = 'Izzet Ibrahim Meets Saudi Trade official in Baghdad'.split(' ');
    const links = [0, 1, 2, 5, 4, 3, 6, 7].map((target, source) => [source, target] as const);
    expect(targetInSourceOrder(english, links, [0, 1, 2, 3, 4, 5, 6, 7]).join(' ')).toBe(
      'Izzet Ibrahim Meets official Trade Saudi in Baghdad',
    );
    expect(targetInSourceOrder(english, links, [0, 1, 2, 5, 4, 3, 6, 7])).toEqual(english);
  });

  it('keeps an unlinked word behind the linked word before it', () => {
    expect(
      targetInSourceOrder(
        [...'abcd'],
        [
          [1, 1],
          [0, 3],
        ],
        [0, 1],
      ),
    ).toEqual([...'adbc']);
  });

  it('is the geometric mean of clipped n-gram precisions', () => {
    const counts = countNgrams([...'abcdfe'], [...'abcdef']);
    expect(counts).toEqual({ matched: [6, 3, 2, 1], total: [6, 5, 4, 3] });
    expect(bleu(counts)).toBeCloseTo((0.6 * 0.5 * (1 / 3)) ** 0.25);
    expect(countNgrams([...'aab'], [...'abb']).matched[0]).toBe(2);
  });
});

describe('the oracle', () => {
  it.each(['span', 'fuzzy'] as const)('equals the best of all paths in %s mode', (mode) => {
    const reorderer = new Reorderer({ mode, density: 3 });
    fc.assert(
      fc.property(alignedTrees, ({ tree, links }) => {
        const { lattice } = reorderer.reorder(tree);
        const positions = targetPositions(links, tree.words.length);
        const all = listPaths(lattice).map(({ order }) => countCrossings(order, positions));
        expect(oracleCrossings(lattice, positions)).toBe(Math.min(...all));
      }),
      SEEDED,
    );
  });

  it('is never worse under a larger budget', () => {
    const reorderers = [1, 1.5, 2, 3, 6].map((density) => new Reorderer({ density, maxJump: 0 }));
    fc.assert(
      fc.property(alignedTrees, ({ tree, links }) => {
        const oracles = reorderers.map(
          (reorderer) => tally(reorderer.reorder(tree), links).counts.oracleCrossings,
        );
        expect(oracles).toEqual(oracles.toSorted((a, b) => b - a));
      }),
      SEEDED,
    );
  });
});

describe("rules' effects", () => {
  it('add up to the crossings removed', () => {
    const reorderer = new Reorderer({ mode: 'force' });
    fc.assert(
      fc.property(alignedTrees, ({ tree, links }) => {
        const { effects, counts } = tally(reorderer.reorder(tree), links);
        expect([...effects.values()].reduce((a, b) => a + b, 0)).toBe(
          counts.sourceCrossings - counts.crossings,
        );
      }),
      SEEDED,
    );
  });

  it('tell a rule that helped from one that hurt', () => {
    const tree = parseExampleTree('wSl/VERB [nsubj Alwzyr/NOUN [amod Aljdyd/ADJ]]');
    const links = [
      [0, 2],
      [1, 0],
      [2, 1],
    ] as const;
    expect(evaluate([new Reorderer({ mode: 'force' }).reorder(tree)], [links]).rules).toEqual([
      { rule: 'subject', fired: 1, helped: 1, hurt: 0, removed: 2 },
      { rule: 'adjective', fired: 1, helped: 0, hurt: 1, removed: -1 },
    ]);
  });
});

describe('the paired bootstrap', () => {
  const tree = parseExampleTree('wSl/VERB [nsubj Alwzyr/NOUN]');
  const tallies = (mode, swapped) => {
    const reordering = new Reorderer({ mode }).reorder(tree);
    return Array.from({ length: 40 }, (_, index) =>
      tally(
        reordering,
        index < swapped
          ? [
              [0, 1],
              [1, 0],
            ]
          : [
              [0, 0],
              [1, 1],
            ],
      ),
    );
  };

  const pairedBootstrap = (first, second) => {
    const bootstrap = new PairedBootstrap();
    first.forEach(({ counts }, index) => bootstrap.add(counts, second[index].counts));
    return bootstrap.compare();
  };

  it('leaves zero out of the interval for a clear gain, and in it for a slight one', () => {
    const clear = pairedBootstrap(tallies('force', 34), tallies('base', 34)).exact!;
    expect(clear.difference).toBeCloseTo(70);
    expect(clear.low).toBeGreaterThan(40);
    const slight = pairedBootstrap(tallies('force', 22), tallies('base', 22)).exact!;
    expect([Math.sign(slight.low), Math.sign(slight.high)]).toEqual([-1, 1]);
  });

  it('finds no difference between a system and itself', () => {
    expect(pairedBootstrap(tallies('force', 30), tallies('force', 30)).frs).toEqual({
      difference: 0,
      low: 0,
      high: 0,
    });
  });
});
