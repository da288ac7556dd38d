import { describe, expect, it } from 'vitest';
import { MAX_WORDS } from '../../src/read/limits.js';
import { corpus, read, rows } from './support.js';

const tagged = (text, needs = 'tags') =>
  read(text, { needs }).sentences.map(({ words }) => words.map(({ form, pos }) => [form, pos]));

describe('a file that is not a parse', () => {
  it.each([
    [corpus('news.en'), 'plain text, which needs parsing first'],
    ['the_DT boy_NN ran_VBD\n', 'tagged text, which needs parsing first'],
    [corpus('news.align'), 'word alignments'],
    ["((('a',1,1),),(('b',1,1),),)\n", 'lattices in PLF'],
    ['0 ||| a b ||| LM0= -1 ||| -1\n', 'a Moses n-best list'],
    ['{\n  "format": "tartib-model",\n  "version": 1\n}\n', 'a tartib model'],
    ['[{"id": 1, "text": "a"}]', 'JSON'],
    ['<?xml version="1.0"?>\n<root>\n</root>\n', 'XML or HTML'],
    ['version: 1\nrules:\n  - name: a\n', 'a grammar'],
    ['nsubj(ran-2, he-1)\nroot(ROOT-0, ran-2)\n', "CoreNLP's typed dependencies"],
    ['he\tPRP\t2\tSBJ\nran\tVBD\t0\tROOT\n', 'columns that do not start with a word id'],
  ])('is named for what it looks like: %#', (text, kind) => {
    expect(() => read(text)).toThrow(`this looks like ${kind}`);
  });

  it('is not taken for text if it cannot be', () => {
    expect(() => read(corpus('news.align'), { needs: 'words' })).toThrow('word alignments');
    expect(() => read(corpus('news.en'), { needs: 'tags' })).toThrow('plain text, which needs tagging first');
    expect(() => read('1\ta\n2\tb\n', { needs: 'tags' })).toThrow(
      'words but no tags; it needs tagging first',
    );
  });
});

describe('flat sentences', () => {
  it('keep one line each, blank lines included', () => {
    const { sentences, forms } = read('\na  b\tc\n\n#tag d\u00a0e', { needs: 'words' });
    expect(forms).toEqual(['', 'a b c', '', '#tag d\u00a0e']);
    expect(sentences[3]).toMatchObject({ kind: 'flat', origin: { line: 4 }, words: { length: 2 } });
  });

  it.each([
    '1 of the 2 men',
    '( see below ) it is',
    '(AP) Reports say',
    '( UN ) said',
    '# 1 hit',
    '3-1',
    '1\tof the men',
    '1, 2, 3, 4, 5',
    'and/or',
  ])('may start with %j', (line) => {
    expect(read(`${line}\nmore text\n`, { needs: 'words' }).forms).toEqual([
      line.replace('\t', ' '),
      'more text',
    ]);
  });

  it('have tags after _ or /', () => {
    expect(tagged('New_York_NNP __SYM ._. Elm_NOUN_PROP US_NNP')).toEqual([
      [
        ['New_York', 'NNP'],
        ['_', 'SYM'],
        ['.', '.'],
        ['Elm', 'NOUN_PROP'],
        ['US', 'NNP'],
      ],
    ]);
    expect(tagged('1/2/CD كتب/VBD', 'words')).toEqual([
      [
        ['1/2', 'CD'],
        ['كتب', 'VBD'],
      ],
    ]);
  });

  it.each([rows('1 a', '2 b'), '1\ta\tNOUN\n2\tb\tNOUN\n', '1\ta\tNOUN\t_\t_\n2\tb\tNOUN\t_\t_\n'])(
    'come from CoNLL without heads: %j',
    (text) => {
      expect(tagged(text)).toEqual([
        [
          ['a', 'NOUN'],
          ['b', 'NOUN'],
        ],
      ]);
      expect(read(text, { needs: 'tags' })).toMatchObject({ sentences: [{ kind: 'flat' }], warnings: [] });
    },
  );

  it('are not made of trees', () => {
    expect(read(corpus('news.conllu'), { needs: 'words' }).sentences[0].kind).toBe('dependency');
    expect(read(corpus('news.ptb'), { needs: 'words' }).sentences[0].kind).toBe('constituency');
  });

  it('have a limit', () => {
    expect(() => read('a '.repeat(MAX_WORDS + 1), { needs: 'words' })).toThrow(
      'in:1: this sentence has more than',
    );
  });
});
