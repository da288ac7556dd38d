/**
 * Whole numbers by key, in a perfect hash table. A sentence asks thousands of times and half of the keys are
 * missing, so a look-up reads one slot and has no branch to mispredict.
 */
export class WeightTable {
  /** Each key is followed by its weight. */
  readonly #slots: Int32Array;
  /** For each bucket of keys, the multiplier that sends them all to free slots. */
  readonly #multipliers: Int32Array;
  readonly #slotShift: number;
  readonly #bucketShift: number;

  /** No key may be 0, which marks a free slot. */
  constructor(weights: ReadonlyMap<number, number>) {
    this.#slotShift = Math.clz32(Math.ceil(1.4 * weights.size) + 2);
    this.#bucketShift = Math.min(31, this.#slotShift + 2);
    this.#slots = new Int32Array(2 * 2 ** (32 - this.#slotShift));
    this.#multipliers = new Int32Array(2 ** (32 - this.#bucketShift));
    const buckets = Array.from(this.#multipliers, (): number[] => []);
    for (const key of weights.keys()) buckets[key >>> this.#bucketShift].push(key);
    // The fullest go first, while there is most room.
    for (const keys of buckets.filter(({ length }) => length > 0).sort((a, b) => b.length - a.length)) {
      let multiplier = 1;
      do multiplier = (Math.imul(multiplier, 0x2c1b3c6d) + 0x297a2d38) | 1;
      while (!this.#place(keys, multiplier));
      this.#multipliers[keys[0] >>> this.#bucketShift] = multiplier;
      for (const key of keys) this.#slots[this.#slotOf(key, multiplier) + 1] = weights.get(key)!;
    }
  }

  /** 0 for a key that it does not have. */
  get(key: number): number {
    const slots = this.#slots;
    const slot = this.#slotOf(key, this.#multipliers[key >>> this.#bucketShift]);
    return slots[slot + 1] & -Number(slots[slot] === key);
  }

  #slotOf(key: number, multiplier: number): number {
    return (Math.imul(key, multiplier) >>> this.#slotShift) << 1;
  }

  /** Takes a slot for every key, or for none. */
  #place(keys: readonly number[], multiplier: number): boolean {
    for (let index = 0; index < keys.length; index++) {
      const slot = this.#slotOf(keys[index], multiplier);
      if (this.#slots[slot] !== 0) {
        while (index-- > 0) this.#slots[this.#slotOf(keys[index], multiplier)] = 0;
        return false;
      }
      this.#slots[slot] = keys[index];
    }
    return true;
  }
}
