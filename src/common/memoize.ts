/** Enough for a corpus's common words, and small enough that memory stays flat. */
const CAPACITY = 50_000;
const FIRST_SIZE = 64;

/**
 * Remembers what `compute` gives for each text, and starts afresh when full. Texts are known by a 64-bit hash:
 * for the short strings that come fresh from a reader, that is twice as quick as a Map.
 */
export function memoize<T extends NonNullable<unknown>>(
  compute: (key: string) => T,
  capacity = CAPACITY,
): (key: string) => T {
  let table = new Table<T>(FIRST_SIZE);
  return (key) => {
    let high = 0x811c9dc5 | 0;
    let low = key.length;
    for (let at = 0; at < key.length; at++) {
      const unit = key.charCodeAt(at);
      high = Math.imul(high ^ unit, 0x01000193);
      low = Math.imul(low ^ (low >>> 15), 0x2c1b3c6d) ^ unit;
    }
    const known = table.get(high, low);
    if (known !== undefined) return known;
    // A key cut from a chunk of input would keep the whole chunk alive, so `compute` gets a copy.
    const value = compute([...key].join(''));
    table = table.count === capacity ? new Table(FIRST_SIZE) : table.withRoom();
    table.set(high, low, value);
    return value;
  };
}

/** Open addressing, never more than half full. */
class Table<T> {
  count = 0;
  readonly #hashes: Int32Array;
  readonly #values: (T | undefined)[];

  constructor(size: number) {
    this.#hashes = new Int32Array(2 * size);
    this.#values = new Array<T | undefined>(size).fill(undefined);
  }

  get(high: number, low: number): T | undefined {
    return this.#values[this.#slotOf(high, low)];
  }

  set(high: number, low: number, value: T): void {
    const slot = this.#slotOf(high, low);
    this.#hashes[2 * slot] = high;
    this.#hashes[2 * slot + 1] = low;
    this.#values[slot] = value;
    this.count++;
  }

  withRoom(): Table<T> {
    if (2 * this.count < this.#values.length) return this;
    const larger = new Table<T>(2 * this.#values.length);
    this.#values.forEach((value, slot) => {
      if (value !== undefined) larger.set(this.#hashes[2 * slot], this.#hashes[2 * slot + 1], value);
    });
    return larger;
  }

  #slotOf(high: number, low: number): number {
    const hashes = this.#hashes;
    const values = this.#values;
    let slot = (high ^ (high >>> 16)) & (values.length - 1);
    while (values[slot] !== undefined && (hashes[2 * slot] !== high || hashes[2 * slot + 1] !== low)) {
      slot = (slot + 1) & (values.length - 1);
    }
    return slot;
  }
}
