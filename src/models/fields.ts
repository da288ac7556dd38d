import { isRecord } from '../common/arguments.js';
import { TartibError, type Origin } from '../common/error.js';

const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;

/** Finds a top-level field, or one entry of it, in the file. */
export type Locator = (field: string, entry?: number) => Origin;

/** One object of a model file. Each method returns a field, or throws an error that says what is wrong. */
export class Fields {
  constructor(
    readonly data: Record<string, unknown>,
    readonly locate: Locator,
    readonly path = '',
  ) {}

  fail(field: string, expected: string): never {
    const value = this.data[field];
    const shown = JSON.stringify(value)?.replace(/(?<=^.{40}).+/s, '…');
    const fault =
      value === undefined ? `is missing; it must be ${expected}` : `must be ${expected}, not ${shown}`;
    throw new TartibError(`${this.path}${field} ${fault}`, this.locate(field));
  }

  check<T>(field: string, expected: string, test: (value: unknown) => boolean): T {
    return test(this.data[field]) ? (this.data[field] as T) : this.fail(field, expected);
  }

  /** A misspelt optional field would otherwise change the model without a word. */
  only(...known: string[]): void {
    const stray = Object.keys(this.data).find((field) => !known.includes(field));
    if (stray === undefined) return;
    const reason = `unknown field ${this.path}${stray}; the fields are ${known.join(', ')}`;
    throw new TartibError(reason, this.locate(stray));
  }

  has(field: string): boolean {
    return this.data[field] !== undefined;
  }

  text(field: string): string {
    return this.check(
      field,
      'a string that is not empty',
      (value) => typeof value === 'string' && value !== '',
    );
  }

  flag(field: string): boolean {
    return this.check(field, 'true or false', (value) => typeof value === 'boolean');
  }

  oneOf<T extends string>(field: string, options: readonly T[]): T {
    const expected = options.map((option) => `"${option}"`).join(' or ');
    return this.check(field, expected, (value) => options.includes(value as T));
  }

  count(field: string, least = 0, most = Infinity): number {
    const expected = `a whole number ${most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`}`;
    return this.check(field, expected, (value) => isCount(value) && value >= least && value <= most);
  }

  /** Neither 0 nor 1, whose logarithms would swamp every other score. */
  probability(field: string): number {
    const test = (value: unknown): boolean => typeof value === 'number' && value > 0 && value < 1;
    return this.check(field, 'a number above 0 and below 1', test);
  }

  /** Counts keyed by whole numbers, such as `{"-1": 4, "2": 1}`. */
  histogram(field: string): Record<number, number> {
    return this.check(
      field,
      'counts by step, such as {"1": 4, "-1": 2}',
      (value) =>
        isRecord(value) &&
        Object.keys(value).every((step) => /^(0|-?[1-9]\d*)$/.test(step) && isCount(value[step])),
    );
  }

  list<T>(field: string, read: (entry: Fields) => T): T[] {
    return this.check<unknown[]>(field, 'a list', Array.isArray).map((entry, index) => {
      const locate = (): Origin => this.locate(field, index);
      if (!isRecord(entry)) throw new TartibError(`${field}[${index}] must be an object`, locate());
      return read(new Fields(entry, locate, `${field}[${index}].`));
    });
  }
}
