import { TartibError } from '../common/error.js';
import { isFailedParse, sentenceId, type Sentence } from '../tree/sentence.js';

type Sentences = AsyncIterable<Sentence> | Iterable<Sentence>;
type Pair = readonly [parse: Sentence, gold: Sentence];

/** The words of parses that are held while their gold trees are looked for. */
const WINDOW_WORDS = 50_000;

export const unpairable = (gold: number, parses: number, file?: string): TartibError =>
  new TartibError(
    `there are ${gold} gold trees for ${parses} parses, and no sent_id comments to pair them by`,
    { file },
  );

/**
 * Pairs each parse with its gold tree, by id or else by place, in flat memory. Where the ids are in another order,
 * `reread` serves the gold trees again; without it they are held. The pairs then come in any order.
 */
export async function* goldPairs(
  parsed: Sentences,
  gold: Sentences,
  { file, reread }: { readonly file?: string; readonly reread?: () => Sentences } = {},
): AsyncGenerator<Pair> {
  const parses = stream(parsed);
  const truths = stream(gold);
  try {
    let paired = 0;
    let haveIds = true;
    for (let parse; (parse = await take(parses)); paired++) {
      const truth = await take(truths);
      if (!truth) throw unpairable(paired, paired + 1 + (await count(parses)), file);
      const [own, other] = [parse, truth].map(sentenceId);
      if (own !== undefined && other !== undefined && own !== other) {
        const rest = reread && (() => skipping(paired, reread()));
        return yield* outOfStep(stream([parse], parses), stream([truth], truths), paired, file, rest);
      }
      haveIds &&= own === other ? own !== undefined : isFailedParse(parse);
      yield [parse, truth];
    }
    const spare = await count(truths);
    if (spare > 0 && !haveIds) throw unpairable(paired + spare, paired, file);
  } finally {
    await Promise.all([parses.return(undefined), truths.return(undefined)]);
  }
}

/** From the first pair whose ids differ: the files either differ in order, or name their sentences differently. */
async function* outOfStep(
  parses: AsyncGenerator<Sentence>,
  truths: AsyncGenerator<Sentence>,
  paired: number,
  file?: string,
  reread?: () => Sentences,
): AsyncGenerator<Pair> {
  const held: Sentence[] = [];
  const ids = new Set<string | undefined>();
  let total = 0;
  for await (const truth of truths) {
    // A copy, since a piece of a string keeps the whole of it alive.
    ids.add(structuredClone(sentenceId(truth)));
    if (!reread) held.push(truth);
    total++;
  }
  const open = reread ?? (() => held);
  const first = await takeWindow(parses);
  const isNamed = (parse: Sentence): boolean => isFailedParse(parse) || ids.has(sentenceId(parse));
  const haveIds = ids.size === total && !ids.has(undefined) && first.every(isNamed);
  const rest = stream(first, parses);
  if (haveIds) return yield* byId(rest, open, isNamed);

  let taken = 0;
  for await (const truth of open()) {
    const parse = await take(rest);
    if (!parse) break;
    taken++;
    yield [parse, truth];
  }
  taken += await count(rest);
  if (taken !== total) throw unpairable(paired + total, paired + taken, file);
}

/** Goes round the gold trees until each window of parses is served. Files in one order take one round in all. */
async function* byId(
  parses: AsyncGenerator<Sentence>,
  open: () => Sentences,
  isNamed: (parse: Sentence) => boolean,
): AsyncGenerator<Pair> {
  let truths = stream(open());
  try {
    for (let window; (window = await takeWindow(parses)).length > 0;) {
      const waiting = new Map<string | undefined, Sentence[]>();
      for (const parse of window.filter((one) => !isFailedParse(one))) {
        const id = sentenceId(parse);
        if (!isNamed(parse))
          throw new TartibError(`no gold tree has the sent_id "${id ?? ''}"`, parse.origin);
        waiting.set(id, [...(waiting.get(id) ?? []), parse]);
      }
      for (let rounds = 0; waiting.size > 0;) {
        const truth = await take(truths);
        if (truth) {
          for (const parse of waiting.get(sentenceId(truth)) ?? []) yield [parse, truth];
          waiting.delete(sentenceId(truth));
        } else if (rounds++ === 0) truths = stream(open());
        else throw new TartibError('the gold trees changed while they were read');
      }
    }
  } finally {
    await truths.return(undefined);
  }
}

async function* stream(...parts: Sentences[]): AsyncGenerator<Sentence> {
  for (const part of parts) yield* part;
}

async function* skipping(skipped: number, sentences: Sentences): AsyncGenerator<Sentence> {
  for await (const sentence of sentences) if (skipped-- <= 0) yield sentence;
}

const take = async (sentences: AsyncGenerator<Sentence>): Promise<Sentence | undefined> =>
  (await sentences.next()).value;

async function takeWindow(sentences: AsyncGenerator<Sentence>): Promise<Sentence[]> {
  const window: Sentence[] = [];
  for (
    let words = 0, next;
    words < WINDOW_WORDS && (next = await take(sentences));
    words += next.words.length + 1
  ) {
    window.push(next);
  }
  return window;
}

async function count(sentences: AsyncGenerator<Sentence>): Promise<number> {
  let total = 0;
  while (await take(sentences)) total++;
  return total;
}
