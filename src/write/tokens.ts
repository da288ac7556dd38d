import { respell, type Spelling } from '../arabic/script.js';
import type { Reordering } from '../reorder/reordering.js';
import type { Word } from '../tree/sentence.js';
import { requirePermutations } from './edits.js';
import { escapeBars, escapeMoses } from './escapes.js';
import type { Factor, WriterOptions } from './options.js';

/** Stands for an empty word or factor, and for the white space inside one. */
export const BLANK = '_';

/** Words that Moses and OpenFst would take for the empty label. */
const EPSILONS = new Map([
  ['*EPS*', '&#42;EPS&#42;'],
  ['<eps>', '&lt;eps&gt;'],
]);
/** Digits, Latin and Arabic letters, and harmless punctuation: nearly every word needs no more than this test. */
const PLAIN = /^[!#-%()+-;=?-Z^-{}~\u0621-\u06ff\u060c]+$/;

/** The text without white space or direction marks, and never empty. */
export const asOneToken = (text: string): string =>
  text
    .replace(/[\p{Bidi_Control}\ufeff]/gu, '')
    .trim()
    .replace(/[\s\p{Cc}]+/gu, BLANK) || BLANK;

/** The words' forms or lemmas, in the spelling asked for. */
export const spell = (
  words: readonly Word[],
  field: 'form' | 'lemma',
  spelling: Spelling,
): readonly string[] =>
  respell(
    words.map((word) => word[field]),
    spelling,
  );

/** One factor of each word, unescaped. */
export function factorValues(reordering: Reordering, factor: Factor, spelling: Spelling): readonly string[] {
  const { words } = reordering;
  if (factor === 'pos') return words.map((word) => word.pos);
  if (factor !== 'index') return spell(words, factor, spelling);
  requirePermutations(reordering, 'the factor "index"');
  return words.map((_, index) => String(index));
}

/** Makes the function that spells each word of a sentence as one token for Moses. */
export function tokenizer(options: WriterOptions): (reordering: Reordering) => string[] {
  const { factors = ['form'], escape = true, format } = options;
  // Only in plain text does a bar separate nothing.
  const barIsSafe = format === 'text' && factors.length === 1;
  const escaped = escape ? escapeMoses : barIsSafe ? String : escapeBars;

  const toToken = (text: string): string => {
    if (PLAIN.test(text)) return text;
    const token = asOneToken(text);
    return EPSILONS.get(token) ?? escaped(token);
  };
  return (reordering) =>
    factors
      .map((factor) => factorValues(reordering, factor, options).map(toToken))
      .reduce((tokens, next) => tokens.map((token, word) => `${token}|${next[word]}`));
}
