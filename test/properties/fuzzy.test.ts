import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { chain } from '../../src/lattice/lattice.js';
import { Reorderer } from '../../src/reorder/reorderer.js';
import { checkLattice, grammars, listPaths } from '../../src/author/testing/index.js';
import { pathNotIn } from '../../src/author/testing/lattice-checks.js';
import { scoredOrders } from './chart-reading.js';
import { anyTrees, forAll, range, TIMEOUT } from './support.js';

const densities = fc.integer({ min: 10, max: 40 }).map((tenths) => tenths / 10);

describe.each([
  ['ar-en', fc.constant('ar-en'), anyTrees({ maxWords: 14 })],
  ['en-ar', fc.constant('en-ar'), anyTrees({ maxWords: 14, language: 'en' })],
  ['generated grammars', grammars(), anyTrees({ maxWords: 9 })],
  ['generated grammars with edits', grammars({ edits: true }), anyTrees({ maxWords: 7 })],
])('fuzzy mode with %s', (_, someGrammars, trees) => {
  it('keeps the best path and the source order, within the density and the jump limit', TIMEOUT, () => {
    forAll([someGrammars, trees, densities, fc.nat(6)], (grammar, tree, density, maxJump) => {
      const reorderer = new Reorderer({ grammar, density, maxJump });
      const result = reorderer.reorder(tree);
      const { lattice, order } = result;
      const wordCount = tree.words.length;
      checkLattice(lattice, { wordCount: reorderer.edits ? undefined : wordCount, maxJump });
      expect(pathNotIn(chain(range(0, wordCount)), lattice)).toBeUndefined();
      expect(lattice.edges.length).toBeLessThanOrEqual(
        Math.max(density * wordCount, wordCount + order.length),
      );

      // A jump of 1 leaves room for one order, and a deletion or insertion needs a longer jump than 2.
      if (result.limitedBy === 'jump' && (maxJump === 1 || reorderer.edits)) return;
      const best = listPaths(lattice).find((path) => path.order.join() === order.join());
      expect(best?.probability).toBeCloseTo(result.nbest(1)[0].probability, 9);
    });
  });

  it('finds the order that brute force scores highest', TIMEOUT, () => {
    forAll([someGrammars, trees], (grammar, tree) => {
      const reorderer = new Reorderer({ grammar });
      const { moves, order } = reorderer.reorder(tree);
      // Brute force gives no credit for moves among deleted words.
      fc.pre(moves.all.length <= 12);
      const scores = scoredOrders(moves.all, tree.words.length);
      if (reorderer.edits) expect(scores.has(order.join(' '))).toBe(true);
      else expect(scores.get(order.join(' '))).toBeCloseTo(Math.max(...scores.values()), 4);
    });
  });

  it('holds no path that a lattice without a budget lacks', TIMEOUT, () => {
    forAll([someGrammars, trees, densities], (grammar, tree, budget) => {
      const [tight, free] = [budget, Infinity].map(
        (density) => new Reorderer({ grammar, density, maxJump: 0 }).reorder(tree).lattice,
      );
      expect(pathNotIn(tight, free)).toBeUndefined();
    });
  });

  it('names matches behind the best order, if and only if it is a new one', TIMEOUT, () => {
    forAll([someGrammars, trees], (grammar, tree) => {
      const result = new Reorderer({ grammar }).reorder(tree);
      const source = range(0, tree.words.length);
      const behind = result.matchesBehind(result.order);
      expect(result.matches).toEqual(expect.arrayContaining(behind));
      expect(behind.length > 0).toBe(result.order.join() !== source.join());
      expect(result.matchesBehind(source)).toEqual([]);
    });
  });
});
