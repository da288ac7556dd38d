import fc from 'fast-check';
import type { Move } from '../../src/moves/move.js';
import { range } from '../properties/support.js';

/** Any moves at all, as a learned model might propose them: nested, crossing and repeated. */
export const moveSets = (maxWords: number, maxMoves: number) =>
  fc.integer({ min: 2, max: maxWords }).chain((wordCount) => {
    const pieces = fc
      .uniqueArray(fc.nat(wordCount), { minLength: 3, maxLength: 5 })
      .map((cuts) => cuts.sort((a, b) => a - b))
      .map((cuts) => range(1, cuts.length).map((index) => ({ start: cuts[index - 1], end: cuts[index] })))
      .chain((inOrder) => fc.shuffledSubarray(inOrder, { minLength: inOrder.length }))
      .filter((order) => order.every((piece, index) => order[index - 1]?.end !== piece.start));
    const moves = fc.array(fc.tuple(pieces, fc.noBias(fc.integer({ min: -3000, max: 3000 }))), {
      minLength: 1,
      maxLength: maxMoves,
      size: 'max',
    });
    return moves.map((all) => ({
      wordCount,
      moves: all.map(([pieces, score], choice): Move => ({
        start: Math.min(...pieces.map(({ start }) => start)),
        end: Math.max(...pieces.map(({ end }) => end)),
        pieces,
        // The fraction keeps two sets of moves from tying.
        score: (score + Math.sqrt(choice + 1.3)) / 1000,
        matches: [],
        choice,
      })),
    }));
  });
