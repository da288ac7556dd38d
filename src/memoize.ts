/** Enough for a corpus's common words, and small enough that memory stays flat. */
const CAPACITY = 50_000;

export function memoize<T extends NonNullable<unknown>>(compute: (key: string) => T): (key: string) => T {
  const cache = new Map<string, T>();
  return (key) => {
    let value = cache.get(key);
    if (value === undefined) {
      if (cache.size === CAPACITY) cache.clear();
      cache.set(key, (value = compute(key)));
    }
    return value;
  };
}
