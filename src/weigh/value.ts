/** What a clue finds, as the hash of its text. That text is stored in weights files and never changes. */
export type Value = number;

const texts = new Map<Value, string>();

/** A value whose text is not kept, so that memory stays flat however many words there are. FNV-1a. */
export function hashOf(text: string): Value {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >> 1;
}

/** A value that `textOf` can write. */
export function valueOf(text: string): Value {
  const value = hashOf(text);
  texts.set(value, text);
  return value;
}

/** A clue that finds only this says nothing. */
export const NOTHING = valueOf('');

export const valuesOf = <Name extends string>(...names: Name[]): Record<Name, Value> =>
  Object.fromEntries(names.map((name) => [name, valueOf(name)])) as Record<Name, Value>;

const LENGTHS = '0 1 2 3 4 5-6 5-6 7-9 7-9 7-9 10-14 10-14 10-14 10-14 10-14 15+'.split(' ').map(valueOf);
const COUNTS = ['0', '1', '2', '3+'].map(valueOf);

export const lengthClass = (length: number): Value => LENGTHS[Math.min(length, LENGTHS.length - 1)];
export const countClass = (count: number): Value => COUNTS[Math.min(count, COUNTS.length - 1)];

/** How a weights file writes what a clue found. */
export const textOf = (values: readonly Value[]): string =>
  values.map((value) => texts.get(value)).join(' & ');
