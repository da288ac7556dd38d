/** Enough for a corpus's common words, and small enough that memory stays flat. */
const CAPACITY = 50_000;

export function memoize<T extends NonNullable<unknown>>(compute: (key: string) => T): (key: string) => T {
  const cache = new Map<string, T>();
  return (key) => {
    let value = cache.get(key);
    if (value === undefined) {
      if (cache.size === CAPACITY) cache.clear();
      // A key cut from a chunk of input would keep the whole chunk alive.
      const copy = [...key].join('');
      cache.set(copy, (value = compute(copy)));
    }
    return value;
  };
}
