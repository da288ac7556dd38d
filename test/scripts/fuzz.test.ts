import { describe, expect, it } from 'vitest';
import { fuzz } from '../../scripts/fuzz/run.js';
import { TARGETS } from '../../scripts/fuzz/targets.js';

describe('a short run of scripts/fuzz.ts', () => {
  it.each(TARGETS)('finds no fault in $name', (target) => {
    const { read, refused, faults } = fuzz(target, 40 * target.share, 1);
    expect(faults).toEqual([]);
    expect(Math.min(read, refused)).toBeGreaterThan(0);
  });

  it('notices a reader that crashes, and one that loses something in silence', () => {
    const problems = (attempt) => fuzz({ ...TARGETS[0], attempt }, 1, 1).faults.map(({ problem }) => problem);
    expect(problems((input) => input.no.such)).toEqual([expect.stringContaining('TypeError')]);
    expect(problems(() => 'a word')).toEqual(['lost in silence: a word']);
  });
});
