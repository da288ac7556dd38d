// Set-up for `npm run test:quick`: each property is tried on a few of its cases, and a failure is not shrunk.
import { vi } from 'vitest';

vi.mock('fast-check', async (original) => {
  const SHARE_OF_RUNS = 1 / 25;
  const { default: fc } = await original<typeof import('fast-check')>();
  const assert = (property, { numRuns = 100, ...rest } = {}) =>
    fc.assert(property, { ...rest, numRuns: Math.ceil(SHARE_OF_RUNS * numRuns), endOnFailure: true });
  return { default: { ...fc, assert } };
});
