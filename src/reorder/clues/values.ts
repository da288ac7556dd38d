import { memoize } from '../../memoize.js';
import type { Analysis } from '../../scheme/analysis.js';
import { SPELLING } from '../../scheme/spelling.js';
import { maskOf, ROLE, ROLES, TAG, TAGS } from '../../scheme/vocabulary.js';

/** What a clue finds: one value, several, or '' for nothing. Values are stored in weights files, and never change. */
export type ClueValue = string | readonly string[];

const LENGTHS = ['0', '1', '2', '3', '4', '5-6', '5-6', '7-9', '7-9', '7-9'];

export const lengthClass = (length: number): string => LENGTHS[length] ?? (length < 15 ? '10-14' : '15+');

const FUNCTION_WORDS = maskOf(['preposition', 'conjunction', 'subordinator', 'particle', 'punctuation'], TAG);

export const isFunctionWord = ({ tag }: Analysis, word: number): boolean =>
  ((1 << tag[word]) & FUNCTION_WORDS) !== 0;

export const tagAt = ({ tag }: Analysis, word: number): string =>
  word >= 0 && word < tag.length ? TAGS[tag[word]] : 'edge';

/** The word itself if it is a function word, of which there are few. */
export const functionWordAt = (analysis: Analysis, word: number): string =>
  word >= 0 && word < analysis.tag.length && isFunctionWord(analysis, word) ? analysis.form(word) : '';

/** The preposition or subordinator that introduces a phrase. */
export function markerOf(analysis: Analysis, word: number): string {
  for (const dependent of analysis.dependents[word]) {
    const role = analysis.role[dependent];
    if (role === ROLE.preposition || role === ROLE.subordinator) return analysis.form(dependent);
  }
  return '';
}

export function rolesIn(mask: number): string[] {
  const roles: string[] = [];
  for (let rest = mask; rest !== 0; rest &= rest - 1) roles.push(ROLES[31 - Math.clz32(rest & -rest)]);
  return roles;
}

/** Joins two values without making a new string each time. */
export function pairing(): (first: string, second: string) => string {
  const pairs = new Map<string, Map<string, string>>();
  return (first, second) => {
    let row = pairs.get(first);
    if (!row) pairs.set(first, (row = new Map()));
    let pair = row.get(second);
    if (pair === undefined) row.set(second, (pair = `${first || '-'} ${second || '-'}`));
    return pair;
  };
}

export function countTags({ tag }: Analysis, start: number, end: number, wanted: number): string {
  let count = 0;
  for (let word = start; word < end; word++) if (tag[word] === wanted) count++;
  return count < 3 ? LENGTHS[count] : '3+';
}

const arabicShape = memoize((lemma) => lemma.replace(/[^اويةتم]|(?<=..)[تم]/g, '_').slice(0, 8));
const englishShape = memoize((lemma) => `-${lemma.slice(-2)}`);

/** An Arabic word's pattern without its root, which tells verbal nouns and participles apart, or an English word's ending. */
export const shapeOf = (analysis: Analysis, word: number): string =>
  analysis.language === 'ar' ? arabicShape(analysis.lemma(word)) : englishShape(analysis.form(word));

const arabicMarking = memoize((form) => {
  const bare = SPELLING.ar(form);
  if (/^(ال|لل|[وبف]ال)./.test(bare)) return 'article';
  return /(\u064b|F)(ا|A)?$/.test(form) ? 'accusative' : /[\u064c\u064d]$/.test(form) ? 'indefinite' : 'bare';
});

/** What the spelling itself shows of a word's definiteness and case, which no tagger can get wrong. */
export function markingAt({ words, language }: Analysis, word: number): string {
  if (word < 0 || word >= words.length) return '';
  const { form } = words[word];
  return language === 'ar' ? arabicMarking(form) : form[0] >= 'A' && form[0] <= 'Z' ? 'capital' : 'bare';
}

const joinKind = pairing();

export const kindAt = (analysis: Analysis, word: number): string =>
  functionWordAt(analysis, word)
    ? tagAt(analysis, word)
    : joinKind(tagAt(analysis, word), markingAt(analysis, word));

export const wordAt = (analysis: Analysis, word: number): string =>
  functionWordAt(analysis, word) || tagAt(analysis, word);
