import { InvalidArgumentError } from 'commander';
import { TartibError } from '../common/error.js';
import type { Span } from '../tree/sentence.js';

/** `1-100,250` as spans of 0-based places. */
export function sentenceRanges(list: string): Span[] {
  return list.split(',').map((range) => {
    const [, first, last = first] = /^\s*(\d+)(?:-(\d+))?\s*$/.exec(range) ?? [];
    if (Number(first) >= 1 && Number(last) >= Number(first))
      return { start: Number(first) - 1, end: Number(last) };
    throw new InvalidArgumentError('It must list numbers or ranges that count from 1, such as 1-100,250.');
  });
}

/** The sentences that `--sentences` asks for, or else all. Their numbers count from 1. */
export class SentenceRanges {
  /** Reading can stop after this one. */
  readonly last: number;

  constructor(readonly asked?: readonly Span[]) {
    this.last = asked ? Math.max(...asked.map(({ end }) => end)) : Infinity;
  }

  has(number: number): boolean {
    return this.asked?.some(({ start, end }) => start < number && number <= end) ?? true;
  }

  /** Throws if a range starts after the last of a file's `count` sentences. */
  checkWithin(count: number, file: string): void {
    const beyond = this.asked?.find(({ start }) => start >= count);
    if (beyond)
      throw new TartibError(`there is no sentence ${beyond.start + 1}; the last is ${count}`, { file });
  }
}
