export interface Penalty {
  /** Sets weights with little evidence to exactly zero, which keeps the file short and scoring quick. */
  readonly l1: number;
  readonly l2: number;
}

/** Adds the slope of one example's loss to `gradient`. */
export type Example = (weights: Float64Array, gradient: Float64Array) => void;

const PASSES = 12;
const BATCHES = 8;
const STEP = 0.3;

/** Minimises the examples' loss and an elastic net by proximal AdaGrad. Nothing in it is random. */
export function descend(
  examples: readonly Example[],
  featureCount: number,
  { l1, l2 }: Penalty,
  onPass?: (pass: number) => void,
): Float64Array {
  const weights = new Float64Array(featureCount);
  const squares = new Float64Array(featureCount).fill(1e-6);
  const gradient = new Float64Array(featureCount);
  // The mean over the last passes is steadier than where the last batch left off.
  const mean = new Float64Array(featureCount);
  const averaged = Math.floor(PASSES / 3);
  for (let pass = 0; pass < PASSES; pass++) {
    onPass?.(pass + 1);
    for (let batch = 0; batch < BATCHES; batch++) {
      gradient.fill(0);
      for (let index = batch; index < examples.length; index += BATCHES) examples[index](weights, gradient);
      for (let feature = 0; feature < featureCount; feature++) {
        if (gradient[feature] === 0 && weights[feature] === 0) continue;
        squares[feature] += gradient[feature] ** 2;
        const step = STEP / Math.sqrt(squares[feature]);
        const moved = weights[feature] - step * gradient[feature];
        const shrunk = Math.max(0, Math.abs(moved) - (step * l1) / BATCHES);
        weights[feature] = (Math.sign(moved) * shrunk) / (1 + (step * l2) / BATCHES);
        if (pass >= PASSES - averaged) mean[feature] += weights[feature] / (averaged * BATCHES);
      }
    }
  }
  return mean;
}
