const BUCKWALTER = "'|>&<}AbptvjHxd*rzs$SDTZEg_fqklmnhwYyFNKaui~o`{PJVG";
const ARABIC =
  'ءآأؤإئابةتثجحخدذرزسشصضطظعغ\u0640فقكلمنهوىي\u064b\u064c\u064d\u064e\u064f\u0650\u0651\u0652\u0670ٱپچڤگ';

export function transliterator(from: string, to: string): (text: string) => string {
  const letters = new Map([...from].map((letter, index) => [letter, to[index]]));
  return (text) => {
    let result = '';
    for (const letter of text) result += letters.get(letter) ?? letter;
    return result;
  };
}

/** Letter for letter. Whatever has no counterpart is left as it is. */
export const toBuckwalter = transliterator(ARABIC, BUCKWALTER);
export const fromBuckwalter = transliterator(BUCKWALTER, ARABIC);

export const hasArabicLetter = (text: string): boolean =>
  /[\u0621-\u064a\u0671\ufb50-\ufdfb\ufe80-\ufefc]/.test(text);

/** A letter with its Hamza or Madda apart, as NFD leaves it, or in the shape that it has in a PDF. */
const UNCOMPOSED = /[اويى][\u064b-\u0652]*[\u0653-\u0655]|[\ufb50-\ufdfb\ufe80-\ufefc]/g;

/** With one character for each letter. Unlike NFC, it leaves the other diacritics in their order. */
export const composed = (word: string): string =>
  word.replace(UNCOMPOSED, (letter) => letter.replace(/ى(?=.*\u0654)/, 'ي').normalize('NFKC'));

/** Drops diacritics and tatweel, and folds the forms of Alif and Ya. A word of marks alone is kept. */
export function normalizeArabic(word: string): string {
  const bare = composed(word).replace(/[\u064b-\u0655\u0670\u0640]/g, '');
  return (bare || word).replace(/[آأإٱ]/g, 'ا').replaceAll('ى', 'ي');
}
