import { withCommas } from '../common/counted.js';
import { TartibError, type Origin } from '../common/error.js';

/** In one sentence. */
export const MAX_WORDS = 2000;
/** Brackets within brackets. */
export const MAX_DEPTH = 1500;
/** In one line, and in all the lines of one sentence. */
export const MAX_CHARACTERS = 10_000_000;

export const tooManyWords = (origin: Origin): TartibError =>
  new TartibError(
    `this sentence has more than ${withCommas(MAX_WORDS)} words, which is the limit; split the text into sentences before parsing it`,
    origin,
  );

export const lineTooLong = (origin: Origin): TartibError =>
  new TartibError(`this line is longer than the limit of ${withCommas(MAX_CHARACTERS)} characters`, origin);
