import { closeSync, fstatSync, openSync, statSync, writeFileSync, type Stats } from 'node:fs';
import type { Writable } from 'node:stream';
import { AtomicFile } from '../node/atomic-file.js';
import { fileError } from '../node/system-error.js';
import type { Io } from './command.js';
import { UsageError } from './usage.js';

interface Destination {
  /** The value of `--output`. Without it, text goes to standard output. */
  readonly output?: string;
  /** Every file that the command reads, none of which may be overwritten. */
  readonly inputs: readonly (string | undefined)[];
}

/** Resolves when there is room for more. */
export type Write = (text: string | Uint8Array) => Promise<void>;

interface Sink {
  write(data: string | Uint8Array): Promise<void> | void;
  commit?(): Promise<void> | void;
  /** Always called last. */
  discard?(): void;
}

/** Hands `produce` a way to write. A file appears only when `produce` has finished without an error. */
export async function withOutput<T>(
  io: Io,
  { output, inputs }: Destination,
  produce: (write: Write) => Promise<T>,
): Promise<T> {
  const path = output === '-' ? undefined : output;
  const writing = async <R>(step: () => Promise<R> | R): Promise<R> => {
    try {
      return await step();
    } catch (error) {
      throw fileError(error, 'write', path ?? '<stdout>');
    }
  };
  if (path === '') throw new UsageError('the name of the output file is empty');
  refuseToOverwrite(io, path, inputs);
  const sink = await writing(() => (path === undefined ? streamSink(io.stdout) : fileSink(io, path)));
  try {
    const result = await produce((data) => writing(() => sink.write(data)));
    await writing(() => sink.commit?.());
    return result;
  } finally {
    sink.discard?.();
  }
}

export const writeOutput = (io: Io, destination: Destination, text: string): Promise<void> =>
  withOutput(io, destination, (write) => write(text));

/** What a path or a standard stream leads to, if it is there. */
function statsOf(file: string | object): Stats | undefined {
  try {
    return typeof file === 'string' ? statSync(file) : fstatSync((file as { fd: number }).fd);
  } catch {
    return undefined;
  }
}

const isSameFile = (a: Stats, b?: Stats): boolean => a.dev === b?.dev && a.ino === b.ino;

function refuseToOverwrite(io: Io, path: string | undefined, inputs: Destination['inputs']): void {
  const target = statsOf(path ?? io.stdout);
  if (!target?.isFile()) return;
  const input = inputs.find((file) => file !== undefined && isSameFile(target, statsOf(file)));
  if (input === undefined && !isSameFile(target, statsOf(io.stdin))) return;
  throw new UsageError(
    `${path ?? 'standard output'} is also an input (${input ?? 'standard input'}), and would be overwritten; write to another file`,
  );
}

function streamSink(stream: Writable): Sink {
  // Node's stream for a file does not notice when the disk takes only part of a write.
  if (statsOf(stream)?.isFile())
    return { write: (data) => writeFileSync((stream as Writable & { fd: number }).fd, data) };
  return {
    write: (data) =>
      new Promise((resolve, reject) => stream.write(data, (error) => (error ? reject(error) : resolve()))),
  };
}

async function fileSink(io: Io, path: string): Promise<Sink> {
  const stats = statsOf(path);
  if (path === '/dev/stdout') return streamSink(io.stdout);
  if (stats && !stats.isFile()) {
    // A device or a named pipe cannot be replaced, only written to.
    const descriptor = openSync(path, 'w');
    return { write: (data) => writeFileSync(descriptor, data), discard: () => closeSync(descriptor) };
  }
  const file = new AtomicFile(path);
  return path.endsWith('.gz') ? gzipped(file) : file;
}

/** A gzip file may be a series of members, so each can be packed on its own. */
async function gzipped(file: AtomicFile): Promise<Sink> {
  const { gzipSync } = await import('node:zlib');
  const memberBytes = 1024 * 1024;
  let pieces: Buffer[] = [];
  let length = 0;
  const flush = (): void => {
    file.write(gzipSync(Buffer.concat(pieces)));
    [pieces, length] = [[], 0];
  };
  return {
    write(data) {
      pieces.push(Buffer.from(data));
      length += data.length;
      if (length >= memberBytes) flush();
    },
    commit() {
      flush();
      file.commit();
    },
    discard: () => file.discard(),
  };
}
