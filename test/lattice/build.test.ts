import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { buildLattice } from '../../src/lattice/build.js';
import { Chart } from '../../src/lattice/chart.js';
import { chain, longestJump } from '../../src/lattice/lattice.js';
import { bestPaths, countPaths, followPath } from '../../src/lattice/paths.js';
import { checkLattice, checkSharing, listPaths, pathNotIn } from '../../src/author/testing/lattice-checks.js';
import { scoredOrders } from '../properties/chart-reading.js';
import { forAll, ordersOf, range, TIMEOUT } from '../properties/support.js';
import { moveSets } from './moves.js';

const small = moveSets(9, 6);
const crowded = moveSets(16, 14);
const densities = fc.integer({ min: 10, max: 50 }).map((tenths) => tenths / 10);

function build({ wordCount, moves }, options = {}) {
  const chart = new Chart(wordCount, moves);
  const built = buildLattice(chart, { weighted: true, density: Infinity, maxJump: 0, ...options });
  return { ...built, best: chart.bestOrder(), source: range(0, wordCount) };
}

const swap = (start, middle, end, score) => ({
  start,
  end,
  pieces: [
    { start: middle, end },
    { start, end: middle },
  ],
  score,
  matches: [],
  choice: start * 100 + end,
});

describe('against brute force', () => {
  it('an unweighted lattice has exactly the orders that the moves give', TIMEOUT, () => {
    forAll([small], (set) => {
      const { lattice } = build(set, { weighted: false });
      expect(ordersOf(lattice)).toEqual([...scoredOrders(set.moves, set.wordCount).keys()].sort());
      checkSharing(lattice);
    });
  });

  it('a weighted lattice has every order that is not hopeless, and the best one first', TIMEOUT, () => {
    forAll([small], (set) => {
      const scores = [...scoredOrders(set.moves, set.wordCount)];
      const { lattice, best } = build(set);
      const hopeful = scores.filter(([, score]) => score > scores[0][1] - 13).map(([order]) => order);
      expect(ordersOf(lattice)).toEqual(expect.arrayContaining(hopeful));
      expect(best.join(' ')).toBe(scores[0][0]);
      expect(bestPaths(lattice, 1)[0].order).toEqual(best);
    });
  });

  it('n-best lists and path counts agree with the list of all paths', TIMEOUT, () => {
    forAll([small, fc.integer({ min: 1, max: 12 })], (set, count) => {
      const { lattice } = build(set);
      const all = listPaths(lattice).sort((a, b) => b.probability - a.probability);
      const best = bestPaths(lattice, count);
      const close = ({ probability }) => expect.closeTo(probability, 10);
      expect(countPaths(lattice)).toBe(all.length);
      expect(best.map(({ probability }) => probability)).toEqual(all.slice(0, count).map(close));
      for (const path of best) expect(all).toContainEqual({ order: path.order, probability: close(path) });
      expect(new Set(best.map(({ order }) => order.join())).size).toBe(best.length);
    });
  });
});

describe('probabilities', () => {
  it('multiply over independent moves, nested or side by side', TIMEOUT, () => {
    const score = fc.integer({ min: -30, max: 30 }).map((tenths) => tenths / 10);
    forAll([score, score, score], (a, b, c) => {
      const moves = [swap(0, 1, 3, a), swap(1, 2, 3, b), swap(3, 4, 5, c)];
      const scores = scoredOrders(moves, 5);
      const total = (1 + Math.exp(a)) * (1 + Math.exp(b)) * (1 + Math.exp(c));
      const paths = listPaths(build({ wordCount: 5, moves }).lattice);
      expect(paths).toHaveLength(8);
      for (const { order, probability } of paths) {
        expect(probability).toBeCloseTo(Math.exp(scores.get(order.join(' '))!) / total, 5);
      }
    });
  });

  it('stay above zero for a source order that is far behind', () => {
    const { lattice, source } = build({ wordCount: 2, moves: [swap(0, 1, 2, 5000)] });
    checkLattice(lattice, { wordCount: 2 });
    expect(followPath(lattice, source)).toBeDefined();
  });
});

it('adds nodes for independent moves, and does not multiply them', () => {
  const moves = range(0, 50).map((pair) => swap(2 * pair, 2 * pair + 1, 2 * pair + 2, 1));
  const { lattice } = build({ wordCount: 100, moves }, { weighted: false });
  expect([countPaths(lattice), lattice.edges.length]).toEqual([2 ** 50, 200]);
});

it('does not take half of a move', () => {
  const pieces = [1, 0, 3, 2].map((start) => ({ start, end: start + 1 }));
  const { lattice } = build({
    wordCount: 4,
    moves: [{ start: 0, end: 4, pieces, score: 1, matches: [], choice: 0 }],
  });
  expect(ordersOf(lattice)).toEqual(['0 1 2 3', '1 0 3 2']);
});

