import { fromBuckwalter, hasArabicLetter, normalizeArabic, toBuckwalter } from './spelling.js';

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
const TYPICAL = /^(?=.*[a-z])[^aiuo.]{2,}$|[a-z][A-Z]|.[<>|{}~*$]|[<>|{*$].|^Al[^-+aiuo]/;
const ENGLISH_EXCEPTIONS = /^(?:[bm]y|why|[DdTt]ry|fly|[Ss]ky|vs|km|[DJ]r|St|Al(?:l|so|ways|most|though))$/;

/** Whether the word can be read as Buckwalter. Many short English words can: ask `isBuckwalter` first. */
export const fitsBuckwalter = (word: string): boolean =>
  BUCKWALTER_CHARACTERS.test(word) && !IMPOSSIBLE_IN_ARABIC.test(word) && !NO_ARABIC_WORD.test(word);

/** Whether a sentence is in Buckwalter: more of its words can only be that than can only be Latin. */
export function isBuckwalter(words: readonly string[]): boolean {
  let votes = 0;
  for (const word of words) {
    if (hasArabicLetter(word)) return false;
    if (fitsBuckwalter(word)) votes += TYPICAL.test(word) && !ENGLISH_EXCEPTIONS.test(word) ? 1 : 0;
    else if (/[a-z]/.test(word)) votes--;
  }
  return votes > 0;
}

/** One sentence's words in another spelling. Latin words, and so English text, are left as they are. */
export function respell(words: readonly string[], { normalize, script }: Spelling): readonly string[] {
  if (!normalize && !script) return words;
  const transliterated = isBuckwalter(words);
  return words.map((word) => {
    const wasBuckwalter = transliterated && fitsBuckwalter(word);
    let spelled = wasBuckwalter ? fromBuckwalter(word) : word;
    if (normalize) spelled = normalizeArabic(spelled);
    return (script ? script === 'buckwalter' : wasBuckwalter) ? toBuckwalter(spelled) : spelled;
  });
}
