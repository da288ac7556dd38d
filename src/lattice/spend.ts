import TinyQueue from 'tinyqueue';
import { integers, reals } from '../common/arrays.js';
import type { Budget } from './budget.js';
import { regret, type SolvedMove, type Stretch } from './chart.js';
import type { Draft } from './draft.js';
import type { Move } from '../moves/move.js';
import { WordSetGraph } from './word-sets.js';
import { worthOfMove, worthOfSpare, worthPerEdge } from './worth.js';

export interface Limits {
  /** The most words to walk over, which bounds the work. */
  readonly steps: number;
  /** Paths that fall further short of the best one are left out. */
  readonly loss: number;
}

/** One reading of a stretch, after one particular set of words. */
interface Track {
  readonly stretch: Stretch;
  /** By offset, the nodes reached so far. */
  readonly nodes: number[];
}

/** A step off the paths laid so far: one move, or one plain word where a move was best. */
interface Detour {
  readonly track: Track;
  readonly at: number;
  readonly step: SolvedMove | undefined;
  readonly loss: number;
  readonly worth: number;
  /** Its worth for each edge, as last priced. */
  rank: number;
  readonly spare: Move | undefined;
}

/** How far a path has come along a track, and into the move that it is taking there. */
interface Walk {
  readonly track: Track;
  at: number;
  step: SolvedMove | undefined;
  piecesRead: number;
}

const NONE = -1;
/** After so many detours that do not fit, the rest will hardly fit either. */
const MOST_MISFITS = 12;

/**
 * Spends a budget of edges on the detours that promise most for each edge. Paths that have read the same words
 * share their node, so once a subject has a track of its own, each further end costs about one edge.
 */
export class Spending {
  /** Set when it stopped at the limit on steps. */
  exhausted = false;
  readonly #graph = new WordSetGraph();
  readonly #detours = new TinyQueue<Detour>([], (a, b) => b.rank - a.rank);
  readonly #maxLoss: number;
  readonly #goal: number;
  #steps = 0;

  constructor(sentence: Stretch, budget: Budget, limits: Limits) {
    this.#maxLoss = limits.loss;
    const track = { stretch: sentence, nodes: integers(sentence.end + 1, 0) };
    const losses = this.#laySourceOrder(track);
    this.#goal = track.nodes[sentence.end];
    const laid: SolvedMove[] = [];
    for (let at = 0; at < sentence.end;) {
      const step = sentence.bestStep(at);
      if (step) laid.push(step);
      if (step) this.#follow(track, at, step, 0);
      at = step ? step.move.end : at + 1;
    }
    // The source order has a node at every word, so any move can leave from it.
    for (const step of sentence.solved) {
      const at = step.move.start;
      const loss = losses[at] + regret(sentence, at, step);
      for (const spare of step.move.spares ?? [])
        this.#offerSpare(track, spare, loss + step.move.score - spare.score);
      if (laid.includes(step)) continue;
      if (!step.move.required) this.#offer(track, at, step, loss);
      else if (this.#steps > limits.steps) this.exhausted = true;
      else if (budget.yields || this.#price(track, at, step) <= budget.edges - this.#graph.edges.length)
        this.#follow(track, at, step, loss);
    }
    this.#spend(budget, limits.steps);
  }

  get draft(): Draft {
    return this.#graph.toDraft(this.#graph.edges.length, this.#goal);
  }

  #spend(budget: Budget, mostSteps: number): void {
    const { edges } = this.#graph;
    for (let misfits = 0; misfits < MOST_MISFITS && edges.length + 1 <= budget.edges;) {
      const detour = this.#detours.pop();
      if (!detour || detour.rank < budget.leastWorth(edges.length + 1)) return;
      if ((this.exhausted ||= this.#steps > mostSteps)) return;
      const { track, at, step, loss } = detour;
      const exit = detour.spare && this.#exit(track, detour.spare);
      const price = exit ? this.#graph.missing(exit.from, exit.words) : this.#price(track, at, step);
      if (edges.length + price > budget.edges) {
        misfits++;
        continue;
      }
      // Prices fall as paths are laid, so each detour is priced only when its turn has come.
      detour.rank = worthPerEdge(detour.worth, price);
      if ((this.#detours.peek()?.rank ?? -Infinity) > detour.rank) {
        this.#detours.push(detour);
        continue;
      }
      if (detour.rank < budget.leastWorth(edges.length + price)) continue;
      if (!exit) this.#follow(track, at, step, loss);
      else exit.words.reduce((node, word) => this.#graph.step(node, word, loss, loss), exit.from);
    }
  }

  #offerSpare(track: Track, spare: Move, loss: number): void {
    const worth = worthOfSpare(spare);
    this.#detours.push({
      track,
      at: spare.start,
      step: undefined,
      loss: Math.max(1, loss),
      worth,
      rank: worth,
      spare,
    });
  }

  /** A spare move leaves from as far along its first piece as any path has come, in whatever order. */
  #exit({ nodes }: Track, { start, pieces }: Move): { from: number; words: number[] } {
    const { node, end } = this.#graph.furthest(nodes[start], pieces[0]);
    const words: number[] = [];
    for (const piece of pieces)
      for (let word = piece === pieces[0] ? end : piece.start; word < piece.end; word++) words.push(word);
    return { from: node, words };
  }

  /** Gives, for each place, how far the best path that has a node there falls short of the best of all. */
  #laySourceOrder({ stretch, nodes }: Track): number[] {
    const { solved } = stretch;
    const losses = reals(stretch.end + 1, Infinity);
    losses[0] = 0;
    for (let at = 0, next = 0; at < stretch.end; at++) {
      for (; next < solved.length && solved[next].move.start === at; next++) {
        const { end } = solved[next].move;
        losses[end] = Math.min(losses[end], losses[at] + regret(stretch, at, solved[next]));
      }
      const loss = losses[at] + regret(stretch, at, undefined);
      losses[at + 1] = Math.min(losses[at + 1], loss);
      nodes[at + 1] = this.#graph.step(nodes[at], at, loss, losses[at + 1]);
    }
    return losses;
  }

