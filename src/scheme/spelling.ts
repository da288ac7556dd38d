import { fromBuckwalter, hasArabicLetter, normalizeArabic } from '../arabic/spelling.js';
import { fitsSafeLetters, SAFE, XML } from '../arabic/variants.js';
import { memoize } from '../common/memoize.js';
import { ontoNotesFields, unescapeWord } from '../tree/escapes.js';

const DIRECTION_MARKS = /[\u061c\u200b-\u200f\u202a-\u202e\u2066-\u2069]/g;
/** A lemma's vowel class and sense number, as in `katab-u_1`. */
const LEMMA_SUFFIX = /(?<=.)(-[\u064e-\u0650aiu]+)?_\d+$/;
/** Also the marks between morphemes in the Penn Arabic Treebank, as in `kAn+a` and `yaqiy+(null)`. */
const CLITIC_MARKS = /\+[([]null[)\]]|^[+-](?=.)|(?<=.)[+#-]$|(?<=.)\+/g;
/** Arabic-Indic and Persian. The low four bits of each are its value. */
const DIGITS = /[\u0660-\u0669\u06f0-\u06f9]/g;

const plain = (word: string): string => unescapeWord(word.replace(DIRECTION_MARKS, ''));

function arabicKey(word: string): string {
  const bare = plain(ontoNotesFields(word)?.[0] ?? word)
    .replace(LEMMA_SUFFIX, '')
    .replace(CLITIC_MARKS, '');
  const isBuckwalter = !hasArabicLetter(bare) && /[a-zA-Z]/.test(bare);
  return normalizeArabic(isBuckwalter ? fromBuckwalter(inStandardLetters(bare)) : bare)
    .replace(DIGITS, (digit) => String(digit.charCodeAt(0) & 0xf))
    .replaceAll('\u06cc', 'ي')
    .replaceAll('\u06a9', 'ك');
}

/** A word that has none of the symbols that a variant of Buckwalter avoids may be in that variant. */
function inStandardLetters(word: string): string {
  if (/[<>&]/.test(word) || !fitsSafeLetters(word)) return word;
  return (/['|}*$]/.test(word) ? XML : SAFE).toStandard(word);
}

type Spell = (word: string) => string;

const SPELLING: Record<'ar' | 'en', Spell> = {
  ar: memoize(arabicKey),
  en: memoize((word) => plain(word).replaceAll('’', "'").toLowerCase().normalize('NFC')),
};

/** The one spelling under which rules and weights know a word. Only Arabic has more to fold than letter case. */
export const spellingFor = (language: string): Spell => (language === 'ar' ? SPELLING.ar : SPELLING.en);
