import { countNgrams } from '../../src/evaluate/bleu.js';
import { seededRandom } from '../../src/common/random.js';
import { wordsOf } from './corpus.js';

const SAMPLES = 1000;

/** For each sentence: the reference's length, then the right and the written n-grams of each length. */
export type Counts = readonly (readonly number[])[];

export const countsOf = (translations: readonly string[], references: readonly string[]): Counts =>
  references.map(wordsOf).map((reference, at) => {
    const { matched, total } = countNgrams(wordsOf(translations[at]), reference);
    return [reference.length, ...matched, ...total];
  });

/** BLEU from 0 to 100 on the picked sentences, as `multi-bleu.perl` gives it. */
export function bleu(counts: Counts, picks: readonly number[] = [...counts.keys()]): number {
  const [wanted, ...sums] = counts[0].map((_, column) =>
    picks.reduce((sum, at) => sum + counts[at][column], 0),
  );
  const [matched, total] = [sums.slice(0, 4), sums.slice(4)];
  if (matched.includes(0)) return 0;
  const precision = matched.reduce((product, right, at) => (product * right) / total[at], 1) ** (1 / 4);
  return 100 * precision * Math.min(1, Math.exp(1 - wanted / total[0]));
}

export const mean = (values: readonly number[]): number => values.reduce((a, b) => a + b) / values.length;

/** The mean gain over several runs, and its 95% interval by the paired bootstrap of Koehn (2004). */
export function gainOver(
  baseline: readonly Counts[],
  system: readonly Counts[],
): { gain: number; low: number; high: number } {
  const gainOn = (picks?: number[]): number =>
    mean(system.map((counts, run) => bleu(counts, picks) - bleu(baseline[run], picks)));
  const random = seededRandom(1);
  const [sentences] = baseline;
  const samples = Array.from({ length: SAMPLES }, () =>
    gainOn(sentences.map(() => Math.floor(random() * sentences.length))),
  ).sort((a, b) => a - b);
  return { gain: gainOn(), low: samples[SAMPLES * 0.025], high: samples[SAMPLES * 0.975 - 1] };
}
