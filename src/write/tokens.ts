import { mapped } from '../common/arrays.js';
import { respell, type Spelling } from '../arabic/script.js';
import { memoize } from '../common/memoize.js';
import type { Reordering } from '../reorder/reordering.js';
import type { Word } from '../tree/sentence.js';
import { requirePermutations } from './edits.js';
import { escapeBars, escapeMoses } from '../tree/escapes.js';
import type { Factor, WriterOptions } from './options.js';

/** Stands for an empty word or factor, and for the white space inside one. */
export const BLANK = '_';

/** Words that Moses and OpenFst would take for the empty label. */
const EPSILONS = new Map([
  ['*EPS*', '&#42;EPS&#42;'],
  ['<eps>', '&lt;eps&gt;'],
]);

/** Arabic letters alone: nearly every word needs no more than this test. */
function isPlain(text: string): boolean {
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit < 0x621 || unit > 0x6ff) return false;
  }
  return text !== '';
}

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
    mapped(words, (word) => word[field]),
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
export function tokenizer(
  options: WriterOptions,
  quote: (token: string) => string = String,
): (reordering: Reordering) => string[] {
  const { factors = ['form'], escape = true } = options;
  // Moses takes a bar for the end of a factor, in training text as in lattices.
  const escaped = escape ? escapeMoses : escapeBars;

  const escapedToken = memoize((text) => {
    const token = asOneToken(text);
    return quote(EPSILONS.get(token) ?? escaped(token));
  });
  const toToken = (text: string): string => (isPlain(text) ? text : escapedToken(text));
  const [first, ...others] = factors;
  return (reordering) => {
    const tokens = mapped(factorValues(reordering, first, options), toToken);
    for (const factor of others) {
      factorValues(reordering, factor, options).forEach(
        (value, word) => (tokens[word] += `|${toToken(value)}`),
      );
    }
    return tokens;
  };
}
