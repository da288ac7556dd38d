import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { TartibError } from '../../src/common/error.js';
import { Reordering } from '../../src/reorder/reordering.js';
import { createWriter, type WriterOptions } from '../../src/write/writer.js';
import {
  anyReordering,
  conllu,
  flat,
  inOrder,
  parseOne,
  SEEDED,
  swap,
  withMoves,
  word,
  write,
} from './support.js';

const tree = parseOne(
  conllu(`
    # sent_id = s1
    1 قَرَأَ قَرَأ VERB _ _ 0 root _ _
    2 زيد _ PROPN _ _ 1 nsubj _ _`),
);
const text = (forms: string[], options: WriterOptions = {}) =>
  write(inOrder(flat(...forms)), { format: 'text', ...options });

describe('tokens', () => {
  it("have Moses's escapes", () => {
    expect(text(['&|<>', `'"[]`])).toBe('&amp;&#124;&lt;&gt; &apos;&quot;&#91;&#93;\n');
    expect(text(['&|<>', `'"[]`], { escape: false })).toBe(`&&#124;<> '"[]\n`);
  });

  it('lose white space and direction marks, and are never empty or epsilon', () => {
    expect(text(['10 000', '\u200fزيد\u200e', '\u202b', '', '*EPS*'])).toBe('10_000 زيد _ _ &#42;EPS&#42;\n');
  });

  it('stay one token with all its factors, whatever the word', () => {
    const property = fc.property(anyReordering, fc.boolean(), (reordering, escape) => {
      const line = write(reordering, { format: 'text', escape, factors: ['form', 'lemma', 'index'] });
      const tokens = line
        .slice(0, -1)
        .split(/\s/)
        .map((token) => token.split('|'));
      expect(tokens).toEqual(
        reordering.order.map((index) => [expect.stringMatching(/^\S+$/), '_', String(index)]),
      );
    });
    fc.assert(property, SEEDED);
  });

  it('respell forms and lemmas, but not tags', () => {
    const options = {
      format: 'text',
      factors: ['form', 'lemma', 'pos'],
      normalize: true,
      script: 'buckwalter',
    } as const;
    expect(write(inOrder(tree, [1, 0]), options)).toBe('zyd|_|PROPN qrA|qrA|VERB\n');
  });
});

describe('text and order', () => {
  it('keep the line of a sentence with no words', () => {
    expect([text([]), write(inOrder(flat()), { format: 'order' })]).toEqual(['\n', '\n']);
  });

  it.each(['text', 'order', 'conllu', 'tree'] as const)('need no lattice, and nor does %s', (format) => {
    const reordering = withMoves(tree, swap(0, 1, 2, 0.75));
    Object.defineProperty(reordering, 'lattice', { get: () => expect.unreachable() });
    expect(write(reordering, { format })).toBe(write(inOrder(tree, [1, 0]), { format }));
  });
});

describe('nbest', () => {
  it('lists orders with the sentence and the probability', () => {
    const reordering = withMoves(flat('a', '|||', 'c', 'd'), swap(0, 1, 2, 0.75), swap(2, 3, 4, 0.1));
    expect(createWriter({ format: 'nbest', nbest: 2, escape: false })(reordering, 4)).toBe(
      '4 ||| &#124;&#124;&#124; a c d ||| 0.675\n4 ||| a &#124;&#124;&#124; c d ||| 0.225\n',
    );
  });

  it('puts first what text prints when all orders tie', () => {
    const moves = { all: [swap(0, 1, 2, 0.9), swap(2, 3, 4, 0.1)] };
    const tied = new Reordering(flat(...'abcd'), moves, { weighted: false, density: Infinity, maxJump: 0 });
    expect(write(tied, { format: 'nbest', nbest: 1 })).toBe('0 ||| b a c d ||| 0.25\n');
  });
});

describe('json', () => {
  it('holds the words, the lattice and the rules behind each order', () => {
    const line = write(withMoves(tree, swap(0, 1, 2, 0.75)), { format: 'json', script: 'buckwalter' });
    expect(line.split('\n')).toHaveLength(2);
    expect(JSON.parse(line)).toEqual({
      version: 1,
      sentence: 0,
      id: 's1',
      words: [
        { form: 'qara>a', lemma: 'qara>', pos: 'VERB' },
        { form: 'zyd', lemma: '', pos: 'PROPN' },
      ],
      order: [1, 0],
      lattice: {
        goal: 3,
        edges: expect.arrayContaining([{ from: 0, to: expect.any(Number), word: 1, probability: 0.75 }]),
      },
      matches: [
        {
          rule: 'swap',
          probability: 0.75,
          parts: [
            { name: 'subject', start: 1, end: 2, fuzzy: true },
            { name: 'verb', start: 0, end: 1 },
          ],
        },
      ],
      nbest: [
        { order: [1, 0], probability: 0.75, matches: [0] },
        { order: [0, 1], probability: 0.25, matches: [] },
      ],
    });
  });
});

describe('inserted and deleted words', () => {
  const inserting = inOrder(tree, [0, 2, 1], [word('the')]);
  const deleting = inOrder(tree, [1]);

  it('are written as words', () => {
    expect(write(inserting, { format: 'text', normalize: true })).toBe('قرا the زيد\n');
    expect(write(deleting, { format: 'text' })).toBe('زيد\n');
    expect(JSON.parse(write(inserting, { format: 'json' })).words[2]).toMatchObject({
      form: 'the',
      inserted: true,
    });
  });

  it.each<WriterOptions>([{ format: 'order' }, { format: 'conllu' }, { factors: ['index'] }])(
    'are refused by %j',
    (options) => {
      for (const reordering of [inserting, deleting]) {
        expect(() => write(reordering, options)).toThrow(/^line 1: rule "shuffle" inserts or deletes words/);
      }
    },
  );
});

describe('createWriter', () => {
  it.each([
    [{ format: 'xml' }, /unknown format "xml"; the formats are plf, text/],
    [{ factors: ['stem'] }, /unknown factor "stem"/],
    [{ factors: [] }, /at least one factor/],
    [{ script: 'latin' }, /unknown script/],
    [{ format: 'conllu', factors: ['pos'] }, /"conllu" has no factors/],
    [{ nbest: 0 }, /whole number from 1/],
    [null, /createWriter: options must be an object, not null/],
    ['text', /createWriter: options must be an object, not the string "text"/],
    [{ factors: 'form' }, /factors must be an array/],
    [{ escape: 'false' }, /escape must be true or false/],
  ])('refuses %j', (options, message) => {
    expect(() => createWriter(options as WriterOptions)).toThrow(message);
    expect(() => createWriter(options as WriterOptions)).toThrow(TartibError);
  });

  it('warns of a misspelt option', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    createWriter({ fromat: 'text' } as WriterOptions);
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('did you mean "format"?'));
    warn.mockRestore();
  });

  it('makes a writer that refuses what is no reordering, or no index', () => {
    const writer = createWriter({ format: 'nbest' });
    expect(() => writer(flat('a') as never, 0)).toThrow(/reordering must be a result of Reorderer.reorder/);
    expect(() => writer(inOrder(flat('a')), -1)).toThrow(/sentenceIndex must be a whole number/);
  });
});
