import { diffOrders } from '../../author/diff/diff.js';
import {
  changeText,
  sentenceJson,
  summaryJson,
  summaryText,
  type ChangedSentence,
} from '../../author/diff/report.js';
import { DiffTally } from '../../author/diff/tally.js';
import { GroupedText } from '../../node/grouped-text.js';
import { counted } from '../../common/counted.js';
import type { Io } from '../command.js';
import { Messages } from '../messages.js';
import { withOutput, type Write } from '../output.js';
import { loaderFor } from '../loader.js';
import { diagnosed } from '../diagnose.js';
import { mostDemanding, numberedSentences } from '../inputs.js';
import { UsageError } from '../usage.js';
import { namesOf, rivalOf, type VersusFlags } from '../versus.js';

interface Flags extends VersusFlags {
  readonly align?: string;
  readonly json?: boolean;
  readonly output?: string;
  readonly strict?: boolean;
}

/** `tally` is whole once `changed` has been read to its end. */
interface Comparison {
  readonly names: { readonly before: string; readonly after: string };
  readonly changed: AsyncIterable<ChangedSentence>;
  readonly tally: DiffTally;
  readonly hasLinks: boolean;
}

export async function run(io: Io, input: string | undefined, flags: Flags): Promise<void> {
  const { align, output, strict } = flags;
  const rival = rivalOf(flags);
  if (!rival)
    throw new UsageError('say what to compare with: --versus-grammar, --versus-model or --versus-mode');
  const loader = loaderFor(io);
  const reorderers = [await loader.reorderer(rival), await loader.reorderer(flags)];
  if (align !== undefined && reorderers.some(({ edits }) => edits)) {
    throw new UsageError(
      'this grammar inserts or deletes words, which links cannot score; leave out --align',
    );
  }
  const messages = new Messages(io);
  const tally = new DiffTally();

  async function* changed(): AsyncGenerator<ChangedSentence> {
    const options = { needs: mostDemanding(reorderers), strict, onWarning: messages.warn };
    const entries = numberedSentences(io, { input, align }, options);
    const checked = diagnosed(entries, ({ sentence }) => sentence, reorderers, messages.warn);
    for await (const { sentence, alignment, number } of checked) {
      const [before, after] = reorderers.map((reorderer) => reorderer.reorder(sentence));
      const changes = diffOrders(before, after, { alignment });
      tally.add(changes);
      if (changes.length > 0) yield { number, before, after, changes };
      if (!flags.json || output !== undefined) messages.progress(`${number} sentences`);
    }
    messages.endProgress();
  }

  const [after, before] = namesOf(flags, rival);
  const comparison = { names: { before, after }, changed: changed(), tally, hasLinks: align !== undefined };
  await withOutput(io, { output, inputs: [input, align, ...loader.paths] }, (write) =>
    (flags.json ? writeJson : writeGroups)(write, comparison),
  );
}

async function writeGroups(write: Write, { names, changed, tally, hasLinks }: Comparison): Promise<void> {
  const groups = new GroupedText();
  try {
    for await (const sentence of changed) {
      for (const change of sentence.changes) groups.add(change.rule, changeText(sentence, change));
    }
    await write(`before: ${names.before}\nafter:  ${names.after}\n\n`);
    for (const [rule, { count }] of tally.rules) {
      await write(`${rule}: ${counted(count, 'change')}\n`);
      for (const text of groups.read(rule)) await write(text);
      await write('\n');
    }
    await write(summaryText(tally, hasLinks));
  } finally {
    groups.close();
  }
}

/** One object, written as it is found, with a line for each sentence. */
async function writeJson(write: Write, { names, changed, tally, hasLinks }: Comparison): Promise<void> {
  const members = (object: object): string => JSON.stringify(object).slice(1, -1);
  // Held back, so that a file that cannot be read leaves no half of an object.
  let opening = `{${members(names)},"changed":[`;
  for await (const sentence of changed) {
    await write(`${opening || ','}\n${JSON.stringify(sentenceJson(sentence, hasLinks))}`);
    opening = '';
  }
  await write(`${opening}\n],${members(summaryJson(tally, hasLinks))}}\n`);
}
