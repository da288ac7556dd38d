/** A test for one feature. A rule is a list of these that must all hold. */
export interface Condition {
  readonly feature: number;
  readonly negated: boolean;
}

export type Rule = readonly Condition[];

/** Some of the examples, by index. */
export interface Subset {
  readonly positives: Int32Array;
  readonly negatives: Int32Array;
}

/** A list of whole numbers that takes four bytes for each. */
class IntList {
  items = new Int32Array(1024);
  length = 0;

  push(item: number): void {
    if (this.length === this.items.length) {
      const grown = new Int32Array(2 * this.length);
      grown.set(this.items);
      this.items = grown;
    }
    this.items[this.length++] = item;
  }

  toArray(): Int32Array {
    return this.items.slice(0, this.length);
  }
}

/** Collects examples whose attributes are sets of strings. Examples may share a set, which is stored once. */
export class ExampleCollector {
  readonly #features = new Map<string, number>();
  readonly #members = new IntList();
  readonly #setStarts = new IntList();
  readonly #values = new IntList();
  readonly #positives = new IntList();
  readonly #negatives = new IntList();

  constructor(readonly attributeCount: number) {
    this.#setStarts.push(0);
  }

  /** Returns the set's number, for `addExample`. */
  addSet(strings: readonly string[]): number {
    for (const string of strings) {
      let id = this.#features.get(string);
      if (id === undefined) this.#features.set(string, (id = this.#features.size));
      this.#members.push(id);
    }
    this.#setStarts.push(this.#members.length);
    return this.#setStarts.length - 2;
  }

  addExample(sets: readonly number[], positive: boolean): void {
    (positive ? this.#positives : this.#negatives).push(this.#values.length / this.attributeCount);
    for (const set of sets) this.#values.push(set);
  }

  /** One negative example counts for `negativeWeight` positive ones. */
  finish(negativeWeight: number): Examples {
    const all = { positives: this.#positives.toArray(), negatives: this.#negatives.toArray() };
    const sets = { starts: this.#setStarts.toArray(), members: this.#members.toArray() };
    const strings = [...this.#features.keys()];
    return new Examples(all, negativeWeight, this.attributeCount, this.#values.toArray(), sets, strings);
  }
}

/** A feature is one string in one attribute, and is numbered `string * attributeCount + attribute`. */
export class Examples {
  /** By set. All zero between counts. */
  readonly #uses: Int32Array;

  constructor(
    readonly all: Subset,
    readonly negativeWeight: number,
    readonly attributeCount: number,
    /** Each example's sets, one for each attribute. */
    readonly values: Int32Array,
    readonly sets: { readonly starts: Int32Array; readonly members: Int32Array },
    readonly strings: readonly string[],
  ) {
    this.#uses = new Int32Array(sets.starts.length);
  }

  get featureCount(): number {
    return this.strings.length * this.attributeCount;
  }

  describe(feature: number): { attribute: number; string: string } {
    const { attributeCount } = this;
    return {
      attribute: feature % attributeCount,
      string: this.strings[Math.floor(feature / attributeCount)],
    };
  }

  covered(rule: Rule, subset: Subset): Subset {
    let { positives, negatives } = subset;
    for (const condition of rule) {
      positives = this.#passing(condition, positives);
      negatives = this.#passing(condition, negatives);
    }
    return { positives, negatives };
  }

  /** Adds to `counts`, by feature, how many of the examples have it. Returns the features that rose from 0. */
  countFeatures(examples: Int32Array, counts: Int32Array): number[] {
    const { attributeCount, values } = this;
    const { starts, members } = this.sets;
    const uses = this.#uses;
    const found: number[] = [];
    for (let attribute = 0; attribute < attributeCount; attribute++) {
      // Many examples share a set, so sets are counted first and each is read once.
      const used: number[] = [];
      for (let index = 0; index < examples.length; index++) {
        const set = values[examples[index] * attributeCount + attribute];
        if (uses[set]++ === 0) used.push(set);
      }
      for (const set of used) {
        for (let at = starts[set]; at < starts[set + 1]; at++) {
          const feature = members[at] * attributeCount + attribute;
          if (counts[feature] === 0) found.push(feature);
          counts[feature] += uses[set];
        }
        uses[set] = 0;
      }
    }
    return found;
  }

  #passing({ feature, negated }: Condition, examples: Int32Array): Int32Array {
    const { attributeCount, values } = this;
    const { starts, members } = this.sets;
    const attribute = feature % attributeCount;
    const string = (feature - attribute) / attributeCount;
    return select(examples, (example) => {
      const set = values[example * attributeCount + attribute];
      for (let at = starts[set]; at < starts[set + 1]; at++) if (members[at] === string) return !negated;
      return negated;
    });
  }
}

/** Several times as fast as a typed array's own `filter`. */
export function select(examples: Int32Array, test: (example: number) => boolean): Int32Array {
  const selected = new Int32Array(examples.length);
  let count = 0;
  for (let index = 0; index < examples.length; index++) {
    if (test(examples[index])) selected[count++] = examples[index];
  }
  return selected.slice(0, count);
}
