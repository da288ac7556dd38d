import { mapWords } from '../../evaluate/same-words.js';
import { withGold } from '../../evaluate/spans.js';
import type { GrammarProposer } from '../../moves/grammar-proposer.js';
import type { Part } from '../../match/rule-match.js';
import type { Analysis } from '../../scheme/analysis.js';
import { ROLE, TAG } from '../../scheme/vocabulary.js';
import { targetPositions, type Alignment } from '../../tree/alignment.js';
import { isSound, type Sentence, type Tree } from '../../tree/sentence.js';

export interface AlignedCorpus {
  readonly sentences: readonly Sentence[];
  readonly alignments: readonly Alignment[];
  /** Gold trees for the same text, which show where subjects really end. Without them, the links have to. */
  readonly gold?: readonly Sentence[];
  /** How much each of its sentences counts beside those of other corpora: 1 by default. */
  readonly importance?: number;
  /** Whether its text was translated from the other side, and so is no guide to how often moves are needed. */
  readonly translated?: boolean;
}

/** A training sentence with what is known about it. */
export interface Observation {
  readonly tree: Tree;
  readonly positions: readonly number[];
  readonly gold?: Analysis;
  readonly importance: number;
  readonly translated: boolean;
}

/** The work on a sentence grows with the cube of its length, and few that are longer than this are sentences. */
const LONGEST_SENTENCE = 250;

export function observe(
  { sentences, alignments, gold, importance = 1, translated = false }: AlignedCorpus,
  proposer: GrammarProposer,
): Observation[] {
  const pairs = gold && withGold(sentences, gold, proposer);
  return sentences.flatMap((tree, index) => {
    if (!isSound(tree) || tree.words.length > LONGEST_SENTENCE) return [];
    const positions = targetPositions(alignments[index], tree.words.length);
    return [{ tree, positions, gold: pairs?.[index]?.[1], importance, translated }];
  });
}

/** Tests a part's possible ends against the gold subject that has its head word. Marks at its end do not count. */
export function goldEndsOf(parse: Analysis, gold: Analysis): (part: Part) => (end: number) => boolean {
  const map = mapWords(parse, gold);
  return (part) => {
    const twin = map.words(part.word).find((word) => gold.role[word] === ROLE.subject);
    if (twin === undefined) return () => false;
    let bare = gold.end[twin];
    while (bare - 1 > twin && gold.tag[bare - 1] === TAG.punctuation) bare--;
    return (end) => map.boundary(end) >= bare && map.boundary(end) <= gold.end[twin];
  };
}
