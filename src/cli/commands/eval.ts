import { PairedBootstrap } from '../../evaluate/bootstrap.js';
import { checkTargetCount } from '../../evaluate/evaluate.js';
import { evaluationTables, toJson } from '../../evaluate/report.js';
import { Scorecard } from '../../evaluate/scorecard.js';
import { tally } from '../../evaluate/tally.js';
import type { Alignment } from '../../tree/alignment.js';
import type { Sentence } from '../../tree/sentence.js';
import type { Io } from '../command.js';
import { FirstFault } from '../first-fault.js';
import { Messages } from '../messages.js';
import { withOutput } from '../output.js';
import { loaderFor } from '../loader.js';
import { alignedSentences, inputSentences, nameOf, mostDemanding } from '../inputs.js';
import { diagnosed } from '../diagnose.js';
import { UsageError } from '../usage.js';
import { rivalOf, type VersusFlags } from '../versus.js';

interface Flags extends VersusFlags {
  readonly align: string;
  readonly target?: string;
  readonly misses?: boolean;
  readonly json?: boolean;
  readonly output?: string;
  readonly strict?: boolean;
}

export async function run(io: Io, input: string | undefined, flags: Flags): Promise<void> {
  const { align, target, output, strict, misses } = flags;
  const systems = [flags, rivalOf(flags)].filter((system) => system !== undefined);
  const loader = loaderFor(io);
  const reorderers = await Promise.all(systems.map((system) => loader.reorderer(system)));
  if (reorderers.some(({ edits }) => edits)) {
    throw new UsageError(
      'this grammar inserts or deletes words, which links cannot score; disable those rules',
    );
  }
  const messages = new Messages(io);
  const inputs = [input, align, target, ...loader.paths];

  await withOutput(io, { output, inputs }, async (write) => {
    const analyse = reorderers[0].grammarProposer?.analyse;
    const scorecards = reorderers.map(() => new Scorecard({ misses }));
    const bootstrap = new PairedBootstrap();
    const score = (sentence: Sentence, alignment: Alignment, translation?: Sentence): void => {
      const [own, rival] = reorderers.map((reorderer, system) => {
        const one = tally(reorderer.reorder(sentence), alignment, { target: translation, misses, analyse });
        scorecards[system].add(one);
        return one.counts;
      });
      if (rival) bootstrap.add(own, rival);
    };

    const reading = { needs: mostDemanding(reorderers), strict, onWarning: messages.warn };
    const corpus = alignedSentences(io, input, align, reading);
    const targets = target === undefined ? undefined : inputSentences(io, target, { needs: 'words' });
    // A link past its target sentence may come from reversed links or a missing line.
    const fault = new FirstFault();
    let [sourceCount, targetCount] = [0, 0];
    try {
      for await (const one of diagnosed(corpus, ({ sentence }) => sentence, reorderers, messages.warn)) {
        const translation: Sentence | undefined = (await targets?.next())?.value;
        if (translation) targetCount++;
        fault.attempt(() => score(one.sentence, one.alignment, translation));
        messages.progress(`scoring sentence ${++sourceCount}`);
      }
      for await (const { words } of targets ?? []) if (words.length > 0) targetCount++;
    } finally {
      messages.endProgress();
      await targets?.return(undefined);
    }
    if (targets) checkTargetCount(targetCount, sourceCount, nameOf(target));
    fault.raise();

    const [own, versus] = scorecards.map((scorecard) => scorecard.evaluation());
    const report = { ...own, ...(versus && { versus, differences: bootstrap.compare() }) };
    await write(flags.json ? toJson(report) : evaluationTables(report));
  });
}
