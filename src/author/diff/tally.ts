import type { Change } from './diff.js';
import { verdictOf } from './wording.js';

/** How many sentences or changes there were and, given links, what they did. */
export class Outcomes {
  count = 0;
  better = 0;
  worse = 0;
  even = 0;
  /** The crossings taken away, less those added. */
  removed = 0;

  add(removed = 0): void {
    this.count++;
    this[verdictOf(removed)]++;
    this.removed += removed;
  }
}

export const totalRemoved = (changes: readonly Change[]): number =>
  changes.reduce((total, { removed = 0 }) => total + removed, 0);

/** The totals of a comparison over a corpus. */
export class DiffTally {
  sentences = 0;
  readonly changed = new Outcomes();
  readonly #byRule = new Map<string, Outcomes>();

  /** Takes one sentence's changes, if it has any or not. */
  add(changes: readonly Change[]): void {
    this.sentences++;
    if (changes.length > 0) this.changed.add(totalRemoved(changes));
    for (const { rule, removed } of changes) {
      if (!this.#byRule.has(rule)) this.#byRule.set(rule, new Outcomes());
      this.#byRule.get(rule)!.add(removed);
    }
  }

  /** The rule with the most changes first. */
  get rules(): [rule: string, changes: Outcomes][] {
    return [...this.#byRule].sort(([, a], [, b]) => b.count - a.count);
  }
}
