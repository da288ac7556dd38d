import { checkArray, checkNumber } from '../common/arguments.js';
import { buildLattice, type BuiltLattice, type LatticeOptions } from '../lattice/build.js';
import { Chart } from '../lattice/chart.js';
import { chain, type Lattice, type Path } from '../lattice/lattice.js';
import { bestPaths } from '../lattice/paths.js';
import type { Sentence, Word } from '../tree/sentence.js';
import type { Moves } from '../moves/proposer.js';
import type { Move } from '../moves/move.js';
import type { Match } from '../match/match.js';

/** The plausible orders of one sentence. Its lattice is built when first asked for. */
export class Reordering {
  readonly sentence: Sentence;
  /** What orders and edges index: the sentence's words, then any that rules inserted. */
  readonly words: readonly Word[];
  /** @internal */
  readonly moves: Moves;
  readonly #options: LatticeOptions | undefined;
  #chart?: Chart;
  #order?: readonly number[];
  #built?: BuiltLattice;

  /** @internal Without options, the lattice holds the best order alone. */
  constructor(sentence: Sentence, moves: Moves, options?: LatticeOptions) {
    this.sentence = sentence;
    this.words = moves.inserted?.length ? [...sentence.words, ...moves.inserted] : sentence.words;
    this.moves = moves;
    this.#options = options;
  }

  /** The most probable order. In `opt` and `span` mode, where all are equal, it is the forced one. */
  get order(): readonly number[] {
    return (this.#order ??= this.#chartForBest().bestOrder());
  }

  get lattice(): Lattice {
    return this.#build().lattice;
  }

  /** Why paths were dropped from the lattice, the density budget aside. */
  get limitedBy(): 'jump' | 'size' | undefined {
    return this.#build().limitedBy ?? (this.moves.truncated ? 'size' : undefined);
  }

  /** @internal The moves that make up `order`. */
  get bestMoves(): Move[] {
    return this.#chartForBest().bestMoves();
  }

  /** Every match behind some move, whether or not the lattice kept it. */
  get matches(): Match[] {
    return [...new Set(this.#everyMove().flatMap((move) => move.matches))];
  }

  /** The `count` most probable orders, best first. */
  nbest(count: number): Path[] {
    checkNumber(count, 'nbest: count', { least: 0 });
    return bestPaths(this.lattice, count);
  }

  /** The matches that produce `order`, which is one of the lattice's paths. */
  matchesBehind(order: readonly number[]): Match[] {
    checkArray(order, 'matchesBehind: order', 'an array of word indices', checkNumber);
    const place = new Array<number>(this.words.length).fill(NaN);
    order.forEach((word, index) => (place[word] = index));
    // Of several ways to one order, the more probable is named.
    const realised = this.#everyMove()
      .filter((move) => isRealised(move, place))
      .map((move) => ({ ...move, score: gain(move) + move.score / 1000 }));
    return new Chart(this.sentence.words.length, realised).bestMoves().flatMap((move) => move.matches);
  }

  #everyMove(): Move[] {
    return this.moves.all.flatMap((move) => [move, ...(move.spares ?? [])]);
  }

  #fullChart(): Chart {
    return (this.#chart ??= new Chart(this.sentence.words.length, this.moves.all));
  }

  #chartForBest(): Chart {
    const promising = this.#chart ? undefined : this.moves.promising?.();
    return promising ? new Chart(this.sentence.words.length, promising) : this.#fullChart();
  }

  #build(): BuiltLattice {
    return (this.#built ??=
      this.#options && this.moves.all.length > 0
        ? buildLattice(this.#fullChart(), this.#options)
        : { lattice: chain(this.order) });
  }
}

/** Whether the move's pieces fill one stretch of the order, in turn, without the words it deletes. */
function isRealised({ start, end, pieces }: Move, place: readonly number[]): boolean {
  const placesOf = (from: number, to: number): number[] =>
    place.slice(from, to).filter((index) => !Number.isNaN(index));
  let reached = -1;
  let kept = 0;
  for (const piece of pieces) {
    const places = placesOf(piece.start, piece.end);
    if (places.length === 0 || Math.min(...places) < reached) return false;
    reached = Math.max(...places);
    if (piece.start < end) kept += places.length;
  }
  return kept === placesOf(start, end).length;
}

/** How much a move changes: the word pairs it turns round, and the words it adds or deletes. */
function gain({ start, end, pieces }: Move): number {
  let total = end - start;
  pieces.forEach((piece, index) => {
    const length = piece.end - piece.start;
    if (piece.start >= end) return void total++;
    total -= length;
    for (const later of pieces.slice(index + 1)) {
      if (later.start < piece.start) total += length * (later.end - later.start);
    }
  });
  return total;
}
