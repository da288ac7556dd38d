import { Worker } from 'node:worker_threads';
import type { Batch, Job, Outcome } from './job.js';

/** Enough waiting batches that a worker does not run dry while the main thread does one itself. */
const QUEUE_LENGTH = 4;

/** A worker thread, which answers its batches in turn. */
class Thread {
  readonly waiting: { resolve(outcome: Outcome): void; reject(error: unknown): void }[] = [];
  readonly #worker: Worker;
  #failure?: unknown;

  constructor({ plan }: Job) {
    this.#worker = new Worker(new URL('./worker.js', import.meta.url), { workerData: plan })
      .on('message', (outcome: Outcome) => this.waiting.shift()?.resolve(outcome))
      .on('error', (error) => {
        this.#failure = error;
        for (const { reject } of this.waiting.splice(0)) reject(error);
      });
  }

  run(batch: Batch): Promise<Outcome> {
    if (this.#failure) return Promise.reject(this.#failure);
    this.#worker.postMessage(batch);
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  async stop(): Promise<void> {
    await this.#worker.terminate();
  }
}

/**
 * Shares batches among `size` threads, of which the main one is the last resort. With few cores it does its
 * full share of the work, and with many it only feeds the others.
 */
export class Pool {
  readonly #threads: Thread[] = [];

  constructor(
    readonly job: Job,
    readonly size: number,
  ) {}

  async run(batch: Batch): Promise<Outcome> {
    const thread = this.#leastBusy();
    if (thread && thread.waiting.length < QUEUE_LENGTH) return thread.run(batch);
    return this.job.run(batch);
  }

  async stop(): Promise<void> {
    await Promise.all(this.#threads.map((thread) => thread.stop()));
  }

  #leastBusy(): Thread | undefined {
    const threads = this.#threads;
    if (threads.length < this.size - 1 && threads.every(({ waiting }) => waiting.length > 0)) {
      threads.push(new Thread(this.job));
    }
    return threads.reduce((a, b) => (b.waiting.length < a.waiting.length ? b : a), threads[0]);
  }
}
