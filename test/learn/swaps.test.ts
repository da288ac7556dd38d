import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { crossingPairs, extensions } from '../../src/learn/swaps.js';
import { targetPositions, type Alignment } from '../../src/tree/alignment.js';
import { links } from './support.js';

/** In the notation of Elming and Habash, where words count from 1. */
const swapsIn = (alignment: Alignment) =>
  crossingPairs(alignment).map(
    ({ left, right }) => `${left.start + 1}-${left.end} ${right.start + 1}-${right.end}`,
  );

describe('crossing pairs', () => {
  it('finds the two reorderings of Figure 2 in Elming and Habash, and no other', () => {
    expect(swapsIn(links('0-0 1-4 2-5 3-1 4-3 5-2 6-6'))).toEqual(['2-3 4-6', '5-5 6-6']);
  });

  it('finds the maximal pairs of a mirrored run, and those within them', () => {
    expect(swapsIn(links('0-2 1-1 2-0'))).toEqual(['1-1 2-2', '1-1 2-3', '2-2 3-3', '1-2 3-3']);
  });

  it('keeps the maximal pairs of a long mirrored run, but not all the others', () => {
    const swaps = swapsIn(Array.from({ length: 200 }, (_, word) => [word, 199 - word]));
    expect(swaps).toContain('1-100 101-200');
    expect(swaps.length).toBeLessThan(25 * 200);
  });

  it('looks past unlinked words on both sides', () => {
    expect(swapsIn(links('1-7 3-2'))).toEqual(['2-2 4-4']);
  });

  it('never parts words that share a translation', () => {
    expect(swapsIn(links('0-1 1-1 2-0'))).toEqual(['1-2 3-3']);
    expect(swapsIn(links('0-0 0-2 1-1'))).toEqual([]);
  });

  it('agrees with the definition on any links', () => {
    const link = fc.tuple(fc.nat(5), fc.nat(6));
    const check = (alignment: Alignment) => {
      const targets = (start: number, end: number, inside = true) =>
        alignment
          .filter(([source]) => (start <= source && source < end) === inside)
          .map(([, target]) => target);
      const linked = [0, 1, 2, 3, 4, 5].filter((word) => targets(word, word + 1).length > 0);
      const expected: string[] = [];
      for (const [index, last] of linked.slice(0, -1).entries()) {
        for (const first of linked.slice(0, index + 1)) {
          for (const final of linked.slice(index + 1)) {
            const [left, right] = [targets(first, last + 1), targets(last + 1, final + 1)];
            const intrudes = (target: number) => Math.min(...right) <= target && target <= Math.max(...left);
            if (Math.max(...right) >= Math.min(...left) || targets(first, final + 1, false).some(intrudes))
              continue;
            expected.push(`${first + 1}-${last + 1} ${linked[index + 1] + 1}-${final + 1}`);
          }
        }
      }
      expect(swapsIn(alignment).sort()).toEqual(expected.sort());
    };
    fc.assert(fc.property(fc.array(link, { maxLength: 7 }), check), { seed: 1, numRuns: 500 });
  });

  it('shares out unlinked words in every way, the tightest first', () => {
    const alignment = links('1-1 3-0');
    const swaps = extensions(crossingPairs(alignment)[0], targetPositions(alignment, 5));
    expect(swaps[0]).toEqual({ start: 1, axis: 2, end: 4 });
    expect(swaps.at(-1)).toEqual({ start: 0, axis: 3, end: 5 });
    expect(swaps).toHaveLength(8);
  });
});
