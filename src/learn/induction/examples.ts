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

/** Sets of strings by number: set N is `members` from `starts[N]` up to `starts[N + 1]`. */
export interface Sets {
  readonly starts: Int32Array;
  readonly members: Int32Array;
  readonly strings: readonly string[];
}

/** A rule that rests on one example is a memory of it. */
export const MIN_POSITIVES = 2;

/** A feature is one string in one attribute, and is numbered `string * attributeCount + attribute`. */
export class Examples {
  /** By set. All zero between counts. */
  readonly #uses: Int32Array;
  /** Room to list the sets in use. */
  readonly #used: Int32Array;

  constructor(
    readonly all: Subset,
    readonly negativeWeight: number,
    readonly attributeCount: number,
    /** Each example's sets, one for each attribute. */
    readonly values: Int32Array,
    readonly sets: Sets,
    /** How many conditions a rule could choose from, counting those on strings that were left out as rare. */
    readonly possibleConditions: number,
  ) {
    this.#uses = new Int32Array(sets.starts.length);
    this.#used = new Int32Array(sets.starts.length);
  }

  get featureCount(): number {
    return this.sets.strings.length * this.attributeCount;
  }

  describe(feature: number): { attribute: number; string: string } {
    const { attributeCount } = this;
    return {
      attribute: feature % attributeCount,
      string: this.sets.strings[Math.floor(feature / attributeCount)],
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
    const [uses, used] = [this.#uses, this.#used];
    const found: number[] = [];
    for (let attribute = 0; attribute < attributeCount; attribute++) {
      // Many examples share a set, so sets are counted first and each is read once.
      let usedCount = 0;
      for (let index = 0; index < examples.length; index++) {
        const set = values[examples[index] * attributeCount + attribute];
        if (uses[set]++ === 0) used[usedCount++] = set;
      }
      for (let index = 0; index < usedCount; index++) {
        const set = used[index];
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
