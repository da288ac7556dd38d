import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { alignmentsFor, checkAlignments, parseAlignments } from '../../src/read/alignments.js';
import { describeShared, shared } from '../support/shared.js';
import { read } from './support.js';

const file = 'links';
const sentences = read('a b c\nd e\nf g h\n', { needs: 'words' }).sentences;
const CLEAN = '0-4 2-0\n1-1\n0-0 1-2\n';
const LINKS = [
  [
    [0, 4],
    [2, 0],
  ],
  [[1, 1]],
  [
    [0, 0],
    [1, 2],
  ],
];
const check =
  (text, against = sentences) =>
  () =>
    checkAlignments(parseAlignments(text), against, { file });
const oneBased = (text) => text.replace(/\d+/g, (index) => Number(index) + 1);
const reversed = (text) => text.replace(/(\d+)-(\d+)/g, '$2-$1');

describe('alignments', () => {
  it('have a line for each sentence, blank if it has no links', () => {
    expect(parseAlignments('\n0-1 10-2\n\n')).toEqual([
      [],
      [
        [0, 1],
        [10, 2],
      ],
      [],
    ]);
    expect(parseAlignments('')).toEqual([]);
  });

  it.each([
    `\ufeff${CLEAN.replaceAll('\n', ' \r\n')}`,
    CLEAN.replaceAll('\n', '\r'),
    CLEAN.trimEnd(),
    `${CLEAN}\n\n`,
    `\n${CLEAN.replaceAll('\n', '\n\n')}`,
    `Links for run 2\n\n${CLEAN}`,
    CLEAN.replace(/.+/g, '"$&"\t\t').replaceAll('-', '–'),
    CLEAN.replaceAll(' ', ','),
  ])('may be untidy: %j', (text) => {
    expect(alignmentsFor(sentences, text)).toEqual(LINKS);
  });

  it('keep a blank line that stands for a sentence', () => {
    expect(alignmentsFor(sentences, '0-0\n\n1-1\n\n')).toEqual([[[0, 0]], [], [[1, 1]]]);
  });

  it.each([
    ['0-0\n0-1 2\n', 'links:2: "2" is not a link such as 0-1'],
    ['0-0\n-1-2\n', 'links:2: "-1-2" is not a link'],
    ['# Sentence pair (1) source length 2\nNULL ({ }) a ({ 1 })\n', "GIZA++'s A3 format"],
  ])('refuse %j', (text, message) => {
    expect(() => parseAlignments(text, { file })).toThrow(message);
  });

  it('must fit their sentences', () => {
    expect(check(CLEAN)).not.toThrow();
    expect(check('0-0\n')).toThrow('links: 1 line of links for 3 sentences in in');
    expect(check('0-7\n5-1\n0-0\n')).toThrow(
      /^links:2: the link 5-1 is out of range, since sentence 2 \(in:2\) has 2 words; .* another tokenisation/,
    );
    expect(check(oneBased(CLEAN))).toThrow('probably 1-based');
    expect(check(reversed(CLEAN))).toThrow('probably reversed');
    expect(() => alignmentsFor(sentences, `Title\n${reversed(CLEAN)}`, { file })).toThrow(/^links:2: /);
  });

  it('are 1-based if a long file never has a 0, though no index is out of range', () => {
    const many = read('a b c\n'.repeat(60), { needs: 'words' }).sentences;
    expect(check('1-1 2-2\n'.repeat(60), many)).toThrow('no link in 60 sentences has the index 0');
    expect(check('1-0 2-2\n'.repeat(60), many)).not.toThrow();
  });
});

describeShared('real alignments', () => {
  it.each(['ar.gold', 'ar.stanford', 'ar.udpipe', 'ar.crossval', 'en.gold'])(
    'of %s fit, but not when shifted or reversed',
    (name) => {
      const [parses, links] = ['conllu', 'align'].map((kind) =>
        readFileSync(shared(`data/pud/${name}.${kind}`), 'utf8'),
      );
      const trees = read(parses).sentences;
      expect(check(links, trees)).not.toThrow();
      expect(check(oneBased(links), trees)).toThrow('probably 1-based');
      expect(check(reversed(links), trees)).toThrow('probably reversed');
    },
  );
});
