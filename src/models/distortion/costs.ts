import type { Sentence } from '../../tree/sentence.js';
import { SENTENCE_END, SENTENCE_START, spellingOf } from '../symbols.js';
import type { DistortionModel, StepCounts } from './model.js';

/** Log probabilities, so higher is better. */
interface Costs {
  readonly outbound: number;
  readonly inbound: number;
  readonly pair: number;
}

/** The cost of translating word `to` right after word `from`. The sentence's borders are -1 and its length. */
export type StepCosts = (from: number, to: number) => Costs;

/** A sentence's words between its borders, so that word N is at N + 1. */
export const withBorders = ({ words }: Sentence): string[] => [
  SENTENCE_START,
  ...words.map(spellingOf),
  SENTENCE_END,
];

/** Equations 2 to 5 of Al-Onaizan and Papineni. */
export function distortionCosts(model: DistortionModel): (sentence: Sentence) => StepCosts {
  const { alpha, decay } = model;
  const byWord = new Map(model.words.map((entry) => [entry.word, entry]));
  const byPair = new Map(model.pairs.map(({ from, to, steps }) => [`${from} ${to}`, steps]));

  const cost = (counts: StepCounts | undefined, step: number): number => {
    const logSmoothing =
      Math.log(((1 - alpha) * (1 - decay)) / (1 + decay)) + Math.abs(step - 1) * Math.log(decay);
    if (!counts?.[step]) return logSmoothing;
    const total = Object.values(counts).reduce((sum, count) => sum + count);
    return Math.log((alpha * counts[step]) / total + Math.exp(logSmoothing));
  };

  return (sentence) => {
    const words = withBorders(sentence);
    return (from, to) => ({
      outbound: cost(byWord.get(words[from + 1])?.outbound, to - from),
      inbound: cost(byWord.get(words[to + 1])?.inbound, to - from),
      pair: cost(byPair.get(`${words[from + 1]} ${words[to + 1]}`), to - from),
    });
  };
}
