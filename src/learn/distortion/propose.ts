import { sigmoid, type Alternative, type Proposer } from '../../reorder/choice.js';
import type { Sentence } from '../../tree/sentence.js';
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
      const alternatives: Alternative[] = [];
      let truncated = false;
      for (let start = 0; start < wordCount - 1; start++) {
        const { detours, complete } = findDetours(start, wordCount, model, score);
        for (const detour of detours) alternatives.push(toAlternative(detour, start, sentence));
        truncated ||= !complete;
      }
      // The other modes keep only the best orders in any case.
      return { alternatives, truncated: truncated && (mode === 'opt' || mode === 'span') };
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

/**
 * The move also holds the next word in its place. Two detours then never touch, as in the paper's list of
 * orders, and no step belongs to both, so that their scores add up exactly.
 */
function toAlternative({ order, gain }: Detour, start: number, { words }: Sentence): Alternative {
  const moved = piecesOf(order);
  const next = start + order.length;
  const end = Math.min(next + 1, words.length);
  const parts = moved.map((piece) => ({ ...piece, name: piece.start === start ? 'skipped' : 'words' }));
  return {
    start,
    end,
    pieces: end > next ? [...moved, { start: next, end }] : moved,
    score: gain,
    choice: 0,
    matches: [{ rule: 'distortion', parts, probability: sigmoid(gain) }],
  };
}
