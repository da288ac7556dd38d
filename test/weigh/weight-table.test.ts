import fc from 'fast-check';
import { expect, it } from 'vitest';
import { WeightTable } from '../../src/weigh/weight-table.js';
import { forAll } from '../properties/support.js';

const keys = fc.integer().map((key) => key | 1);

it('gives what a Map gives, and 0 for a key that it lacks', () => {
  forAll(
    [fc.array(fc.tuple(keys, fc.integer()), { maxLength: 300, size: 'max' }), fc.array(keys)],
    (entries, others) => {
      const weights = new Map<number, number>(entries);
      const table = new WeightTable(weights);
      for (const key of [...weights.keys(), ...others]) expect(table.get(key)).toBe(weights.get(key) ?? 0);
    },
  );
});
