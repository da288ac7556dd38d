import { fromBuckwalter, hasArabicLetter, normalizeArabic } from '../arabic/spelling.js';
import { memoize } from '../memoize.js';

const DIRECTION_MARKS = /[\u061c\u200b-\u200f\u202a-\u202e\u2066-\u2069]/g;
/** A lemma's vowel class and sense number, as in `katab-u_1`. */
const LEMMA_SUFFIX = /(?<=.)(-[\u064e-\u0650aiu]+)?_\d+$/;
/** Also the marks between morphemes in the Penn Arabic Treebank, as in `kAn+a`. */
const CLITIC_MARKS = /^[+-](?=.)|(?<=.)[+#-]$|(?<=.)\+/g;

function arabicKey(word: string): string {
  const bare = word.replace(DIRECTION_MARKS, '').replace(LEMMA_SUFFIX, '').replace(CLITIC_MARKS, '');
  const isBuckwalter = !hasArabicLetter(bare) && /[a-zA-Z]/.test(bare);
  return normalizeArabic(isBuckwalter ? fromBuckwalter(bare) : bare);
}

type Spell = (word: string) => string;

export const SPELLING: Record<'ar' | 'en', Spell> = {
  ar: memoize(arabicKey),
  en: memoize((word) => word.replace(DIRECTION_MARKS, '').replaceAll('’', "'").toLowerCase()),
};

const anyLanguage: Spell = memoize((word) => SPELLING.en(word).normalize('NFC'));

/** The one spelling under which rules and weights know a word of this language. */
export const spellingFor = (language: string): Spell =>
  language === 'ar' || language === 'en' ? SPELLING[language] : anyLanguage;
