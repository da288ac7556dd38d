import { spanTable, toJson } from '../../evaluate/report.js';
import { compareSpans } from '../../evaluate/spans.js';
import type { Io } from '../command.js';
import type { ReordererFlags } from '../flags.js';
import { allSentences } from '../inputs.js';
import { Messages } from '../messages.js';
import { withOutput } from '../output.js';
import { diagnose, Loader } from '../reorderer.js';
import { UsageError } from '../usage.js';

interface Flags extends ReordererFlags {
  readonly gold: string;
  readonly mode: 'span' | 'fuzzy';
  readonly json?: boolean;
  readonly output?: string;
  readonly strict?: boolean;
}

export async function run(io: Io, input: string | undefined, flags: Flags): Promise<void> {
  const { gold, mode, output, strict } = flags;
  const loader = new Loader();
  const reorderer = await loader.reorderer(flags);
  const proposer = reorderer.grammarProposer;
  if (!proposer) throw new UsageError('only a grammar has subject spans; --model takes weights here');
  const messages = new Messages(io);

  await withOutput(io, { output, inputs: [input, gold, ...loader.paths] }, async (write) => {
    const parses = await allSentences(io, input, { strict, onWarning: messages.warn });
    const truths = await allSentences(io, gold, { strict, onWarning: messages.warn });
    diagnose(reorderer, parses, messages.warn);
    const report = compareSpans(parses, truths, proposer, mode);
    await write(flags.json ? toJson(report) : spanTable(report, mode));
  });
}
