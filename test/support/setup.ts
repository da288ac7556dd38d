import { setTimeout } from 'node:timers/promises';
import { afterEach } from 'vitest';

// A worker that runs synchronous tests for a minute on end never hears back from the runner, which fails the run.
let lastPause = Date.now();
afterEach(async () => {
  if (Date.now() - lastPause < 2000) return;
  await setTimeout(20);
  lastPause = Date.now();
});
