import { TartibError } from '../../common/error.js';
import { parseOrder, restoreLinks } from '../../moses/restore.js';
import { counted } from '../../common/counted.js';
import { linkRows, type LinkRow } from '../../read/links/reader.js';
import type { Io } from '../command.js';
import { inputLines, nameOf } from '../inputs.js';
import { Messages } from '../messages.js';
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
    const rows = linkRows(inputLines(io, input), { file: linkFile, onWarning: new Messages(io).warn });
    const orders = inputLines(io, order);
    try {
      for await (const [{ links, line }, indices, orderLine] of sideBySide(
        rows,
        orders,
        linkFile,
        orderFile,
      )) {
        const newOrder = parseOrder(indices, { file: orderFile, line: orderLine });
        const restored = restoreLinks(links, newOrder, { file: linkFile, line });
        await write(`${restored.map((link) => link.join('-')).join(' ')}\n`);
      }
    } finally {
      await Promise.all([rows.return(undefined), orders.return(undefined)]);
    }
  });
}

/** Each row of links, its order and that one's line. Blank lines after the end of the other file do no harm. */
async function* sideBySide(
  rows: AsyncGenerator<LinkRow>,
  orders: AsyncGenerator<string>,
  linkFile: string,
  orderFile: string,
): AsyncGenerator<[LinkRow, string, number]> {
  for (let line = 1, paired = 0; ; line++) {
    const row: LinkRow | undefined = (await rows.next()).value;
    const order: string | undefined = (await orders.next()).value;
    if (row === undefined && order === undefined) return;
    if (row !== undefined && order !== undefined) {
      yield [row, order, (paired = line)];
    } else if (row ? !row.isBlank : order?.trim()) {
      throw new TartibError(
        `${row ? orderFile : linkFile} ends after ${counted(paired, 'line')}, but this file goes on; each needs one line a sentence, ` +
          'so clean the corpus before parsing it',
        row ? { file: linkFile, line: row.line } : { file: orderFile, line },
      );
    }
  }
}