it('only adds paths to an unweighted lattice as the budget grows', TIMEOUT, () => {
  forAll([crowded, densities, densities], (set, density, more) => {
    const [tight, loose] = [density, density + more - 1].map((one) =>
      build(set, { weighted: false, density: one }),
    );
    expect(pathNotIn(tight.lattice, loose.lattice)).toBeUndefined();
  });
});

describe('a weighted budget', () => {
  const [long, short] = [swap(0, 1, 9, -1), swap(10, 11, 12, -0.8)];
  const kept = (spareEdges) => {
    const { lattice } = build(
      { wordCount: 12, moves: [long, short] },
      { density: 1 + (spareEdges + 0.5) / 12 },
    );
    const orders = { long: [...range(1, 9), 0, 9, 10, 11], short: [...range(0, 10), 11, 10] };
    return Object.keys(orders).filter((name) => followPath(lattice, orders[name]));
  };

  it('goes to a long subject before a swap that is more probable', () => {
    const moves = [{ ...long, fuzzy: true }, short];
    const { lattice } = build({ wordCount: 12, moves }, { density: 1 + 9.5 / 12 });
    expect(ordersOf(lattice)).toEqual(['0 1 2 3 4 5 6 7 8 9 10 11', '1 2 3 4 5 6 7 8 0 9 10 11']);
  });

  it('goes on past a move that is too dear', () => {
    expect([kept(1), kept(4), kept(11)]).toEqual([[], ['short'], ['long', 'short']]);
  });
});

describe.each([true, false])('pruning, with weighted %s', (weighted) => {
  it('keeps to the density, unless the best path and the source order alone exceed it', TIMEOUT, () => {
    forAll([crowded, densities], (set, density) => {
      const { lattice, best, source } = build(set, { weighted, density });
      const least = build(set, { weighted, density: 0 }).lattice;
      checkLattice(lattice, { wordCount: set.wordCount });
      expect(lattice.edges.length).toBeLessThanOrEqual(Math.max(density * set.wordCount, least.edges.length));
      expect(least.edges.length).toBeLessThanOrEqual(2 * set.wordCount);
      for (const order of [best, source]) expect(pathNotIn(chain(order), lattice)).toBeUndefined();
      if (weighted) expect(bestPaths(lattice, 1)[0].order).toEqual(best);
    });
  });

  it('spends the budget on the most probable moves', TIMEOUT, () => {
    const costs = fc.uniqueArray(fc.integer({ min: 1, max: 12 }), { minLength: 8, maxLength: 8 });
    forAll([costs, fc.nat(8)], (costs, room) => {
      // Each swap takes two more edges, which is an eighth of an edge a word.
      const moves = costs.map((cost, pair) => swap(2 * pair, 2 * pair + 1, 2 * pair + 2, -cost));
      const { lattice } = build({ wordCount: 16, moves }, { weighted, density: 1 + room / 8 });
      const isKept = ({ start }) => followPath(lattice, range(0, 16).toSpliced(start, 2, start + 1, start));
      const best = moves.toSorted((a, b) => b.score - a.score).slice(0, room);
      expect(new Set(moves.filter(isKept))).toEqual(new Set(best));
    });
  });

  it('holds no path that a lattice without a budget lacks', TIMEOUT, () => {
    forAll([crowded, densities], (set, density) => {
      const [tight, free] = [density, Infinity].map((one) => build(set, { weighted, density: one }));
      expect(pathNotIn(tight.lattice, free.lattice)).toBeUndefined();
    });
  });

  it.each([1, 2, 3, 4, 5, 6, 8, 20])('keeps to a jump limit of %i', TIMEOUT, (maxJump) => {
    forAll(
      [moveSets(12, 9)],
      (set) => {
        const free = build(set, { weighted });
        const { lattice, best, source, limitedBy } = build(set, { weighted, maxJump });
        checkLattice(lattice, { wordCount: set.wordCount, maxJump });
        checkSharing(lattice);
        expect(pathNotIn(chain(source), lattice)).toBeUndefined();
        expect(pathNotIn(lattice, free.lattice)).toBeUndefined();
        if (pathNotIn(free.lattice, lattice)) expect(limitedBy).toBeDefined();
        if (longestJump(free.lattice) <= maxJump) expect(ordersOf(lattice)).toEqual(ordersOf(free.lattice));
        // Two orders side by side need jumps of 2.
        if (maxJump === 1) return;
        expect(pathNotIn(chain(best), lattice)).toBeUndefined();
        if (weighted) expect(bestPaths(lattice, 1)[0].order).toEqual(best);
      },
      60,
    );
  });
});
