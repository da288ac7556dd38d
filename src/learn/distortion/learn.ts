import { withBorders } from '../../models/distortion/costs.js';
import type { DistortionModel } from '../../models/distortion/model.js';
import { translationPath } from '../../models/distortion/path.js';
import { header } from '../../models/header.js';
import { MAX_WINDOW, UNLINKED } from '../../models/settings.js';
import { compareText } from '../../models/symbols.js';
import type { Alignment } from '../../tree/alignment.js';
import type { Sentence } from '../../tree/sentence.js';
import { DISTORTION_DEFAULTS, type DistortionOptions } from '../options.js';
import { checkCorpus, optionFields, rounded } from '../training.js';

type Counts = Record<number, number>;

interface WordTally {
  readonly outbound: Counts;
  readonly inbound: Counts;
  /** By the word translated next. */
  readonly pairs: Map<string, Counts>;
}

/** Counts outbound, inbound and pair distortions, after Al-Onaizan and Papineni. It needs only words. */
export function learnDistortion(
  sentences: readonly Sentence[],
  links: readonly Alignment[],
  options: DistortionOptions = {},
): DistortionModel {
  const fields = optionFields('learnDistortion', options, DISTORTION_DEFAULTS);
  const { onProgress } = options;
  const alpha = fields.probability('alpha');
  const unlinked = fields.oneOf('unlinked', UNLINKED);
  const skip = fields.count('skip', 0, MAX_WINDOW);
  const window = fields.count('window', 0, MAX_WINDOW);
  const minCount = fields.count('minCount', 1);
  const alignments = checkCorpus(sentences, links, 'learnDistortion');

  const tallies = new Map<string, WordTally>();
  const tallyOf = (word: string): WordTally =>
    entryOf(tallies, word, () => ({ outbound: {}, inbound: {}, pairs: new Map() }));
  let [steps, distance] = [0, 0];
  sentences.forEach((sentence, index) => {
    onProgress?.(`counting steps: sentence ${index + 1} of ${sentences.length}`);
    // A sentence that the aligner gave up on is no evidence for the source order.
    if (alignments[index].length === 0) return;
    const words = withBorders(sentence);
    const path = translationPath(alignments[index], sentence.words.length, unlinked);
    for (let at = 1; at < path.length; at++) {
      const step = path[at] - path[at - 1];
      const from = tallyOf(words[path[at - 1] + 1]);
      const to = words[path[at] + 1];
      for (const counts of [
        from.outbound,
        tallyOf(to).inbound,
        entryOf(from.pairs, to, (): Counts => ({})),
      ]) {
        counts[step] = (counts[step] ?? 0) + 1;
      }
      steps++;
      distance += Math.abs(step - 1);
    }
  });

  const words = sortedEntries(tallies);
  return {
    ...header('distortion'),
    alpha,
    decay: fitDecay(distance / steps),
    unlinked,
    skip,
    window,
    words: words.map(([word, { outbound, inbound }]) => ({ word, outbound, inbound })),
    pairs: words.flatMap(([from, { pairs }]) =>
      sortedEntries(pairs)
        .filter(([, counts]) => Object.values(counts).reduce((sum, count) => sum + count) >= minCount)
        .map(([to, counts]) => ({ from, to, steps: counts })),
    ),
  };
}

/** The most likely ratio of a two-sided geometric distribution with this mean distance from its centre. */
function fitDecay(meanDistance: number): number {
  const decay = meanDistance / (1 + Math.hypot(1, meanDistance));
  return rounded(Math.min(Math.max(decay, 0.01), 0.99));
}

function entryOf<T>(map: Map<string, T>, key: string, create: () => T): T {
  let entry = map.get(key);
  if (entry === undefined) map.set(key, (entry = create()));
  return entry;
}

const sortedEntries = <T>(map: Map<string, T>): [string, T][] =>
  [...map].sort(([a], [b]) => compareText(a, b));
