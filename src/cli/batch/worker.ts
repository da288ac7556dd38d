import { parentPort, workerData } from 'node:worker_threads';
import { Job, type Batch, type JobPlan } from './job.js';

const job = await Job.create(workerData as JobPlan);
parentPort!.on('message', (batch: Batch) => parentPort!.postMessage(job.run(batch)));