  /** Takes one step, and goes on by the best ones until it meets a known node. Moves may nest deeper than calls. */
  #follow(track: Track, from: number, first: SolvedMove | undefined, loss: number): void {
    const waiting: Walk[] = [];
    let walk: Walk | undefined = { track, at: from, step: first, piecesRead: 0 };
    let node = track.nodes[from - track.stretch.start];
    while (walk) {
      const { step } = walk;
      if (step && walk.piecesRead < step.pieces.length) {
        const stretch: Stretch = step.pieces[walk.piecesRead++];
        const { start, end } = stretch;
        this.#steps += end - start;
        if (stretch.solved.length === 0) {
          for (let word = start; word < end; word++) node = this.#graph.step(node, word, loss, loss);
          continue;
        }
        const inner = { stretch, nodes: integers(end - start + 1, NONE) };
        inner.nodes[0] = node;
        waiting.push(walk);
        walk = { track: inner, at: start, step: this.#choose(inner, start, loss), piecesRead: 0 };
        continue;
      }
      if (!step) node = this.#graph.step(node, walk.at, loss, loss);
      walk.at = step ? step.move.end : walk.at + 1;
      const { stretch, nodes } = walk.track;
      const isKnown = nodes[walk.at - stretch.start] !== NONE;
      nodes[walk.at - stretch.start] = node;
      if (isKnown || walk.at === stretch.end) walk = waiting.pop();
      else {
        walk.step = this.#choose(walk.track, walk.at, loss);
        walk.piecesRead = 0;
      }
    }
  }

  /** The edges that following a detour would add. */
  #price({ stretch, nodes }: Track, from: number, first: SolvedMove | undefined): number {
    const words: number[] = [];
    let at = from;
    for (let step = first; ; step = stretch.bestStep(at)) {
      if (step) for (const piece of step.pieces) piece.addBestOrder(words);
      else words.push(at);
      at = step ? step.move.end : at + 1;
      if (nodes[at - stretch.start] !== NONE) break;
    }
    this.#steps += words.length;
    return this.#graph.missing(nodes[from - stretch.start], words);
  }

  /** Gives the best step from `at`, and queues the others as detours. */
  #choose(track: Track, at: number, loss: number): SolvedMove | undefined {
    const { stretch } = track;
    const best = stretch.bestStep(at);
    if (best) this.#offer(track, at, undefined, loss + regret(stretch, at, undefined));
    for (const step of stretch.solved) {
      if (step.move.start > at) break;
      if (step.move.start === at && step !== best)
        this.#offer(track, at, step, loss + regret(stretch, at, step));
    }
    return best;
  }

  #offer(track: Track, at: number, step: SolvedMove | undefined, loss: number): void {
    if (loss > this.#maxLoss) return;
    const { move } = step ?? track.stretch.bestStep(at)!;
    const worth = worthOfMove(move, loss);
    this.#detours.push({ track, at, step, loss, worth, rank: worth, spare: undefined });
  }
}
