import { integers, reals } from '../common/arrays.js';
import TinyQueue from 'tinyqueue';
import type { Span } from '../tree/sentence.js';
import { regret, type SolvedMove, type Stretch } from './chart.js';
import type { Draft, DraftEdge } from './draft.js';
import { WordSetGraph } from './word-sets.js';

export interface GrowthLimits {
  /** The most edges, counted after sharing. The best path and the source order go in regardless. */
  readonly edges: number;
  /** The most edges before sharing, which bounds the work. */
  readonly steps: number;
  /** Whether `unshared` will be asked for. */
  readonly exact: boolean;
  /** Paths that fall further short of the best one are left out. */
  readonly loss: number;
}

/** One reading of a stretch, after one particular set of words. */
interface Run {
  readonly stretch: Stretch;
  /** By offset, the nodes reached so far. */
  readonly nodes: number[];
}

/** A step off the paths built so far: one move, or one plain word where a move was best. */
interface Detour {
  readonly run: Run;
  readonly at: number;
  readonly step: SolvedMove | undefined;
  readonly loss: number;
}

/** Where a path under construction stands: in the step that starts at `at`, and within the outer walk's move. */
interface Walk {
  readonly run: Run;
  readonly outer: Walk | undefined;
  at: number;
  step: SolvedMove | undefined;
  node: number;
  piecesDone: number;
  movesSeen: number;
}

const NONE = -1;

/**
 * Unfolds a chart into a lattice, most probable detour first, until a limit is met. Each detour runs on
 * along the best steps until it meets a known node, so no path is ever listed, and a larger budget only
 * adds to what a smaller one gives.
 */
export class Growth {
  /** Set when growth stopped at the limit on steps. */
  exhausted = false;
  readonly #wordCount: number;
  readonly #maxLoss: number;
  readonly #detours = new TinyQueue<Detour>([], (a, b) => a.loss - b.loss);
  readonly #shared = new WordSetGraph();
  /** For each unshared node, its node in the shared graph. */
  readonly #sharedNodes = [0];
  readonly #nodeLosses = [0];
  readonly #steps: DraftEdge[] | undefined;
  #stepCount = 0;
  readonly #goal: number;
  #edgeCount = 0;
  /** By the number of detours taken, how many steps there were. */
  readonly #stepCounts: number[] = [];

