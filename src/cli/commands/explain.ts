import { parseExampleTree } from '../../author/examples/compact-tree.js';
import { explainer, type ExplainOptions } from '../../author/explain/explain.js';
import type { Grammar } from '../../grammar/grammar.js';
import { Reorderer } from '../../reorder/reorderer.js';
import type { Span } from '../../tree/sentence.js';
import type { Io } from '../command.js';
import type { ReordererFlags } from '../flags.js';
import { inputSentences, nameOf } from '../inputs.js';
import { Messages } from '../messages.js';
import { withOutput } from '../output.js';
import { loaderFor, type Loader } from '../loader.js';
import { diagnose, SAMPLE_SIZE } from '../diagnose.js';
import { SentenceRanges } from '../ranges.js';
import { fromFlags, UsageError } from '../usage.js';

interface Flags extends ExplainOptions {
  readonly scheme?: ReordererFlags['scheme'];
  readonly grammar?: string;
  readonly model?: string;
  readonly sentences?: readonly Span[];
  readonly matched?: boolean;
  readonly tree?: string;
  readonly output?: string;
  readonly strict?: boolean;
}

export async function run(io: Io, input: string | undefined, flags: Flags): Promise<void> {
  const { tree, output, strict } = flags;
  if (tree !== undefined && input !== undefined) throw new UsageError('give a file or --tree, not both');
  const messages = new Messages(io);
  const loader = loaderFor(io);
  const grammar = await weightedGrammar(flags, loader);
  const explain = fromFlags(() =>
    explainer({ grammar, scheme: flags.scheme, mode: flags.mode, rule: flags.rule }),
  );
  const sentences =
    tree === undefined
      ? inputSentences(io, input, { strict, onWarning: messages.warn })
      : [fromFlags(() => parseExampleTree(tree))];
  const ranges = new SentenceRanges(flags.sentences);

  await withOutput(io, { output, inputs: [input, ...loader.paths] }, async (write) => {
    const sample = [];
    let number = 0;
    let shown = 0;
    for await (const sentence of sentences) {
      if (++number <= SAMPLE_SIZE) sample.push(sentence);
      const explanation = ranges.has(number) && explain(sentence);
      if (explanation && !(flags.matched && explanation.matched.length === 0)) {
        const place = tree === undefined ? ` (${nameOf(input)}:${sentence.origin.line})` : '';
        await write(`${shown++ > 0 ? '\n' : ''}# sentence ${number}${place}\n${explanation.text}`);
      }
      if (number === ranges.last) break;
    }
    diagnose(new Reorderer({ grammar, scheme: flags.scheme }), sample, messages.warn);
    ranges.checkWithin(number, nameOf(input));
    if (flags.matched && shown === 0) messages.note('tartib: no sentence has a match');
  });
}

/** The grammar with its weights, refused for the same reasons as in `reorder`. */
async function weightedGrammar({ grammar, model, scheme }: Flags, loader: Loader): Promise<Grammar> {
  const kind = model === undefined ? 'weights' : (await loader.model(model)).kind;
  if (kind !== 'weights')
    throw new UsageError(`${model} is a ${kind} model, and explain is for grammars; try "tartib view"`);
  return (await loader.reorderer({ grammar, model, scheme })).grammarProposer!.grammar;
}
