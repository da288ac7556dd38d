const BUCKWALTER = "'|>&<}AbptvjHxd*rzs$SDTZEg_fqklmnhwYyFNKaui~o`{PJVG";
const ARABIC =
  'ءآأؤإئابةتثجحخدذرزسشصضطظعغ\u0640فقكلمنهوىي\u064b\u064c\u064d\u064e\u064f\u0650\u0651\u0652\u0670ٱپچڤگ';

function transliterator(from: string, to: string): (text: string) => string {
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

export const hasArabicLetter = (text: string): boolean => /[\u0621-\u064a\u0671]/.test(text);

/** Drops diacritics and tatweel, and folds the forms of Alif and Ya. A word of marks alone is kept. */
export function normalizeArabic(word: string): string {
  const bare = word.replace(/[\u064b-\u0655\u0670\u0640]/g, '');
  return (bare || word).replace(/[آأإٱ]/g, 'ا').replaceAll('ى', 'ي');
}
