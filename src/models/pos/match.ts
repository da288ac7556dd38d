import { contains, overlap } from '../../tree/span.js';
import type { Span } from '../../tree/sentence.js';
import { piecesOf } from '../permutation.js';
import { SENTENCE_END, SENTENCE_START } from '../symbols.js';
import type { PosPattern } from './model.js';
import { Trie } from './trie.js';

/** A place where a rule's condition and context hold. */
export interface PosMatch<Rule> extends Span {
  readonly rule: Rule;
  /** In their new order. */
  readonly pieces: readonly Span[];
}

export const contextSize = ({ left, right }: PosPattern): number =>
  Number(left !== undefined) + Number(right !== undefined);

export const orderOfApplication = (a: PosPattern, b: PosPattern): number =>
  b.order.length - a.order.length || contextSize(b) - contextSize(a);

export class RuleIndex<Rule extends PosPattern> {
  readonly #trie = new Trie<{ rule: Rule; rank: number }>();

  constructor(rules: readonly Rule[]) {
    const ranked = rules.toSorted(orderOfApplication);
    ranked.forEach((rule, rank) => this.#trie.add(rule.tags.split(' '), { rule, rank }));
  }

  /** The paper's FindAll, in the order of application: longer rules first, then those with more context. */
  findAll(tags: readonly string[]): PosMatch<Rule>[] {
    const matches: (PosMatch<Rule> & { rank: number })[] = [];
    for (let start = 0; start < tags.length; start++) {
      this.#trie.visitPrefixes(tags, start, ({ rule, rank }, end) => {
        if (rule.left !== undefined && rule.left !== (tags[start - 1] ?? SENTENCE_START)) return;
        if (rule.right !== undefined && rule.right !== (tags[end] ?? SENTENCE_END)) return;
        matches.push({ rule, rank, start, end, pieces: piecesOf(rule.order, start) });
      });
    }
    return matches.sort((a, b) => a.rank - b.rank);
  }
}

/** Takes each match in turn, unless an earlier one has already parted its words. */
export function applyInTurn<Rule>(matches: readonly PosMatch<Rule>[]): PosMatch<Rule>[] {
  const applied: PosMatch<Rule>[] = [];
  for (const match of matches) {
    const fits = (earlier: PosMatch<Rule>): boolean =>
      !overlap(earlier, match) || earlier.pieces.some((piece) => contains(piece, match));
    if (applied.every(fits)) applied.push(match);
  }
  return applied;
}