  constructor(sentence: Stretch, limits: GrowthLimits) {
    this.#wordCount = sentence.end;
    this.#maxLoss = limits.loss;
    this.#steps = limits.exact ? [] : undefined;
    this.#goal = this.#addSourceOrder(sentence);
    this.#follow(this.#enter(sentence, 0, this.#goal, 0), 0);
    do {
      this.#edgeCount = this.#shared.edges.length;
      this.#stepCounts.push(this.#stepCount);
      const detour = this.#detours.pop();
      if (!detour) break;
      this.exhausted = this.#stepCount > limits.steps;
      if (this.exhausted) break;
      this.#follow(startWalk(detour.run, detour.at, detour.step), detour.loss);
    } while (this.#shared.edges.length <= limits.edges);
  }

  /** Paths that have read the same words share their node, and so may go on in each other's ways. */
  get shared(): Draft {
    return this.#shared.toDraft(this.#edgeCount, this.#sharedNodes[this.#goal]);
  }

  get detourCount(): number {
    return this.#stepCounts.length - 1;
  }

  /** Exactly the paths that the moves give, some of them more than once, up to the given detour. */
  unshared(detours = this.detourCount): Draft {
    const edges = this.#steps!.slice(0, this.#stepCounts[detours]);
    return { nodeLosses: this.#nodeLosses, edges, goal: this.#goal };
  }

  #addSourceOrder(sentence: Stretch): number {
    const losses = reals(this.#wordCount + 1, Infinity);
    losses[0] = 0;
    let node = 0;
    for (let at = 0, next = 0; at < this.#wordCount; at++) {
      for (; next < sentence.solved.length && sentence.solved[next].move.start === at; next++) {
        const step = sentence.solved[next];
        losses[step.move.end] = Math.min(losses[step.move.end], losses[at] + regret(sentence, at, step));
      }
      const loss = losses[at] + regret(sentence, at, undefined);
      losses[at + 1] = Math.min(losses[at + 1], loss);
      node = this.#addWord(node, at, NONE, loss, losses[at + 1]);
    }
    return node;
  }

  /** Goes on by the best steps until it meets a known node. Moves nest too deeply for recursion. */
  #follow(first: Walk, loss: number): void {
    for (let walk: Walk | undefined = first; walk;) {
      const { run, at, step }: Walk = walk;
      const end = step ? step.move.end : at + 1;
      const known: number = run.nodes[end - run.stretch.start];
      if (step && walk.piecesDone < step.pieces.length) {
        const piece: Stretch = step.pieces[walk.piecesDone++];
        const to: number = walk.piecesDone === step.pieces.length ? known : NONE;
        if (piece.solved.length === 0) walk.node = this.#addWords(piece, walk.node, to, loss);
        else walk = this.#enter(piece, walk.node, to, loss, walk);
        continue;
      }
      if (!step) walk.node = this.#addWord(walk.node, at, known, loss, loss);
      run.nodes[end - run.stretch.start] = walk.node;
      if (known === NONE && end < run.stretch.end) {
        this.#chooseStep(walk, end, loss);
      } else {
        if (walk.outer) walk.outer.node = walk.node;
        walk = walk.outer;
      }
    }
  }

  #enter(stretch: Stretch, from: number, to: number, loss: number, outer?: Walk): Walk {
    const nodes = integers(stretch.end - stretch.start + 1, NONE);
    nodes[0] = from;
    nodes[nodes.length - 1] = to;
    const walk = startWalk({ stretch, nodes }, stretch.start, undefined, outer);
    this.#chooseStep(walk, stretch.start, loss);
    return walk;
  }

  /** Takes the best step from `at`, and queues the others as detours. */
  #chooseStep(walk: Walk, at: number, loss: number): void {
    const { run } = walk;
    const { solved } = run.stretch;
    const best = run.stretch.bestStep(at);
    if (best) this.#offer(run, at, undefined, loss);
    for (; walk.movesSeen < solved.length && solved[walk.movesSeen].move.start <= at; walk.movesSeen++) {
      const step = solved[walk.movesSeen];
      if (step.move.start === at && step !== best) this.#offer(run, at, step, loss);
    }
    walk.at = at;
    walk.step = best;
    walk.piecesDone = 0;
  }

  #offer(run: Run, at: number, step: SolvedMove | undefined, lossSoFar: number): void {
    const loss = lossSoFar + regret(run.stretch, at, step);
    if (loss <= this.#maxLoss) this.#detours.push({ run, at, step, loss });
  }

  #addWords({ start, end }: Span, from: number, to: number, loss: number): number {
    let node = from;
    for (let word = start; word < end; word++) {
      node = this.#addWord(node, word, word === end - 1 ? to : NONE, loss, loss);
    }
    return node;
  }

  #addWord(from: number, word: number, known: number, loss: number, nodeLoss: number): number {
    const sharedNode = this.#shared.step(this.#sharedNodes[from], word, loss, nodeLoss);
    let to = known;
    if (to === NONE) {
      to = this.#sharedNodes.push(sharedNode) - 1;
      if (this.#steps) this.#nodeLosses.push(nodeLoss);
    }
    this.#stepCount++;
    this.#steps?.push({ from, to, word, loss });
    return to;
  }
}

function startWalk(run: Run, at: number, step: SolvedMove | undefined, outer?: Walk): Walk {
  return { run, outer, at, step, node: run.nodes[at - run.stretch.start], piecesDone: 0, movesSeen: 0 };
}
