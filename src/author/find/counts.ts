import type { FoundPhrase } from './find.js';

export const COUNTABLE = ['form', 'lemma', 'role', 'tag', 'label'] as const;
export type Countable = (typeof COUNTABLE)[number];

/** Counts phrases by one fact about their head word. */
export class PhraseCounts {
  readonly #rows = new Map<string, { count: number; readonly value: string }>();

  /** Spellings that a condition cannot tell apart count as one, under the first to be seen. */
  constructor(
    readonly by: Countable,
    readonly spell: (word: string) => string,
  ) {}

  add(phrase: FoundPhrase): void {
    const value = phrase[this.by] || '_';
    const key = this.by === 'form' || this.by === 'lemma' ? this.spell(value) : value;
    const row = this.#rows.get(key);
    if (row) row.count++;
    else this.#rows.set(key, { count: 1, value });
  }

  /** The most frequent first. The value comes last, so that Arabic upsets no column. */
  table(): string {
    const rows = [...this.#rows.values()].sort((a, b) => b.count - a.count);
    const width = String(rows[0]?.count).length;
    return rows.map(({ count, value }) => `${String(count).padStart(width)}  ${value}\n`).join('');
  }
}
