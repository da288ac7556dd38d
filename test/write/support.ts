import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { parseSentences } from '../../src/read/sentences.js';
import type { Move } from '../../src/moves/move.js';
import { Reordering } from '../../src/reorder/reordering.js';
import { Reorderer, type ReordererOptions } from '../../src/reorder/reorderer.js';
import type { Sentence, Word } from '../../src/tree/sentence.js';
import { createWriter, type WriterOptions } from '../../src/write/writer.js';

export const write = (reordering: Reordering, options: WriterOptions = {}) =>
  createWriter(options)(reordering, 0);

export const word = (form: string, pos = 'X'): Word => ({ form, lemma: '', pos, xpos: '', feats: '' });

export const flat = (...forms: string[]): Sentence => ({
  kind: 'flat',
  origin: { file: 'input', line: 7 },
  comments: [],
  words: forms.map((form) => word(form)),
});

/** CoNLL-U from rows whose columns are parted by spaces. */
export const conllu = (text: string) =>
  `${text
    .trim()
    .replace(/^ +/gm, '')
    .replace(/^\d.*/gm, (row) => row.replace(/ +/g, '\t'))}\n\n`;

export const parseOne = (text: string) => parseSentences(text, { onWarning: () => {} })[0];

export const reorderFile = (path: string, options: ReordererOptions = {}) => {
  const reorderer = new Reorderer(options);
  return parseSentences(readFileSync(path, 'utf8'), { onWarning: () => {} }).map((sentence) =>
    reorderer.reorder(sentence),
  );
};

/** The sentence with one order only. Indices past its end name the inserted words. */
export function inOrder(sentence: Sentence, order = [...sentence.words.keys()], inserted: Word[] = []) {
  const pieces = order.map((start) => ({ start, end: start + 1 }));
  const matches = [{ rule: 'shuffle', parts: [], probability: 1 }];
  const move = { start: 0, end: sentence.words.length, pieces, score: 1, choice: 0, matches };
  return new Reordering(sentence, { all: order.length > 0 ? [move] : [], inserted });
}

/** A move that puts the words from `middle` to `end` before those from `start`. */
export function swap(start: number, middle: number, end: number, probability: number, rule = 'swap'): Move {
  const parts = [
    { name: 'subject', start: middle, end, fuzzy: true },
    { name: 'verb', start, end: middle },
  ];
  const pieces = parts.map((part) => ({ start: part.start, end: part.end }));
  const score = Math.log(probability / (1 - probability));
  return {
    start,
    end,
    pieces,
    score,
    choice: start * 1e6 + middle * 1e3 + end,
    matches: [{ rule, parts, probability }],
  };
}

export const withMoves = (sentence: Sentence, ...moves: Move[]) =>
  new Reordering(sentence, { all: moves }, { weighted: true, density: Infinity, maxJump: 0 });

export const anyOrder = (length: number) =>
  fc.shuffledSubarray([...Array(length).keys()], { minLength: length });

export const awkwardWords = [
  '',
  ' ',
  'a b',
  'a\u00a0b',
  'a\tb',
  '|',
  '|||',
  '*EPS*',
  '<eps>',
  '\u200f',
  '\u200f*EPS*',
  "'",
  '\\',
  "\\'",
  '"',
  '&amp;',
  '(',
  '<script>',
];

/** Lattices of nested and rival swaps, near ties among them, over words that are hard to write. */
export const anyReordering = fc
  .array(fc.oneof(fc.constantFrom(...awkwardWords), fc.string({ unit: 'binary', maxLength: 4 })), {
    minLength: 2,
    maxLength: 9,
  })
  .chain((forms) => {
    const cuts = fc.subarray([...Array(forms.length + 1).keys()], { minLength: 3, maxLength: 3 });
    const probability = fc.oneof(
      fc.integer({ min: 1, max: 9999 }).map((n) => n / 1e4),
      fc.constantFrom(0.4999998, 0.5000002),
    );
    return fc
      .uniqueArray(fc.tuple(cuts, probability), { maxLength: 5, selector: ([at]) => at.join() })
      .map((swaps) => withMoves(flat(...forms), ...swaps.map(([[a, b, c], p]) => swap(a, b, c, p))));
  });

export const SEEDED = { seed: 5, numRuns: 300 };
