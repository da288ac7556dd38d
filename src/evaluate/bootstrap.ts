import { seededRandom } from '../common/random.js';
import { NGRAM_LENGTHS, noCounts, type Counts } from './counts.js';
import { figuresOf } from './figures.js';

const COMPARED = [
  'removed',
  'oracleRemoved',
  'kendall',
  'frs',
  'exact',
  'bleu',
  'right',
  'rightInLattice',
  'marksKept',
] as const;

/** The counts that those figures come from. */
const KEPT: readonly (keyof Counts)[] = [
  'sentences',
  'linkedPairs',
  'sourceCrossings',
  'crossings',
  'oracleCrossings',
  'frs',
  'exact',
  'all.cases',
  'all.right',
  'all.rightInLattice',
  'marks',
  'marksKept',
  'targets',
  ...NGRAM_LENGTHS.flatMap((length) => [`matched.${length}`, `ngrams.${length}`] as const),
];
const ROW = 2 * KEPT.length;
const SAMPLES = 1000;

/** One system's figure less another's, with its 95% interval. */
interface Difference {
  readonly difference: number;
  readonly low: number;
  readonly high: number;
}

export type Comparison = Partial<Record<(typeof COMPARED)[number], Difference>>;

/** The paired bootstrap of Koehn (2004): both systems are scored on the same resampled sentences. */
export class PairedBootstrap {
  #rows = new Float64Array(64 * ROW);
  #sentences = 0;

  /** One sentence, as each system did on it. */
  add(first: Counts, second: Counts): void {
    const offset = ROW * this.#sentences++;
    if (offset === this.#rows.length) {
      const larger = new Float64Array(2 * offset);
      larger.set(this.#rows);
      this.#rows = larger;
    }
    this.#rows.set(
      [first, second].flatMap((counts) => KEPT.map((name) => counts[name])),
      offset,
    );
  }

  compare(): Comparison {
    const random = seededRandom(1);
    const samples = Array.from({ length: SAMPLES }, () => {
      const draws = new Uint32Array(this.#sentences);
      for (let draw = 0; draw < draws.length; draw++) draws[Math.floor(random() * draws.length)]++;
      return this.#differences(draws);
    });

    const comparison: Comparison = {};
    this.#differences(new Uint32Array(this.#sentences).fill(1)).forEach((difference, index) => {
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

  /** For a sample that has each sentence as often as `draws` says. */
  #differences(draws: Uint32Array): number[] {
    const rows = this.#rows;
    const sums = new Float64Array(ROW);
    for (let sentence = 0; sentence < draws.length; sentence++) {
      const times = draws[sentence];
      if (times === 0) continue;
      for (let column = 0; column < ROW; column++) sums[column] += times * rows[sentence * ROW + column];
    }
    const [first, second] = [0, KEPT.length].map((offset) => {
      const counts = noCounts();
      KEPT.forEach((name, column) => (counts[name] = sums[offset + column]));
      return figuresOf(counts);
    });
    return COMPARED.map((name) => (first[name] ?? NaN) - (second[name] ?? NaN));
  }
}
