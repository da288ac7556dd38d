import { defineConfig } from 'vitest/config';

const WHOLE = {
  include: ['test/**/*.test.ts'],
  testTimeout: 120_000,
  maxWorkers: 2,
  setupFiles: ['test/support/setup.ts'],
};

/** `npm run test:quick`. It also skips the tests declared with `itSlowly`, `describeIf` or `describeShared`. */
const QUICK = {
  ...WHOLE,
  exclude: [
    // These need the built package.
    'test/package/{browser,docs,install,public-api}.test.ts',
    'test/cli/process.test.ts',
    // These are about input of the largest size, or much of it.
    'test/{author/limits,cli/size,properties/large,read/fuzz,scripts/fuzz}.test.ts',
    // These would load much, only to be skipped.
    'test/view/{page,viewport}.test.ts',
    'test/**/{quality,real-data}.test.ts',
  ],
  setupFiles: [...WHOLE.setupFiles, 'test/support/quick.ts'],
  env: { QUICK_TESTS: 'true' },
  // The source then loads once for each worker, and not once for each file.
  isolate: false,
  pool: 'threads',
};

export default defineConfig(({ mode }) => ({ test: mode === 'quick' ? QUICK : WHOLE }));
