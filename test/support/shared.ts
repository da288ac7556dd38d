import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe } from 'vitest';

/** A path in the reference material that may stand beside the project. */
export const shared = (path: string) => fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url));

export const isInstalled = (command: string) => !spawnSync(command, ['--help'], { input: '' }).error;

/** Tests that are reported as skipped when what they need is missing. In CI they always run. */
export function describeIf(available: boolean, need: string, name: string, tests: () => void) {
  if (available || process.env.CI) describe(name, tests);
  else describe.skip(`${name} (skipped: needs ${need})`, tests);
}

export const describeShared = (name: string, tests: () => void) =>
  describeIf(existsSync(shared('data')), '../shared', name, tests);
