import type { Tagset, Unlinked } from '../models/settings.js';
import type { TrainingOptions } from './training.js';

export interface PosOptions extends TrainingOptions {
  /** Default: `coarse`. */
  readonly tags?: Tagset;
  /** Whether rules may ask for the tag before them and the tag after them. Default: true. */
  readonly context?: boolean;
  /** Whether phrases also grow over the unlinked words around them, as in the paper. Default: false. */
  readonly loose?: boolean;
  /** The usefulness that a rule must pass: the share of its uses that remove crossings. Default: 0.5. */
  readonly threshold?: number;
  /** How often a rule must remove crossings. Default: 3. */
  readonly minCount?: number;
}

export const POS_DEFAULTS = {
  tags: 'coarse',
  context: true,
  loose: false,
  threshold: 0.5,
  minCount: 3,
} as const;

export interface RipperOptions extends TrainingOptions {
  /** Default: `coarse`. */
  readonly tags?: Tagset;
  /** The least probability that a rule needs. Default: 0.25. */
  readonly threshold?: number;
  /** The most sentences that rules are grown on. Their probabilities come from all. Default: 20,000. */
  readonly sample?: number;
}

export const RIPPER_DEFAULTS = { tags: 'coarse', threshold: 0.25, sample: 20_000 } as const;

export interface DistortionOptions extends TrainingOptions {
  /** The weight of the counts against the smoothing distribution. Default: 0.1, as in the paper. */
  readonly alpha?: number;
  /** Whether steps visit source words that have no link, or jump over them as in the paper. Default: `attach`. */
  readonly unlinked?: Unlinked;
  /** The most words that an order may leave behind at one time. Default: 2. */
  readonly skip?: number;
  /** The longest distance from the first word left behind to the last word taken. Default: 4. */
  readonly window?: number;
  /** How often a pair of words must be seen to be kept. Default: 1. */
  readonly minCount?: number;
}

export const DISTORTION_DEFAULTS = {
  alpha: 0.1,
  unlinked: 'attach',
  skip: 2,
  window: 4,
  minCount: 1,
} as const;
