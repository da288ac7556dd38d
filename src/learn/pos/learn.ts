import { header } from '../../models/header.js';
import type { PosModel, PosPattern } from '../../models/pos/model.js';
import { nameOf } from '../../models/pos/propose.js';
import { TAGSETS } from '../../models/settings.js';
import { compareText } from '../../models/symbols.js';
import type { Alignment } from '../../tree/alignment.js';
import type { Sentence } from '../../tree/sentence.js';
import { POS_DEFAULTS, type PosOptions } from '../options.js';
import { checkCorpus, optionFields } from '../training.js';
import { linkedSentences } from '../unlinked.js';
import { extractPatterns, inEachContext } from './extract.js';
import { filterUntilStable } from './filter.js';

/** Learns tag-sequence rules, after Hadj Ameur et al. It needs tags, and no trees. */
export function learnPos(
  sentences: readonly Sentence[],
  links: readonly Alignment[],
  options: PosOptions = {},
): PosModel {
  const fields = optionFields('learnPos', options, POS_DEFAULTS);
  const { onProgress } = options;
  const tagset = fields.oneOf('tags', TAGSETS);
  const context = fields.flag('context');
  const loose = fields.flag('loose');
  const threshold = fields.probability('threshold');
  const minCount = fields.count('minCount', 1);
  const alignments = checkCorpus(sentences, links, 'learnPos');

  const corpus = linkedSentences(sentences, alignments, tagset);
  const seen = new Map<string, { pattern: PosPattern; count: number }>();
  corpus.forEach((sentence, index) => {
    onProgress?.(`extracting rules: sentence ${index + 1} of ${corpus.length}`);
    for (const full of extractPatterns(sentence.tags, sentence.alignment, loose)) {
      for (const pattern of context ? inEachContext(full) : [{ tags: full.tags, order: full.order }]) {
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
