import { TartibError } from '../../error.js';
import { parseOrder, restoreAlignment } from '../../moses/restore.js';
import { parseLinks } from '../../read/alignments.js';
import type { Io } from '../command.js';
import { inputLines, nameOf } from '../inputs.js';
import { withOutput } from '../output.js';
import { UsageError } from '../usage.js';

interface Flags {
  readonly order: string;
  readonly output?: string;
}

export async function run(io: Io, input: string | undefined, { order, output }: Flags): Promise<void> {
  const [linkFile, orderFile] = [nameOf(input), nameOf(order)];
  if (linkFile === orderFile) throw new UsageError(`the alignments and --order cannot both be ${linkFile}`);

  await withOutput(io, { output, inputs: [input, order] }, async (write) => {
    for await (const [line, links, indices] of sideBySide(io, input, order)) {
      const origin = { file: linkFile, line };
      const newOrder = parseOrder(indices, { file: orderFile, line });
      const restored = restoreAlignment(parseLinks(links, origin), newOrder, origin);
      await write(`${restored.map((link) => link.join('-')).join(' ')}\n`);
    }
  });
}

/** Each line's number and its text in both files. Blank lines after the end of the other file do no harm. */
async function* sideBySide(
  io: Io,
  ...files: (string | undefined)[]
): AsyncGenerator<[number, string, string]> {
  const readers = files.map((file) => inputLines(io, file));
  try {
    for (let line = 1, paired = 0; ; line++) {
      const texts: (string | undefined)[] = [
        (await readers[0].next()).value,
        (await readers[1].next()).value,
      ];
      const [left, right] = texts;
      if (left === undefined && right === undefined) return;
      if (left !== undefined && right !== undefined) {
        yield [(paired = line), left, right];
      } else if (texts.join('').trim() !== '') {
        const [ended, longer] = (left === undefined ? files : files.toReversed()).map(nameOf);
        throw new TartibError(
          `${ended} ends after ${paired} line${paired === 1 ? '' : 's'}, but this file goes on; each needs one line a sentence, ` +
            'so clean the corpus before parsing it',
          { file: longer, line },
        );
      }
    }
  } finally {
    for (const reader of readers) await reader.return(undefined);
  }
}
