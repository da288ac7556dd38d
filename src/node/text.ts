import { constants } from 'node:buffer';
import { closeSync, createReadStream, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pipeline } from 'node:stream';
import { wrongArgument } from '../common/arguments.js';
import { TartibError } from '../common/error.js';
import { Decoder } from './decoder.js';
import { pathOf } from './path.js';
import { isGzip, SIGNATURE_LENGTH } from './signature.js';
import { fileError } from './system-error.js';

/** A path, or a stream such as standard input. */
export type Source = string | AsyncIterable<Uint8Array | string>;

/** A share of work for one thread. Its text stays under 128 kB, above which V8 allocates far more slowly. */
const CHUNK_BYTES = 48 * 1024;

/** Loaded on first use, since most runs meet no gzip. */
const zlib = (): typeof import('node:zlib') => createRequire(import.meta.url)('node:zlib');

/** A whole file as text. It may be gzipped, in UTF-8, UTF-16 or Windows-1256, with any line ends. */
export function readText(file: string | URL): string {
  const path = pathOf(file, 'readText: path');
  try {
    const stored = readFileSync(path);
    const maxOutputLength = constants.MAX_STRING_LENGTH;
    const bytes = isGzip(stored) ? zlib().gunzipSync(stored, { maxOutputLength }) : stored;
    if (bytes.length > maxOutputLength) throw tooLargeToReadWhole(path);
    return new Decoder(path).decode(bytes, true);
  } catch (error) {
    throw fileError(error, 'read', path);
  }
}

const tooLargeToReadWhole = (file: string): TartibError =>
  new TartibError('cannot read: the file is too large to read whole', { file });

export const byteStream = (source: Source): Exclude<Source, string> =>
  typeof source === 'string' ? fileChunks(source) : source;

/** Each chunk overwrites the one before. Reading a disk file this way takes half the work of a stream. */
async function* fileChunks(path: string): AsyncGenerator<Buffer> {
  // A read from a named pipe may wait for long, so it must not block.
  if (!statSync(path).isFile()) return yield* createReadStream(path);
  const descriptor = openSync(path, 'r');
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  try {
    for (let length; (length = readSync(descriptor, buffer)) > 0;) {
      yield buffer.subarray(0, length);
      // Lets signals, timers and other threads' messages in.
      await new Promise(setImmediate);
    }
  } finally {
    closeSync(descriptor);
  }
}

/** The text that `readText` would give, in runs of whole lines, each as soon as it has arrived. */
export async function* streamText(
  source: Source,
  file: string,
  linesRead?: () => number,
): AsyncGenerator<string> {
  const decoder = new Decoder(file, linesRead);
  try {
    for await (const chunk of unzipped(inChunks(byteStream(source)))) yield decoder.decode(chunk, false);
    yield decoder.decode(Buffer.alloc(0), true);
  } catch (error) {
    throw fileError(error, 'read', file);
  }
}

/** Chunks of a bounded size. The first is long enough for a signature, unless it is a whole short line. */
async function* inChunks(stream: Exclude<Source, string>): AsyncGenerator<Buffer> {
  let start: Buffer | undefined = Buffer.alloc(0);
  for await (const piece of stream) {
    if (
      typeof piece !== 'string' &&
      !ArrayBuffer.isView(piece) &&
      !((piece as unknown) instanceof ArrayBuffer)
    )
      throw wrongArgument('each chunk of a stream', 'bytes or a string', piece);
    let bytes = Buffer.isBuffer(piece) ? piece : Buffer.from(piece);
    if (start) {
      bytes = start = Buffer.concat([start, bytes]);
      if (start.length < SIGNATURE_LENGTH && !/^[ -~]*\n$/.test(start.toString('latin1'))) continue;
      start = undefined;
    }
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) yield bytes.subarray(at, at + CHUNK_BYTES);
  }
  if (start) yield start;
}

async function* unzipped(chunks: AsyncGenerator<Buffer>): AsyncGenerator<Buffer> {
  const first = await chunks.next();
  if (first.done) return;
  try {
    if (isGzip(first.value)) {
      // A failure anywhere in the pipeline also comes out of its last stream.
      yield* inChunks(
        pipeline(copies(first.value, chunks), zlib().createGunzip({ chunkSize: CHUNK_BYTES }), () => {}),
      );
    } else {
      yield first.value;
      yield* chunks;
    }
  } finally {
    chunks.return(undefined).catch(() => {});
  }
}

/** For a reader that holds on to its chunks. */
async function* copies(first: Buffer, rest: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  yield Buffer.from(first);
  for await (const chunk of rest) yield Buffer.from(chunk);
}
