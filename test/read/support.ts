import { readFileSync } from 'node:fs';
import { parseSentences } from '../../src/read/sentences.js';
import { project } from '../support/command.js';

export const corpus = (name: string) => readFileSync(project(`corpora/${name}`), 'utf8');

/** CoNLL rows from `id form head` triples. */
export const rows = (...words: string[]) =>
  words
    .map((word) => word.split(' '))
    .map(([id, form, head = '_']) => `${id}\t${form}\t_\tNOUN\t_\t_\t${head}\tdep\t_\t_\n`)
    .join('');

/** One sentence of `length` words, each the head of the next. */
export const chainOf = (length: number) =>
  rows(...Array.from({ length }, (_, word) => `${word + 1} w ${word}`));

export const withoutOrigins = (sentences) =>
  sentences.map((sentence) => ({ ...sentence, origin: undefined }));

export function read(text: string, options = {}) {
  const warnings: string[] = [];
  const sentences = parseSentences(text, {
    file: 'in',
    onWarning: ({ message }) => warnings.push(message),
    ...options,
  });
  const forms = sentences.map(({ words }) => words.map(({ form }) => form).join(' '));
  return { sentences, warnings, forms };
}

/** Rewrites the cells of every row. */
export const mapRows = (text: string, change: (cells: string[]) => string) =>
  text.replace(/^\d.*$/gm, (row) => change(row.split('\t')));

/** The bytes of `text` in a code page, found by decoding every byte. */
export function encode(text: string, encoding: string) {
  const letters = new TextDecoder(encoding).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Buffer.from(
    [...text].map((letter) => {
      if (!letters.includes(letter)) throw new Error(`${encoding} has no ${letter}`);
      return letters.indexOf(letter);
    }),
  );
}
