import type { Proposer } from '../../moves/proposer.js';
import type { Move } from '../../moves/move.js';
import { sigmoid } from '../../common/odds.js';
import { piecesOf } from '../permutation.js';
import { distortionCosts, type StepCosts } from './costs.js';
import { findDetours, type Detour } from './detours.js';
import type { DistortionModel } from './model.js';

export function distortionProposer(model: DistortionModel): Proposer {
  const costsFor = distortionCosts(model);
  return {
    needs: 'words',
    propose(sentence, mode) {
      const wordCount = sentence.words.length;
      const score = meanCost(costsFor(sentence), wordCount);
      const moves: Move[] = [];
      let truncated = false;
      for (let start = 0; start < wordCount - 1; start++) {
        const { detours, complete } = findDetours(start, wordCount, model, score);
        for (const detour of detours) {
          const move = toMove(detour, start);
          moves.push(mode === 'fuzzy' ? move : keptApart(move, wordCount));
        }
        truncated ||= !complete;
      }
      // The other modes keep only the best orders in any case.
      return { all: moves, truncated: truncated && (mode === 'opt' || mode === 'span') };
    },
  };
}

/** The three components estimate one probability, so their mean keeps scores on the scale of log odds. */
function meanCost(costs: StepCosts, wordCount: number): (from: number, to: number) => number {
  const known = new Map<number, number>();
  return (from, to) => {
    const key = (from + 1) * (wordCount + 1) + to;
    let mean = known.get(key);
    if (mean === undefined) {
      const { outbound, inbound, pair } = costs(from, to);
      known.set(key, (mean = (outbound + inbound + pair) / 3));
    }
    return mean;
  };
}

function toMove({ order, gain }: Detour, start: number): Move {
  const pieces = piecesOf(order);
  const parts = pieces.map((piece) => ({ ...piece, name: piece.start === start ? 'skipped' : 'words' }));
  const matches = [{ rule: 'distortion', parts, probability: sigmoid(gain) }];
  return { start, end: start + order.length, pieces, score: gain, choice: 0, matches };
}

/**
 * Holds the next word in its place, so that two detours never touch, as in the paper's list of orders. Weighted
 * lattices do without this: letting detours touch lets them share nodes, which the density budget counts on.
 */
function keptApart(move: Move, wordCount: number): Move {
  const { end, pieces } = move;
  if (end === wordCount) return move;
  return { ...move, end: end + 1, pieces: [...pieces, { start: end, end: end + 1 }] };
}
