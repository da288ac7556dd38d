// Buckwalter without the symbols that XML, shells and Moses trip over, as CAMeL Tools and MADA write it.
import { transliterator } from './spelling.js';

export interface Variant {
  readonly toStandard: (word: string) => string;
  readonly fromStandard: (word: string) => string;
}

const variant = (letters: string, standard: string): Variant => ({
  toStandard: transliterator(letters, standard),
  fromStandard: transliterator(standard, letters),
});

export const STANDARD: Variant = { toStandard: String, fromStandard: String };
export const XML = variant('OWI', '>&<');
export const SAFE = variant('OWICMQVceL', ">&<'|}*$`{");

/** Where no Arabic word has these letters: two Hamzas, a Hamza without its seat, a dagger Alif out of place. */
const IMPOSSIBLE = /[OIM][OIMC]|^[-+]?[CQWe]|[^hlmYwaA~]e|[^Y]e$|...L/;

/** Whether a word could be in safe Buckwalter, or in XML's, which is part of that. */
export const fitsSafeLetters = (word: string): boolean => !IMPOSSIBLE.test(word);

/** The marks between a word's morphemes in the Penn Arabic Treebank, and its silent ones: `ya+qiy+(null)`. */
export const withoutMorphemeMarks = (word: string): string =>
  word.includes('+') ? word.replace(/\+[([]null[)\]]|(?<=[^-+\d])\+(?=[^+\d])/g, '') : word;
