import type { Fields } from '../fields.js';
import { header, HEADER_FIELDS, type Header } from '../header.js';
import { MAX_WINDOW, UNLINKED, type Unlinked } from '../settings.js';

/** How often each step was taken. A step of 1 goes on to the next word. */
export type StepCounts = Readonly<Record<number, number>>;

interface WordSteps {
  readonly word: string;
  readonly outbound: StepCounts;
  readonly inbound: StepCounts;
}

interface PairSteps {
  readonly from: string;
  readonly to: string;
  readonly steps: StepCounts;
}

export interface DistortionModel extends Header<'distortion'> {
  /** The weight of the counts against the smoothing distribution. */
  readonly alpha: number;
  /** The smoothing distribution falls by this factor with each word away from a step of 1. */
  readonly decay: number;
  /** Whether steps visit the source words that have no link, or jump over them as in the paper. */
  readonly unlinked: Unlinked;
  /** The most words that may be left behind at one time. */
  readonly skip: number;
  /** The longest distance from the first word left behind to the last word taken. */
  readonly window: number;
  readonly words: readonly WordSteps[];
  readonly pairs: readonly PairSteps[];
}

export function readDistortionModel(fields: Fields): DistortionModel {
  fields.only(...HEADER_FIELDS, 'alpha', 'decay', 'unlinked', 'skip', 'window', 'words', 'pairs');
  return {
    ...header('distortion'),
    alpha: fields.probability('alpha'),
    decay: fields.probability('decay'),
    unlinked: fields.oneOf('unlinked', UNLINKED),
    skip: fields.count('skip', 0, MAX_WINDOW),
    window: fields.count('window', 0, MAX_WINDOW),
    words: fields.list('words', (entry) => ({
      word: entry.text('word'),
      outbound: entry.histogram('outbound'),
      inbound: entry.histogram('inbound'),
    })),
    pairs: fields.list('pairs', (entry) => ({
      from: entry.text('from'),
      to: entry.text('to'),
      steps: entry.histogram('steps'),
    })),
  };
}
