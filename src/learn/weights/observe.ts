import { mapWords } from '../../evaluate/same-words.js';
import { withGold } from '../../evaluate/spans.js';
import type { GrammarProposer } from '../../reorder/grammar-proposer.js';
import type { Part } from '../../reorder/site.js';
import type { Analysis } from '../../scheme/analysis.js';
import { ROLE } from '../../scheme/vocabulary.js';
import { targetPositions, type Alignment } from '../../tree/alignment.js';
import { isSound, type Sentence } from '../../tree/sentence.js';

export interface AlignedCorpus {
  readonly sentences: readonly Sentence[];
  readonly alignments: readonly Alignment[];
  /** Gold trees for the same text, which show where subjects really end better than links do. */
  readonly gold?: readonly Sentence[];
}

/** A training sentence with what is known about it. */
export interface Observation {
  readonly analysis: Analysis;
  readonly positions: readonly number[];
  /** Tests a part's possible ends against the gold subject that has its head word, if there is one. */
  readonly goldEndOf?: (part: Part) => ((end: number) => boolean) | undefined;
}

export function observe(
  { sentences, alignments, gold }: AlignedCorpus,
  proposer: GrammarProposer,
): Observation[] {
  const pairs = gold && withGold(sentences, gold, proposer);
  return sentences.flatMap((sentence, index) => {
    if (!isSound(sentence)) return [];
    const [analysis = proposer.analyse(sentence), truth] = pairs?.[index] ?? [];
    const positions = targetPositions(alignments[index], sentence.words.length);
    return [{ analysis, positions, goldEndOf: truth && goldEnds(analysis, truth) }];
  });
}

function goldEnds(parse: Analysis, truth: Analysis): Observation['goldEndOf'] {
  const map = mapWords(parse, truth);
  return (part) => {
    const twin = map.words(part.word).find((word) => truth.role[word] === ROLE.subject);
    return twin === undefined ? undefined : (end) => map.boundary(end) === truth.end[twin];
  };
}
