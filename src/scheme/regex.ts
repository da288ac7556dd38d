import { RE2JS } from 're2js';
import { fromBuckwalter, hasArabicLetter, toBuckwalter } from '../arabic/spelling.js';
import { TartibError } from '../common/error.js';
import { memoize } from '../common/memoize.js';
import { spellingFor } from './spelling.js';
import type { Language } from './vocabulary.js';

/** Syntax that is written in Latin letters, and stands for none of them. */
const LETTERED_SYNTAX = /\\[pPx]\{[^}]*\}|\\p.|\\[a-z]|\[:\^?\w+:\]|\(\?(?:P?<\w+>|[a-z-]+)/gi;
const BUCKWALTER_LETTER = /[a-z<>&']|\\[$*|{}]/i;
const DIACRITICS = /[\u064b-\u0652\u0670\u0640]/g;

/** RE2 takes time in proportion to the word's length, whatever the pattern. */
export const compileRegex = memoize((pattern): ((text: string) => boolean) => {
  try {
    const expression = RE2JS.compile(pattern);
    return (text) => expression.test(text);
  } catch (error) {
    const reason = (error as Error).message.replace(/^error parsing regexp: /, '');
    throw new TartibError(`"${pattern}" is no regular expression (${reason}); ${remedyFor(pattern)}`);
  }
});

function remedyFor(pattern: string): string {
  if (/\(\?<?[=!]/.test(pattern)) return 'there is no looking ahead or behind, so use "unless" or "all"';
  if (/\\[1-9]/.test(pattern)) return 'there are no back-references, so spell out the cases with "|"';
  if (/\\u[\da-f]{4}/i.test(pattern)) return 'write a character by its number as \\x{0627}';
  if (/\{[\d,]*\d{3}/.test(pattern)) return 'repeat at most 1000 times in all';
  return 'write ".*" for any letters, and put a backslash before a letter such as * $ | ( [';
}

/**
 * Seeks a pattern in a form, both as the file writes it and as rules spell it. An Arabic word is first put in the
 * pattern's script: were both scripts tried, `^[^A]` would match every word.
 */
export function regexTest(pattern: string, language: Language): (form: string) => boolean {
  const fits = compileRegex(pattern);
  const spell = spellingFor(language);
  if (language !== 'ar') return memoize((form) => fits(form) || fits(spell(form)));
  const inBuckwalter =
    !hasArabicLetter(pattern) && BUCKWALTER_LETTER.test(pattern.replace(LETTERED_SYNTAX, ''));
  return memoize((form) => {
    const written = /[a-z]/i.test(form) && !hasArabicLetter(form) ? fromBuckwalter(form) : form;
    const spellings = [spell(form), written, written.replace(DIACRITICS, '') || written];
    return spellings.some((spelling) => fits(inBuckwalter ? toBuckwalter(spelling) : spelling));
  });
}
