import { PairedBootstrap } from '../../evaluate/bootstrap.js';
import { checkTargetCount } from '../../evaluate/evaluate.js';
import { evaluationTables, toJson } from '../../evaluate/report.js';
import { Scorecard } from '../../evaluate/scorecard.js';
import { tally } from '../../evaluate/tally.js';
import type { Mode } from '../../reorder/choice.js';
import type { Io } from '../command.js';
import type { ReordererFlags } from '../flags.js';
import { alignedCorpus, allSentences } from '../inputs.js';
import { Messages } from '../messages.js';
import { withOutput } from '../output.js';
import { diagnose, Loader, mostDemanding } from '../reorderer.js';
import { UsageError } from '../usage.js';

interface Flags extends ReordererFlags {
  readonly align: string;
  readonly target?: string;
  readonly versusGrammar?: string;
  readonly versusModel?: string;
  readonly versusMode?: Mode;
  readonly misses?: boolean;
  readonly json?: boolean;
  readonly output?: string;
  readonly strict?: boolean;
}

export async function run(io: Io, input: string | undefined, flags: Flags): Promise<void> {
  const { align, target, output, strict, misses } = flags;
  const systems = [flags, ...rivalOf(flags)];
  const loader = new Loader();
  const reorderers = await Promise.all(systems.map((system) => loader.reorderer(system)));
  if (reorderers.some(({ edits }) => edits)) {
    throw new UsageError(
      'this grammar inserts or deletes words, which links cannot score; disable those rules',
    );
  }
  const messages = new Messages(io);
  const inputs = [input, align, target, ...loader.paths];

  await withOutput(io, { output, inputs }, async (write) => {
    const needs = mostDemanding(reorderers);
    const { sentences, alignments } = await alignedCorpus(io, input, align, {
      needs,
      strict,
      onWarning: messages.warn,
    });
    const targets = target === undefined ? undefined : await allSentences(io, target, { needs: 'words' });
    if (targets) checkTargetCount(targets.length, sentences.length, target);
    for (const reorderer of reorderers) diagnose(reorderer, sentences, messages.warn);
    const analyse = reorderers[0].grammarProposer?.analyse;
    const scorecards = reorderers.map(() => new Scorecard({ misses }));
    const bootstrap = new PairedBootstrap();
    sentences.forEach((sentence, index) => {
      const [own, rival] = reorderers.map((reorderer, system) => {
        const one = tally(reorderer.reorder(sentence), alignments[index], {
          target: targets?.[index],
          misses,
          analyse,
        });
        scorecards[system].add(one);
        return one.counts;
      });
      if (rival) bootstrap.add(own, rival);
    });
    const [own, versus] = scorecards.map((scorecard) => scorecard.evaluation());
    const report = { ...own, ...(versus && { versus, differences: bootstrap.compare() }) };
    await write(flags.json ? toJson(report) : evaluationTables(report));
  });
}

/** The second system is the first, but for what the `--versus` flags change. */
function rivalOf(flags: Flags): ReordererFlags[] {
  const { versusGrammar: grammar, versusModel: model, versusMode: mode } = flags;
  const method = (grammar ?? model) === undefined ? undefined : { grammar, model };
  return method || mode ? [{ ...flags, ...method, mode: mode ?? flags.mode }] : [];
}
