import type { Alignment, Link } from '../tree/alignment.js';
import type { Sentence } from '../tree/sentence.js';
import { counted } from './limits.js';

/** With this many linked sentences, some first word on some side would have a link. */
const ENOUGH_TO_MISS_ZERO = 50;

const ONE_BASED = 'the links are probably 1-based, but indices count from 0';
const REVERSED =
  'the links are probably reversed: the first index of each pair must be that of the parsed side';
const OTHER_WORDS =
  'the links may be for other sentences or another tokenisation; indices count syntactic words';

interface Misfit {
  readonly reason: string;
  /** The first sentence that shows it. */
  readonly sentence?: number;
}

/** Why these links, one list a sentence, are not about these words. */
export function findMisfit(
  alignments: readonly Alignment[],
  sentences: readonly Sentence[],
): Misfit | undefined {
  const holdsForAll = (test: (link: Link, wordCount: number) => boolean): boolean =>
    alignments.every((links, index) => links.every((link) => test(link, sentences[index].words.length)));

  for (const [index, links] of alignments.entries()) {
    const { words, origin } = sentences[index];
    const stray = links.find(([source]) => source >= words.length);
    if (!stray) continue;
    let cause = OTHER_WORDS;
    if (holdsForAll(([source, target], count) => source >= 1 && source <= count && target >= 1))
      cause = ONE_BASED;
    else if (holdsForAll(([, target], count) => target < count)) cause = REVERSED;
    else if (holdsForAll(([source], count) => source >= 1 && source <= count)) cause = ONE_BASED;
    const place = origin.file && origin.line ? ` (${origin.file}:${origin.line})` : '';
    const reason = `the link ${stray.join('-')} is out of range, since sentence ${index + 1}${place} has ${counted(words.length, 'word')}; ${cause}`;
    return { reason, sentence: index };
  }

  const linked = alignments.filter((links) => links.length > 0).length;
  if (linked >= ENOUGH_TO_MISS_ZERO && holdsForAll(([source, target]) => source > 0 && target > 0)) {
    return { reason: `no link in ${linked} sentences has the index 0; ${ONE_BASED}` };
  }
  return undefined;
}
