import { unescapeWord } from '../tree/escapes.js';
import { composed, fromBuckwalter, hasArabicLetter, normalizeArabic, toBuckwalter } from './spelling.js';
import { fitsSafeLetters, SAFE, STANDARD, withoutMorphemeMarks, XML, type Variant } from './variants.js';

export const SCRIPTS = ['arabic', 'buckwalter'] as const;
export type Script = (typeof SCRIPTS)[number];

export interface Spelling {
  /** Drops diacritics and tatweel, and folds the forms of Alif and Ya. */
  readonly normalize?: boolean;
  /** Default: the script of the input. */
  readonly script?: Script;
}

/** Buckwalter letters and vowels, with any digits and marks such as a clitic's `+` among them. */
const BUCKWALTER_CHARACTERS = /^[^ceBCILMOQRUWX\u00c0-\u024f@]+$/;
/** A vowel that starts a word or follows a vowel, or a Ta Marbuta or a nunation that does not end it. */
const IMPOSSIBLE_IN_ARABIC = /^[-+]?[aiuoFNKp]|[aiuo][aiuo]|p[aiuoFNK]?[^-+aiuoFNK]|[NK][^-+~]/;
/** Symbols on their own, addresses, and the English clitics `'s`, `'d`, `'ll`, `'m` and `n't`. */
const NO_ARABIC_WORD = /^(?:([^A-Za-z])\1*|[^A-Za-z<>|]*|'(?:s|d|ll|m)|n't)$|[/.][a-z]/;
/** Spellings that English hardly has: no vowel, a late capital, a symbol for a letter, the article. */
const TYPICAL = /^(?=.*[a-z])[^aeiuo.]{2,}$|[a-z][A-Z]|.[<>|{}~*$]|[<>|{*$].|^Al[^-+aeiuo]/;
const ENGLISH_EXCEPTIONS =
  /^(?:[bm]y|[Ww]hy|[CcDdTt]ry|fly|[Ss]ky|vs|[ck]m|[DJM]r|Mr?s|My|St|I[fnt]s?|O[fhnr]f?|Oct|Inc|Mc[A-Z].*|Al(?:l|so|ways|most|though))$/;

/** Whether the word can be read as Buckwalter. Many short English words can: ask `isBuckwalter` first. */
const fitsBuckwalter = (word: string): boolean =>
  BUCKWALTER_CHARACTERS.test(word) && !IMPOSSIBLE_IN_ARABIC.test(word) && !NO_ARABIC_WORD.test(word);

const isTypical = (word: string): boolean => TYPICAL.test(word) && !ENGLISH_EXCEPTIONS.test(word);

const fitsSafe = (word: string): boolean => fitsSafeLetters(word) && fitsBuckwalter(SAFE.toStandard(word));

/** A word's letters alone, as far as XML and the Penn Arabic Treebank let them be seen. */
const lettersOf = (word: string): string =>
  withoutMorphemeMarks(/&\S+;/.test(word) ? unescapeWord(word) : word);

/** The kind of Buckwalter that a sentence is in, if more of its words can only be that than can only be Latin. */
function variantOf(words: readonly string[]): Variant | undefined {
  if (words.some(hasArabicLetter)) return undefined;
  const letters = words.map(lettersOf);
  const fitting = letters.filter(fitsBuckwalter).join(' ');
  const mayBeVariant = !/[<>&]/.test(fitting);
  let isVariant = false;
  let votes = 0;
  for (const [index, word] of letters.entries()) {
    if (fitsBuckwalter(word)) {
      // A common letter in safe Buckwalter, and a rare foreign one in the standard.
      isVariant ||= mayBeVariant && word.includes('V');
      if (isTypical(word) || /[a-z]\+[aiu]/.test(words[index])) votes++;
    } else if (mayBeVariant && fitsSafe(word) && (isTypical(word) || /..AC$/.test(word))) {
      isVariant = true;
      votes++;
    } else if (/[a-z]/.test(word) && !(mayBeVariant && /[aiu]$/.test(word) && fitsSafe(word))) votes--;
  }
  if (votes <= 0) return undefined;
  return !isVariant ? STANDARD : /['|}*$]/.test(letters.filter(fitsXml).join(' ')) ? XML : SAFE;
}

const fitsXml = (word: string): boolean => fitsBuckwalter(XML.toStandard(word));

export const isBuckwalter = (words: readonly string[]): boolean => variantOf(words) !== undefined;

/** One sentence's words in another spelling. Latin words, and so English text, are left as they are. */
export function respell(words: readonly string[], { normalize, script }: Spelling): readonly string[] {
  if (!normalize && !script) return words;
  const variant = variantOf(words);
  const inArabic = (word: string): string => (normalize ? normalizeArabic(word) : word);
  return words.map((word) => {
    const standard = variant && inStandardBuckwalter(word, variant);
    if (!standard) return script === 'buckwalter' ? toBuckwalter(composed(inArabic(word))) : inArabic(word);
    if (script === 'buckwalter' && !normalize) return word;
    const arabic = inArabic(fromBuckwalter(standard));
    return script === 'arabic' ? arabic : variant.fromStandard(toBuckwalter(arabic));
  });
}

/** Undefined for a Latin word. */
function inStandardBuckwalter(word: string, variant: Variant): string | undefined {
  const letters = lettersOf(word);
  const standard = fitsSafeLetters(letters) ? variant.toStandard(letters) : letters;
  return fitsBuckwalter(standard) ? standard : undefined;
}
