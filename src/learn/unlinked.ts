import type { Tagset } from '../models/settings.js';
import { tagOf } from '../models/symbols.js';
import { targetPositions, type Alignment } from '../tree/alignment.js';
import type { Sentence } from '../tree/sentence.js';

/** A training sentence. All lists are by word. */
export interface LinkedSentence<S extends Sentence = Sentence> {
  readonly sentence: S;
  readonly alignment: Alignment;
  readonly tags: readonly string[];
  readonly positions: readonly number[];
  /**
   * Whether the word has no link although most words with its tag do. When links cover content words only, an
   * unlinked adjective is a gap in the evidence, while an unlinked article is as expected.
   */
  readonly missing: readonly boolean[];
}

/** Leaves out the sentences that have no link. */
export function linkedSentences<S extends Sentence>(
  sentences: readonly S[],
  alignments: readonly Alignment[],
  tagset: Tagset,
): LinkedSentence<S>[] {
  const linkedLessUnlinked = new Map<string, number>();
  const corpus = sentences.flatMap((sentence, index) => {
    const alignment = alignments[index];
    if (alignment.length === 0) return [];
    const tags = sentence.words.map((word) => tagOf(word, tagset));
    const positions = targetPositions(alignment, tags.length);
    tags.forEach((tag, word) => {
      linkedLessUnlinked.set(
        tag,
        (linkedLessUnlinked.get(tag) ?? 0) + (Number.isNaN(positions[word]) ? -1 : 1),
      );
    });
    return { sentence, alignment, tags, positions };
  });
  return corpus.map((entry) => ({
    ...entry,
    missing: entry.tags.map(
      (tag, word) => Number.isNaN(entry.positions[word]) && linkedLessUnlinked.get(tag)! > 0,
    ),
  }));
}
