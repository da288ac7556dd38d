import { TartibError, type Origin, type WarningHandler } from '../error.js';
import type { Annotation } from '../tree/sentence.js';

export interface ReadOptions {
  /** The name that messages give the input. */
  readonly file?: string;
  /** The least annotation to accept. Default: `tree`. */
  readonly needs?: Annotation;
  /** Makes a broken tree an error. */
  readonly strict?: boolean;
  readonly onWarning?: WarningHandler;
}

/** A fault that reading can get past, by doing what `remedy` says. */
export function reportFault(reason: string, remedy: string, origin: Origin, options: ReadOptions): void {
  if (options.strict) throw new TartibError(reason, origin);
  options.onWarning?.(new TartibError(`${reason}; ${remedy}`, origin));
}
