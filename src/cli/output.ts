import { renameSync, writeFileSync } from 'node:fs';
import type { Io } from './command.js';

export interface Destination {
  /** The value of `--output`. Without it, text goes to standard output. */
  readonly output?: string;
  /** Every file that the command reads, none of which may be overwritten. */
  readonly inputs: readonly (string | undefined)[];
}

/** Resolves when there is room for more. */
export type Write = (text: string | Uint8Array) => Promise<void>;

/** Hands `produce` a way to write. A file appears only when `produce` has finished without an error. */
export async function withOutput<T>(
  io: Io,
  { output }: Destination,
  produce: (write: Write) => Promise<T>,
): Promise<T> {
  if (output === undefined) {
    return produce(
      (text) =>
        new Promise((resolve, reject) =>
          io.stdout.write(text, (error) => (error ? reject(error) : resolve())),
        ),
    );
  }
  const pieces: Uint8Array[] = [];
  const result = await produce(async (text) => void pieces.push(Buffer.from(text)));
  writeFileSync(`${output}.part`, Buffer.concat(pieces));
  renameSync(`${output}.part`, output);
  return result;
}

export const writeOutput = (io: Io, destination: Destination, text: string): Promise<void> =>
  withOutput(io, destination, (write) => write(text));
