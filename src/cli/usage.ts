import { TartibError } from '../common/error.js';

/** A fault in the command line rather than in a file. The exit status is 2. */
export class UsageError extends Error {}

/** Runs a step whose only input is flags, so that what the library refuses counts as wrong usage. */
export function fromFlags<T>(step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw error instanceof TartibError && error.file === undefined ? new UsageError(error.message) : error;
  }
}
