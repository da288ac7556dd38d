import { inContext } from '../../author/context.js';
import { createFinder, type FoundPhrase } from '../../author/find/find.js';
import { PhraseCounts, type Countable } from '../../author/find/counts.js';
import { counted, withCommas } from '../../common/counted.js';
import { spellingFor } from '../../scheme/spelling.js';
import type { Sentence } from '../../tree/sentence.js';
import { asOneToken } from '../../write/tokens.js';
import type { Io } from '../command.js';
import type { ReordererFlags } from '../flags.js';
import { inputSentences } from '../inputs.js';
import { Messages } from '../messages.js';
import { withOutput } from '../output.js';
import { loaderFor } from '../loader.js';
import { diagnosed } from '../diagnose.js';
import { fromFlags } from '../usage.js';

interface Flags extends Pick<ReordererFlags, 'grammar' | 'scheme'> {
  readonly where: string;
  readonly countBy?: Countable;
  readonly output?: string;
  readonly strict?: boolean;
}

export async function run(io: Io, input: string | undefined, flags: Flags): Promise<void> {
  const { where, countBy, scheme, output, strict } = flags;
  const messages = new Messages(io);
  const loader = loaderFor(io);
  const reorderer = await loader.reorderer({ grammar: flags.grammar, scheme });
  const { grammar } = reorderer.grammarProposer!;
  const find = fromFlags(() => createFinder(where, { grammar, scheme, onWarning: messages.warn }));
  const counts = countBy && new PhraseCounts(countBy, spellingFor(grammar.language));
  let [number, phraseCount, sentenceCount] = [0, 0, 0];

  await withOutput(io, { output, inputs: [input, ...loader.paths] }, async (write) => {
    const sentences = inputSentences(io, input, { needs: 'tree', strict, onWarning: messages.warn });
    for await (const sentence of diagnosed(sentences, (one) => one, [reorderer], messages.warn)) {
      const phrases = find(sentence);
      number++;
      if (phrases.length === 0) continue;
      phraseCount += phrases.length;
      sentenceCount++;
      if (counts) for (const phrase of phrases) counts.add(phrase);
      else await write(linesOf(number, sentence, phrases));
    }
    if (counts) await write(counts.table());
  });
  messages.note(
    `tartib: ${counted(phraseCount, 'phrase')} in ${withCommas(sentenceCount)} of ${counted(number, 'sentence')}`,
  );
}

/** Three columns between tabs, for `cut` and `sort`. */
function linesOf(number: number, { words }: Sentence, phrases: readonly FoundPhrase[]): string {
  const forms = words.map(({ form }) => asOneToken(form));
  return phrases.map((phrase) => `${number}\t${forms[phrase.head]}\t${inContext(forms, phrase)}\n`).join('');
}
