import type { WarningHandler } from '../common/error.js';
import type { Reorderer } from '../reorder/reorderer.js';
import type { Sentence } from '../tree/sentence.js';

/** How many of a file's first sentences show whether it fits the grammar. */
export const SAMPLE_SIZE = 50;

/** Warns if a file's first sentences do not fit the grammar or the model. */
export function diagnose(reorderer: Reorderer, sentences: readonly Sentence[], warn: WarningHandler): void {
  for (const warning of reorderer.diagnose(sentences.slice(0, SAMPLE_SIZE))) warn(warning);
}

/** Passes a stream on, and does as `diagnose` before its first item. */
export async function* diagnosed<T>(
  items: AsyncIterable<T>,
  sentenceOf: (item: T) => Sentence,
  reorderers: readonly Reorderer[],
  warn: WarningHandler,
): AsyncGenerator<T> {
  let sample: T[] | undefined = [];
  const checked = (first: T[]): T[] => {
    for (const reorderer of reorderers) diagnose(reorderer, first.map(sentenceOf), warn);
    sample = undefined;
    return first;
  };
  for await (const item of items) {
    if (!sample) yield item;
    else if (sample.push(item) === SAMPLE_SIZE) yield* checked(sample);
  }
  if (sample) yield* checked(sample);
}
