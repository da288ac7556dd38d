/** A stretch that starts by skipping a word, and ends as soon as no word is left behind. */
export interface Detour {
  readonly order: readonly number[];
  /** Its steps' scores less those of the source order, the steps into it and out of it included. */
  readonly gain: number;
}

interface Limits {
  readonly skip: number;
  readonly window: number;
}

interface Hypothesis extends Detour {
  /** The words left behind, from left to right. */
  readonly skipped: readonly number[];
  /** The word after the last that is covered. */
  readonly frontier: number;
}

/** Enough for every order of skip 1 with any window, and of skip 2 with window 2. */
const BEAM_WIDTH = 24;

/** A beam search for the detours from `start`, best first. With two or more skips they can go on for ever. */
export function findDetours(
  start: number,
  wordCount: number,
  limits: Limits,
  score: (from: number, to: number) => number,
): { detours: Detour[]; complete: boolean } {
  const detours: Detour[] = [];
  let complete = true;
  let beam: Hypothesis[] = [{ order: [], gain: 0, skipped: [], frontier: start }];
  for (let place = start; beam.length > 0 && place < start + 2 * limits.window; place++) {
    const grown: Hypothesis[] = [];
    for (const hypothesis of beam) {
      for (const word of nextWords(hypothesis, wordCount, limits)) {
        const gain = score(hypothesis.order.at(-1) ?? start - 1, word) - score(place - 1, place);
        const next = extend(hypothesis, word, gain);
        if (next.skipped.length > 0) grown.push(next);
        else
          detours.push({
            order: next.order,
            gain: next.gain + score(word, place + 1) - score(place, place + 1),
          });
      }
    }
    complete &&= grown.length <= BEAM_WIDTH;
    beam = grown.sort(bestFirst).slice(0, BEAM_WIDTH);
  }
  complete &&= beam.length === 0 && detours.length <= BEAM_WIDTH;
  return { detours: detours.sort(bestFirst).slice(0, BEAM_WIDTH), complete };
}

const bestFirst = (a: Detour, b: Detour): number => b.gain - a.gain;

function nextWords({ skipped, frontier }: Hypothesis, wordCount: number, { skip, window }: Limits): number[] {
  const words = [...skipped];
  const last = Math.min(wordCount - 1, frontier + skip - skipped.length, (skipped[0] ?? frontier) + window);
  for (let word = skipped.length > 0 ? frontier : frontier + 1; word <= last; word++) words.push(word);
  return words;
}

function extend(hypothesis: Hypothesis, word: number, gain: number): Hypothesis {
  const skipped = hypothesis.skipped.filter((other) => other !== word);
  for (let other = hypothesis.frontier; other < word; other++) skipped.push(other);
  return {
    order: [...hypothesis.order, word],
    gain: hypothesis.gain + gain,
    skipped,
    frontier: Math.max(hypothesis.frontier, word + 1),
  };
}
