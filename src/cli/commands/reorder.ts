import { resolve } from 'node:path';
import { TartibError } from '../../common/error.js';
import { DEFAULT_MAX_JUMP } from '../../reorder/options.js';
import { SymbolTable } from '../../write/fst.js';
import { Corpus } from '../batch/corpus.js';
import { Job, toError, type JobFlags } from '../batch/job.js';
import { outcomesOf } from '../batch/outcomes.js';
import { addTally, emptyTally, progressLine, summary } from '../batch/tally.js';
import type { Io } from '../command.js';
import { isStdin } from '../inputs.js';
import { Messages } from '../messages.js';
import { withOutput, type Write } from '../output.js';
import { UsageError } from '../usage.js';

interface Flags extends JobFlags {
  readonly output?: string;
  readonly symbols?: string;
  readonly jobs?: number;
  readonly quiet?: boolean;
}

export async function run(io: Io, files: readonly string[], flags: Flags): Promise<void> {
  const { output, symbols } = flags;
  checkSymbols(flags);
  const messages = new Messages(io, flags);
  const job = await Job.create({ flags, files: new Map() }, messages.warn);
  const corpus = new Corpus(io, files.length > 0 ? files : ['-']);
  const inputs = [...files, ...job.plan.files.keys()];
  const tally = emptyTally();
  const started = Date.now();

  async function reorderAll(write: (output: Uint8Array) => Promise<void>): Promise<void> {
    for await (const outcome of outcomesOf(corpus, job, flags.jobs)) {
      if (outcome instanceof TartibError) {
        messages.warn(outcome);
        continue;
      }
      for (const warning of outcome.warnings) messages.warn(toError(warning));
      await write(outcome.output);
      if (outcome.fault) throw toError(outcome.fault);
      addTally(tally, outcome.tally);
      const share = corpus.bytes && corpus.bytesRead / corpus.bytes;
      if (showsProgress) messages.progress(progressLine(tally, (Date.now() - started) / 1000, share));
    }
  }

  const withSymbols = (write: Write): Promise<void> =>
    withOutput(io, { output: symbols, inputs }, async (writeSymbols) => {
      const table = new SymbolTable();
      const decoder = new TextDecoder();
      await reorderAll((fst) => {
        table.addFrom(decoder.decode(fst));
        return write(fst);
      });
      await writeSymbols(table.toString());
    });

  // Output on the terminal would run into the progress line, and shows the progress itself.
  const showsProgress = output !== undefined || !('isTTY' in io.stdout && io.stdout.isTTY);
  try {
    await withOutput(io, { output, inputs }, symbols === undefined ? reorderAll : withSymbols);
  } finally {
    messages.endProgress();
    // After a fault, an open pipe would keep the process alive.
    if (corpus.inputs.some(isStdin)) io.stdin.destroy();
  }
  for (const line of summary(tally, messages.warnings, flags.maxJump ?? DEFAULT_MAX_JUMP))
    messages.note(line);
}

function checkSymbols({ symbols, format, output = '-' }: Flags): void {
  if (symbols === undefined) return;
  if (format !== 'fst') throw new UsageError('--symbols goes with --format fst');
  if (resolve(symbols) === resolve(output)) throw new UsageError('--symbols needs a file of its own');
}
