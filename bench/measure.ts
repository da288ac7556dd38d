import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';

export interface Measurement {
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly peakMegabytes: number;
}

export interface Run {
  /** Node's arguments. */
  readonly args: readonly string[];
  /** Leaves out the probe, which would add to a short run's time. CPU time and memory are then NaN. */
  readonly bare?: boolean;
  /** Holds the output's reader to about this many megabytes a second. */
  readonly readerSpeed?: number;
}

/** Makes a process report what it used, on descriptor 3. */
const PROBE = `
  import { writeSync } from 'node:fs';
  import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

/** Runs Node as a whole process and discards its output. */
export async function measure({ args, bare, readerSpeed }: Run): Promise<Measurement> {
  const probe = bare ? [] : ['--import', `data:text/javascript,${encodeURIComponent(PROBE)}`];
  const started = performance.now();
  const child = spawn(process.execPath, [...probe, ...args], {
    stdio: ['ignore', readerSpeed ? 'pipe' : 'ignore', 'pipe', 'pipe'],
  });
  const [[status], messages, report] = await Promise.all([
    once(child, 'close'),
    text(child.stderr!),
    text(child.stdio[3] as Readable),
    readerSpeed && readSlowly(child.stdout!, readerSpeed),
  ]);
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed:\n${messages}`);
  const usage = JSON.parse(report || '{}') as NodeJS.ResourceUsage;
  return {
    seconds,
    cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    peakMegabytes: usage.maxRSS / 1024,
  };
}

async function readSlowly(output: Readable, megabytesPerSecond: number): Promise<void> {
  for await (const chunk of output) await setTimeout((chunk as Buffer).length / 1000 / megabytesPerSecond);
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
