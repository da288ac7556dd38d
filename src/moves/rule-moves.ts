import type { RuleMode } from '../match/mode.js';
import type { Word } from '../tree/sentence.js';
import type { MatchEnds } from '../weigh/scored-match.js';
import { Combiner } from './combine.js';
import type { Move } from './move.js';
import type { Moves } from './proposer.js';

const isPromising = ({ ends }: MatchEnds): boolean => ends.some(({ score }) => score > 0);

/** The moves that a sentence's clusters of matches give. They are composed when first asked for. */
export class RuleMoves implements Moves {
  #combined?: Combiner;

  constructor(
    private readonly clusters: readonly (readonly MatchEnds[])[],
    private readonly mode: RuleMode,
    private readonly wordCount: number,
    readonly inserted: readonly Word[],
  ) {}

  get all(): readonly Move[] {
    return this.#combineAll().moves;
  }

  get truncated(): boolean {
    return this.#combineAll().truncated;
  }

  promising(): readonly Move[] {
    if (this.mode !== 'fuzzy') return this.all;
    const combiner = new Combiner(this.mode, this.wordCount);
    for (const cluster of this.clusters) {
      if (cluster.some(isPromising)) combiner.add(cluster, cluster.filter(isPromising));
    }
    return combiner.moves;
  }

  #combineAll(): Combiner {
    if (!this.#combined) {
      this.#combined = new Combiner(this.mode, this.wordCount);
      for (const cluster of this.clusters) this.#combined.add(cluster);
    }
    return this.#combined;
  }
}
