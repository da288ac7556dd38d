import { createWriter } from '../../write/writer.js';
import type { Io } from '../command.js';
import type { ReordererFlags } from '../flags.js';
import { inputSentences } from '../inputs.js';
import { Messages } from '../messages.js';
import { withOutput } from '../output.js';
import { reordererFrom } from '../reorderer.js';
import { fromFlags } from '../usage.js';

type Flags = ReordererFlags & Parameters<typeof createWriter>[0] & { output?: string; strict?: boolean };

export async function run(io: Io, files: string[], flags: Flags): Promise<void> {
  const messages = new Messages(io);
  const reorderer = await reordererFrom(flags);
  const writer = fromFlags(() => createWriter(flags));
  const options = { needs: reorderer.needs, strict: flags.strict, onWarning: messages.warn };
  await withOutput(io, { output: flags.output, inputs: files }, async (write) => {
    let index = 0;
    for (const file of files.length > 0 ? files : ['-']) {
      for await (const sentence of inputSentences(io, file, options)) {
        await write(writer(reorderer.reorder(sentence), index++));
      }
    }
  });
}
