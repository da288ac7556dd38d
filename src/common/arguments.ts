// Checks for the library's entry points, whose callers may have no type checker. Each `name` is the argument as
// its caller knows it, such as "evaluate: alignments".

import { distance } from 'fastest-levenshtein';
import { TartibError, type WarningHandler } from './error.js';

const LONGEST_QUOTE = 40;

/** A value in a few words, for a message. */
function described(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  if (typeof value === 'string') {
    const shown = value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value;
    return `the string ${JSON.stringify(shown)}`;
  }
  if (typeof value === 'number') return `the number ${value}`;
  if (typeof value === 'boolean') return String(value);
  if (typeof value !== 'object') return `a ${typeof value}`;
  if (Array.isArray(value)) return value.length === 0 ? 'an empty array' : 'an array';
  if (value instanceof Promise) return 'a promise (is an await missing?)';
  const kind = (value.constructor as { name?: string } | undefined)?.name;
  return !kind || kind === 'Object' ? 'an object' : `an object of the class ${kind}`;
}

export const wrongArgument = (name: string, expected: string, value: unknown): TartibError =>
  new TartibError(`${name} must be ${expected}, not ${described(value)}`);

/** Whether a value is an object with keys of its own to read, which an array or a promise is not. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Promise);

export function checkString(value: unknown, name: string, expected = 'a string'): void {
  if (typeof value !== 'string') throw wrongArgument(name, expected, value);
}

export function checkFunction(value: unknown, name: string): void {
  if (typeof value !== 'function') throw wrongArgument(name, 'a function', value);
}

export function checkNumber(
  value: unknown,
  name: string,
  { least = -Infinity, most = Infinity, whole = false } = {},
): void {
  const isNumber = typeof value === 'number' && (!whole || Math.floor(value) === value);
  if (isNumber && value >= least && value <= most) return;
  const range = most < Infinity ? ` from ${least} to ${most}` : least > -Infinity ? `, ${least} or more` : '';
  throw wrongArgument(name, `a ${whole ? 'whole ' : ''}number${range}`, value);
}

export function checkOneOf(value: unknown, name: string, choices: readonly unknown[]): void {
  if (!choices.includes(value)) throw wrongArgument(name, `one of ${choices.join(', ')}`, value);
}

/** An object that has all of `keys`. */
export function checkObject(value: unknown, name: string, expected: string, ...keys: string[]): void {
  if (!isRecord(value) || !keys.every((key) => key in value)) throw wrongArgument(name, expected, value);
}

/** `checkItem` gets each item, under a name such as "sentences[3]". */
export function checkArray(
  value: unknown,
  name: string,
  expected: string,
  checkItem?: (item: unknown, name: string) => void,
): void {
  if (!Array.isArray(value)) throw wrongArgument(name, expected, value);
  if (checkItem) for (const [index, item] of value.entries()) checkItem(item, `${name}[${index}]`);
}

/** Cheap enough to call for every sentence. */
export function checkSentence(value: unknown, name: string): void {
  if (isRecord(value) && typeof value.kind === 'string' && Array.isArray(value.words)) return;
  throw wrongArgument(name, 'a sentence from parseSentences or readSentences', value);
}

export function checkReordering(value: unknown, name: string): void {
  checkObject(value, name, 'a result of Reorderer.reorder', 'sentence', 'order', 'lattice');
}

const isIndex = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;

/** One sentence's links. */
export function checkLinks(value: unknown, name: string): void {
  checkArray(value, name, 'an array of links such as [0, 1]');
  const links = value as unknown[];
  const stray = links.findIndex((link) => !Array.isArray(link) || !isIndex(link[0]) || !isIndex(link[1]));
  if (stray >= 0) throw wrongArgument(`${name}[${stray}]`, 'a link of two word indices', links[stray]);
}

export function checkLinkLists(value: unknown, name: string): void {
  checkArray(value, name, 'an array with the links of each sentence, as from parseAlignments', checkLinks);
}

const warned = new Set<string>();
const handled = new WeakMap<WarningHandler, Set<string>>();

/**
 * Options may be left out, but must else be an object. An unknown key only draws a warning, as programs may
 * pass one object to several functions. Each distinct warning is given once to each handler.
 */
export function checkOptions(options: unknown, caller: string, known: readonly string[]): void {
  if (options === undefined) return;
  if (!isRecord(options)) throw wrongArgument(`${caller}: options`, 'an object', options);
  const { onWarning } = options;
  if (onWarning !== undefined && known.includes('onWarning'))
    checkFunction(onWarning, `${caller}: onWarning`);
  for (const key of Object.keys(options)) {
    if (known.includes(key)) continue;
    const message = `${caller}: the unknown option "${key}" is ignored; ${hint(key, known)}`;
    const handler = typeof onWarning === 'function' ? (onWarning as WarningHandler) : undefined;
    const given = handler ? (handled.get(handler) ?? handled.set(handler, new Set()).get(handler)!) : warned;
    if (given.has(message)) continue;
    given.add(message);
    if (handler) handler(new TartibError(message));
    else console.warn(`tartib: warning: ${message}`);
  }
}

function hint(key: string, known: readonly string[]): string {
  const gap = (other: string): number => distance(key.toLowerCase(), other.toLowerCase());
  const [nearest] = known.toSorted((a, b) => gap(a) - gap(b));
  if (nearest === undefined) return 'there are no options';
  return gap(nearest) <= Math.max(2, key.length / 2)
    ? `did you mean "${nearest}"?`
    : `the options are ${known.join(', ')}`;
}
