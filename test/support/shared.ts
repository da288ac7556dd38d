import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, it } from 'vitest';

/** A path in the reference material that may stand beside the project. */
export const shared = (path: string) => fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url));

export const isInstalled = (command: string) => !spawnSync(command, ['--help'], { input: '' }).error;

/** A test that the quick run skips: it takes about a second, or counts on all the cases of a property. */
export const itSlowly = it.skipIf(process.env.QUICK_TESTS);

/** Tests that are reported as skipped when what they need is missing. CI always runs them, and the quick run never. */
export function describeIf(available: boolean, need: string, name: string, tests: () => void) {
  if (process.env.QUICK_TESTS) it.skip(name);
  else if (available || process.env.CI) describe(name, tests);
  else describe.skip(`${name} (skipped: needs ${need})`, tests);
}

export const describeShared = (name: string, tests: () => void) =>
  describeIf(existsSync(shared('data')), '../shared', name, tests);
