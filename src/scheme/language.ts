import { hasArabicLetter } from '../arabic/spelling.js';

/** The languages that tartib can tell by their words. */
export const LANGUAGE_NAMES: ReadonlyMap<string, string> = new Map([
  ['ar', 'Arabic'],
  ['en', 'English'],
]);

/** Common English words that spell nothing common in Buckwalter. */
const ENGLISH = /^(the|of|and|to|in|is|was|for|that|with|are|a|on|he|she|it|they)$/i;
/** The article, or a letter that English does not put inside a word. */
const BUCKWALTER = /^[wfb]?Al..|[a-z][A-Z<>$*}&]|^[<>$*|{][a-zA-Z]/;
/** So few words as these may well show no sign of their language. */
const TELLING_LENGTH = 50;

export function guessLanguage(forms: readonly string[]): 'ar' | 'en' | 'other' | undefined {
  const share = (test: (form: string) => boolean): number => forms.filter(test).length / forms.length;
  const arabic = share((form) => hasArabicLetter(form) || BUCKWALTER.test(form));
  const english = share((form) => ENGLISH.test(form));
  if (arabic > 0.15 && arabic > english) return 'ar';
  if (english > 0.08) return 'en';
  return forms.length >= TELLING_LENGTH && english < 0.03 ? 'other' : undefined;
}
