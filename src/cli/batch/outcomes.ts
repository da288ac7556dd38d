import { availableParallelism } from 'node:os';
import { TartibError } from '../../common/error.js';
import type { Corpus } from './corpus.js';
import { mapInOrder } from './in-order.js';
import type { Job, Outcome } from './job.js';
import type { Pool } from './pool.js';

/** Below this, threads would take longer to start and warm up than they save. */
const LARGE_INPUT_BYTES = 8 * 1024 * 1024;
/** The main thread, which decodes and cuts the input, cannot feed many more. */
const MOST_DEFAULT_JOBS = 8;
/** How far one thread may run ahead of a slow sentence on another. */
const BATCHES_AHEAD_PER_JOB = 16;

/** The outcome of each batch and the warnings about each file, in the same order for any number of jobs. */
export async function* outcomesOf(
  corpus: Corpus,
  job: Job,
  jobs?: number,
): AsyncGenerator<Outcome | TartibError> {
  const items = corpus.read(job.reorderer);
  const size = jobs ?? Math.min(availableParallelism(), MOST_DEFAULT_JOBS);
  // A pipe, or a small gzip file, turns out to be large only as it is read.
  let characters = 0;
  const wantsThreads = (): boolean =>
    size > 1 && (jobs !== undefined || Math.max(corpus.bytes ?? 0, characters) > LARGE_INPUT_BYTES);

  let pool: Pool | undefined;
  try {
    while (!wantsThreads()) {
      const { done, value: item } = await items.next();
      if (done) return;
      if (!(item instanceof TartibError)) for (const { text } of item.blocks) characters += text.length;
      yield item instanceof TartibError ? item : job.run(item);
    }
    const threads = (pool = new (await import('./pool.js')).Pool(job, size));
    yield* mapInOrder(items, size * BATCHES_AHEAD_PER_JOB, async (item) =>
      item instanceof TartibError ? item : threads.run(item),
    );
  } finally {
    await (pool ? pool.stop() : items.return(undefined));
  }
}
