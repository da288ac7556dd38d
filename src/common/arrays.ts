// `Array.prototype.fill` leaves compiled code, which costs more than filling a sentence's worth of slots. There is
// one function for each kind of element, so that the engine keeps each kind of array in its best form.

export function integers(length: number, value: number): number[] {
  const array = new Array<number>(length);
  for (let index = 0; index < length; index++) array[index] = value;
  return array;
}

export function reals(length: number, value: number): number[] {
  const array = new Array<number>(length);
  for (let index = 0; index < length; index++) array[index] = value;
  return array;
}

export function filled<T>(length: number, value: T): T[] {
  const array = new Array<T>(length);
  for (let index = 0; index < length; index++) array[index] = value;
  return array;
}

/**
 * `map` for the code that runs on every sentence. The built-in one gives another kind of array once its caller is
 * optimised, which throws away the compiled code of everything that reads the result.
 */
export function mapped<T, U>(items: readonly T[], convert: (item: T, index: number) => U): U[] {
  const results = items.slice() as unknown[] as U[];
  for (let index = 0; index < items.length; index++) results[index] = convert(items[index], index);
  return results;
}

export function sourceOrder(wordCount: number): number[] {
  const order: number[] = [];
  for (let word = 0; word < wordCount; word++) order.push(word);
  return order;
}
