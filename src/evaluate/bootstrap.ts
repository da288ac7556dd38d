import { seededRandom } from '../random.js';
import { additiveFigures } from './evaluate.js';
import type { Tally } from './tally.js';

const COMPARED = ['removed', 'oracleRemoved', 'kendall', 'frs', 'exact', 'bleu'] as const;
const SAMPLES = 1000;

/** One system's figure less another's, with its 95% interval. */
export interface Difference {
  readonly difference: number;
  readonly low: number;
  readonly high: number;
}

export type Comparison = Partial<Record<(typeof COMPARED)[number], Difference>>;

/** The paired bootstrap of Koehn (2004): both systems are scored on the same resampled sentences. */
export function pairedBootstrap(first: readonly Tally[], second: readonly Tally[]): Comparison {
  const differences = (picks: readonly number[]): number[] => {
    const [a, b] = [first, second].map((tallies) => additiveFigures(picks.map((index) => tallies[index])));
    return COMPARED.map((name) => (a[name] ?? NaN) - (b[name] ?? NaN));
  };
  const random = seededRandom(1);
  const samples = Array.from({ length: SAMPLES }, () =>
    differences(first.map(() => Math.floor(random() * first.length))),
  );

  const comparison: Comparison = {};
  differences([...first.keys()]).forEach((difference, index) => {
    if (Number.isNaN(difference)) return;
    const sorted = samples.map((sample) => sample[index]).sort((a, b) => a - b);
    comparison[COMPARED[index]] = {
      difference,
      low: sorted[SAMPLES * 0.025],
      high: sorted[SAMPLES * 0.975 - 1],
    };
  });
  return comparison;
}
