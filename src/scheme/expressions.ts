// Entries of several words in a word list, such as على الرغم من.
import type { Span } from '../tree/sentence.js';
import type { Analysis } from './analysis.js';
import { spellingFor } from './spelling.js';
import type { Language } from './vocabulary.js';

/** The longest run of words round `word` that spells an entry, each word by its form or its lemma. */
export type ExpressionFinder = (analysis: Analysis, word: number) => Span | undefined;

/** There is none if every entry is one word. */
export function expressionFinder(
  entries: readonly string[],
  language: Language,
): ExpressionFinder | undefined {
  const expressions = entries
    .filter((entry) => /\S\s+\S/.test(entry))
    .map((entry) => entry.trim().split(/\s+/).map(spellingFor(language)));
  if (expressions.length === 0) return undefined;
  const uses = new Map<string, { words: readonly string[]; at: number }[]>();
  for (const words of expressions) {
    words.forEach((key, at) => (uses.get(key) ?? uses.set(key, []).get(key)!).push({ words, at }));
  }
  return (analysis, word) => {
    let longest: Span | undefined;
    for (const key of [analysis.form(word), analysis.lemma(word)]) {
      for (const { words, at } of uses.get(key) ?? []) {
        const start = word - at;
        const isLonger = !longest || words.length > longest.end - longest.start;
        if (isLonger && standsAt(words, analysis, start)) longest = { start, end: start + words.length };
      }
    }
    return longest;
  };
}

const standsAt = (words: readonly string[], analysis: Analysis, start: number): boolean =>
  start >= 0 &&
  start + words.length <= analysis.words.length &&
  words.every((key, at) => analysis.form(start + at) === key || analysis.lemma(start + at) === key);
