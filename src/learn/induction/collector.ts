import { Examples, MIN_POSITIVES, type Sets } from './examples.js';

/** A string that no rule could ask for is still worth barring if this share of the negative examples has it. */
const LEAST_NEGATIVE_SHARE = 1 / 2000;

/** A list of whole numbers that takes four bytes for each. */
class IntList {
  #items = new Int32Array(1024);
  length = 0;

  push(item: number): void {
    if (this.length === this.#items.length) {
      const grown = new Int32Array(2 * this.length);
      grown.set(this.#items);
      this.#items = grown;
    }
    this.#items[this.length++] = item;
  }

  toArray(): Int32Array {
    return this.#items.slice(0, this.length);
  }
}

class SetList {
  readonly #numbers = new Map<string, number>();
  readonly #members = new IntList();
  readonly #starts = new IntList();

  constructor() {
    this.#starts.push(0);
  }

  add(strings: readonly string[]): number {
    for (const string of strings) {
      let number = this.#numbers.get(string);
      if (number === undefined) this.#numbers.set(string, (number = this.#numbers.size));
      this.#members.push(number);
    }
    this.#starts.push(this.#members.length);
    return this.#starts.length - 2;
  }

  toSets(): Sets {
    return {
      starts: this.#starts.toArray(),
      members: this.#members.toArray(),
      strings: [...this.#numbers.keys()],
    };
  }
}

/** Collects examples whose attributes are sets of strings. Examples may share a set, which is stored once. */
export class ExampleCollector {
  readonly #sets = new SetList();
  readonly #values = new IntList();
  readonly #positives = new IntList();
  readonly #negatives = new IntList();

  constructor(readonly attributeCount: number) {}

  /** Returns the set's number, for `addExample`. */
  addSet(strings: readonly string[]): number {
    return this.#sets.add(strings);
  }

  addExample(sets: readonly number[], positive: boolean): void {
    (positive ? this.#positives : this.#negatives).push(this.#values.length / this.attributeCount);
    for (const set of sets) this.#values.push(set);
  }

  /** One negative example counts for `negativeWeight` positive ones. */
  finish(negativeWeight: number): Examples {
    const { attributeCount } = this;
    const all = { positives: this.#positives.toArray(), negatives: this.#negatives.toArray() };
    const sets = this.#sets.toSets();
    const conditions = 2 * attributeCount * sets.strings.length;
    return withoutRareStrings(
      new Examples(all, negativeWeight, attributeCount, this.#values.toArray(), sets, conditions),
    );
  }
}

/** Most strings are word sequences that were seen once. Without them many sets are equal, and counting is fast. */
function withoutRareStrings(examples: Examples): Examples {
  const { all, attributeCount, sets } = examples;
  const isCommon = new Uint8Array(sets.strings.length);
  const markCommon = (subset: Int32Array, least: number): void => {
    const counts = new Int32Array(examples.featureCount);
    for (const feature of examples.countFeatures(subset, counts)) {
      if (counts[feature] >= least) isCommon[Math.floor(feature / attributeCount)] = 1;
    }
  };
  markCommon(all.positives, MIN_POSITIVES);
  markCommon(all.negatives, all.negatives.length * LEAST_NEGATIVE_SHARE);

  const kept = new SetList();
  const byContent = new Map<string, number>();
  const renumbered = sets.starts.slice(1).map((end, set) => {
    const members = [...sets.members.subarray(sets.starts[set], end)].filter((string) => isCommon[string]);
    const content = members.join();
    if (!byContent.has(content))
      byContent.set(content, kept.add(members.map((string) => sets.strings[string])));
    return byContent.get(content)!;
  });
  const values = examples.values.map((set) => renumbered[set]);
  return new Examples(
    all,
    examples.negativeWeight,
    attributeCount,
    values,
    kept.toSets(),
    examples.possibleConditions,
  );
}
