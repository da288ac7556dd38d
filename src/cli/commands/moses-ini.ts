import { readyForLattices } from '../../moses/ini.js';
import { fileError } from '../../node/system-error.js';
import { byteStream } from '../../node/text.js';
import type { Io } from '../command.js';
import { nameOf, sourceOf } from '../inputs.js';
import { Messages } from '../messages.js';
import { withOutput } from '../output.js';
import { UsageError } from '../usage.js';

interface Flags {
  readonly distortionLimit: number;
  readonly weight?: number;
  readonly output?: string;
}

/** One character for each byte, so that paths and comments come back whole in any encoding. */
const BYTES = 'latin1';
const BYTE_ORDER_MARK = /^\xef\xbb\xbf/;

async function readBytes(io: Io, input: string | undefined): Promise<string> {
  let text = '';
  try {
    for await (const chunk of byteStream(sourceOf(io, input))) text += Buffer.from(chunk).toString(BYTES);
  } catch (error) {
    throw fileError(error, 'read', nameOf(input));
  }
  return text;
}

export function run(io: Io, input: string | undefined, { output, ...settings }: Flags): Promise<void> {
  if (settings.weight === Infinity) throw new UsageError('--weight must be a finite number');
  return withOutput(io, { output, inputs: [input] }, async (write) => {
    const text = await readBytes(io, input);
    const mark = BYTE_ORDER_MARK.exec(text)?.[0] ?? '';
    const ready = readyForLattices(text.slice(mark.length), {
      ...settings,
      file: nameOf(input),
      onWarning: new Messages(io).warn,
    });
    await write(Buffer.from(mark + ready, BYTES));
  });
}
