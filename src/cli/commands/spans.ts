import { goldPairs } from '../../evaluate/gold-pairs.js';
import { spanTable, toJson } from '../../evaluate/report.js';
import { SpanCounter } from '../../evaluate/spans.js';
import type { Io } from '../command.js';
import { FirstFault } from '../first-fault.js';
import type { ReordererFlags } from '../flags.js';
import { inputSentences, isOnDisk, nameOf } from '../inputs.js';
import { Messages } from '../messages.js';
import { withOutput } from '../output.js';
import { loaderFor } from '../loader.js';
import { diagnosed } from '../diagnose.js';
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
  const loader = loaderFor(io);
  const reorderer = await loader.reorderer(flags);
  const proposer = reorderer.grammarProposer;
  if (!proposer) throw new UsageError('only a grammar has subject spans; --model takes weights here');
  const messages = new Messages(io);

  await withOutput(io, { output, inputs: [input, gold, ...loader.paths] }, async (write) => {
    const reading = { strict, onWarning: messages.warn };
    const parses = diagnosed(
      inputSentences(io, input, reading),
      (parse) => parse,
      [reorderer],
      messages.warn,
    );
    const pairs = goldPairs(parses, inputSentences(io, gold, reading), {
      file: nameOf(gold),
      reread: isOnDisk(gold) ? () => inputSentences(io, gold, {}) : undefined,
    });
    const counter = new SpanCounter(proposer, mode);
    // Files of unequal length are the likelier cause of a pair that differs, and show only at the end.
    const fault = new FirstFault();
    for await (const [parse, truth] of pairs) fault.attempt(() => counter.add(parse, truth));
    fault.raise();
    const report = counter.report();
    await write(flags.json ? toJson(report) : spanTable(report, mode));
  });
}
