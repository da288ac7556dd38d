import { checkOneOf, checkOptions, checkString, wrongArgument } from '../common/arguments.js';
import { TartibError, type Origin, type WarningHandler } from '../common/error.js';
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

/** For options from a caller of the library. Gives them with a `file` that is a string. */
export function checkedOptions(
  options: ReadOptions,
  caller: string,
  ...known: (keyof ReadOptions)[]
): ReadOptions {
  checkOptions(options, caller, known.length > 0 ? known : ['file', 'needs', 'strict', 'onWarning']);
  const { needs, strict, onWarning } = options;
  const file = options.file ?? undefined;
  if (file !== undefined && !isUrl(file)) checkString(file, `${caller}: file`, 'the name to use in messages');
  if (needs !== undefined) checkOneOf(needs, `${caller}: needs`, ['tree', 'tags', 'words']);
  if (strict !== undefined && typeof strict !== 'boolean')
    throw wrongArgument(`${caller}: strict`, 'true or false', strict);
  return { file: file && String(file), needs, strict, onWarning };
}

const isUrl = (value: unknown): boolean => typeof value === 'object' && 'href' in value!;

/** A fault that reading can get past, by doing what `remedy` says. */
export function reportFault(reason: string, remedy: string, origin: Origin, options: ReadOptions): void {
  if (options.strict) throw new TartibError(reason, origin);
  options.onWarning?.(new TartibError(`${reason}; ${remedy}`, origin));
}
