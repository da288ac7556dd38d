import type { Alignment } from '../../tree/alignment.js';
import type { Sentence } from '../../tree/sentence.js';
import { header } from '../header.js';
import { compareText, TAGSETS, type Tagset } from '../symbols.js';
import { checkCorpus, optionFields, type TrainingOptions } from '../training.js';
import { linkedSentences } from '../unlinked.js';
import { contextVariants, extractPatterns } from './extract.js';
import { filterUntilStable } from './filter.js';
import type { PosModel, PosPattern } from './model.js';
import { nameOf } from './propose.js';

export interface PosOptions extends TrainingOptions {
  /** Default: `coarse`. */
  readonly tags?: Tagset;
  /** Whether rules may ask for the tag before them and the tag after them. Default: true. */
  readonly context?: boolean;
  /** Whether phrases also grow over the unlinked words around them, as in the paper. Default: false. */
  readonly loose?: boolean;
  /** The usefulness that a rule must pass: the share of its uses that remove crossings. Default: 0.5. */
  readonly threshold?: number;
  /** How often a rule must remove crossings. Default: 3. */
  readonly minCount?: number;
}

/** Learns tag-sequence rules, after Hadj Ameur et al. It needs tags, and no trees. */
export function learnPos(
  sentences: readonly Sentence[],
  alignments: readonly Alignment[],
  options: PosOptions = {},
): PosModel {
  const {
    tags = 'coarse',
    context = true,
    loose = false,
    threshold = 0.5,
    minCount = 3,
    onProgress,
  } = options;
  const fields = optionFields({ tags, threshold, minCount });
  const tagset = fields.oneOf('tags', TAGSETS);
  fields.probability('threshold');
  fields.count('minCount', 1);
  checkCorpus(sentences, alignments);

  const corpus = linkedSentences(sentences, alignments, tagset);
  const seen = new Map<string, { pattern: PosPattern; count: number }>();
  corpus.forEach((sentence, index) => {
    onProgress?.(`extracting rules: sentence ${index + 1} of ${corpus.length}`);
    for (const full of extractPatterns(sentence.tags, sentence.alignment, loose)) {
      for (const pattern of context ? contextVariants(full) : [{ tags: full.tags, order: full.order }]) {
        const name = nameOf(pattern);
        const entry = seen.get(name);
        if (entry) entry.count++;
        else seen.set(name, { pattern, count: 1 });
      }
    }
  });

  const candidates = [...seen]
    .filter(([, { count }]) => count >= minCount)
    .sort(([a, first], [b, second]) => second.count - first.count || compareText(a, b))
    .map(([, { pattern }]) => pattern);
  const rules = filterUntilStable(candidates, corpus, { threshold, minCount, onProgress });
  return { ...header('pos'), tagset, rules };
}
