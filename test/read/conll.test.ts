import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { MAX_CHARACTERS, MAX_WORDS } from '../../src/read/limits.js';
import { describeShared, shared } from '../support/shared.js';
import { chainOf, read, rows } from './support.js';

describe('CoNLL-U', () => {
  it('reads every column, with 0-based heads and an empty string for _', () => {
    const text =
      '\n# sent_id = a\n1\tكتب\tكَتَب\tVERB\tVBD\tVoice=Act\t0\troot\t0:root\tGloss=wrote\n2\t_\t_\t_\t_\t_\t1\t_\t_\t_\n';
    expect(read(text).sentences).toEqual([
      {
        kind: 'dependency',
        origin: { file: 'in', line: 2 },
        comments: ['# sent_id = a'],
        words: [
          {
            form: 'كتب',
            lemma: 'كَتَب',
            pos: 'VERB',
            xpos: 'VBD',
            feats: 'Voice=Act',
            head: -1,
            label: 'root',
            deps: '0:root',
            misc: 'Gloss=wrote',
          },
          { form: '_', lemma: '', pos: '', xpos: '', feats: '', head: 0, label: '', deps: '', misc: '' },
        ],
        multiwordTokens: [],
        emptyNodes: [],
      },
    ]);
  });

  it('counts neither ranges nor empty nodes as words, even an empty node inside a range', () => {
    const { sentences, forms, warnings } = read(rows('0.1 x', '1-2 ab', '1 a 0', '1.1 y', '2 b 1', '3 c 0'));
    expect(forms).toEqual(['a b c']);
    expect(warnings).toEqual([]);
    expect(sentences[0].multiwordTokens).toEqual([{ start: 0, end: 2, form: 'ab', misc: '' }]);
    expect(sentences[0].emptyNodes.map(({ columns }) => columns.join(' '))).toEqual([
      '0.1 x _ NOUN _ _ _ dep _ _',
      '1.1 y _ NOUN _ _ _ dep _ _',
    ]);
  });

  it.each(['#', '_', '"', '""', '"yes"', '100 000', '\u200fنص\u200e', '\u200f', '\u00a0', '(', ',', '1'])(
    'keeps the word %j',
    (form) => {
      const text = rows('1 W 0', '2 W 1').replaceAll('W', form);
      expect(read(text)).toMatchObject({ forms: [`${form} ${form}`], warnings: [] });
    },
  );

  it('keeps the case of labels and tags', () => {
    expect(read('1\ta\t_\tnoun\t_\t_\t0\tROOT\t_\t_').sentences[0].words[0]).toMatchObject({
      pos: 'noun',
      label: 'ROOT',
    });
  });

  it.each([
    ['between blank lines', `${rows('1 a 0')}\n# sent_id = 2\n\n${rows('1 b 0')}`, ['a', '', 'b']],
    ['first and last', `# sent_id = 1\n\n${rows('1 a 0')}\n# sent_id = 3`, ['', 'a', '']],
    [
      'with no blank lines',
      `# sent_id = 1\n${rows('1 a 0')}# sent_id = 2\n# sent_id = 3\n${rows('1 b 0')}`,
      ['a', '', 'b'],
    ],
    ['that has a text', `# sent_id = 1\n# text = x\n\n# newpar\n# sent_id = 2\n${rows('1 a 0')}`, ['', 'a']],
    ['alone', '# sent_id = 1\n', ['']],
  ])('keeps a sentence without words %s', (_, text, forms) => {
    expect(read(text).forms).toEqual(forms);
  });

  it('gives comments that name no sentence to the next one', () => {
    const { sentences } = read(`# newdoc\n\n${rows('1 a 0')}# newpar\n${rows('1 b 0')}\n# the end\n`);
    expect(sentences.map(({ comments, origin }) => [comments, origin.line])).toEqual([
      [['# newdoc'], 1],
      [['# newpar'], 4],
    ]);
  });

  it.each(['', '\n\n', '# only a remark\n'])('finds no sentence in %j', (text) => {
    expect(read(text).sentences).toEqual([]);
  });
});

describe('a broken tree', () => {
  it.each([
    [['1 a 0', '2 b 3', '3 c 2'], 'in:4: the heads form a cycle (2 → 3 → 2)'],
    [['1 a 1'], 'in:3: the heads form a cycle (1 → 1)'],
    [['1 a 0', '2 b 7'], 'in:4: the head of word 2 is 7, which is out of range: the last word is 2'],
    [['1 a 0', '2 b -1'], `in:4: the head of word 2 is "-1", which is no word's id`],
    [['1 a 0', '2 b'], 'in:4: word 2 has no head'],
    [['1 a', '2 b'], 'in:3: no word has a head'],
    [['1 a 0', '3 b 1'], 'in:4: the id is 3 where 2 should follow'],
  ])('%j is kept with a warning, or is an error under strict', (words, message) => {
    const text = [rows('1 x 0'), rows(...words), rows('1 y 0')].join('\n');
    const { sentences, warnings } = read(text);
    expect(sentences.map(({ broken, words }) => [broken, words.length])).toEqual([
      [undefined, 1],
      [true, words.length],
      [undefined, 1],
    ]);
    expect(warnings).toEqual([`${message}; the sentence keeps its order`]);
    expect(() => read(text, { strict: true })).toThrow(message);
  });

  it('is not broken by a range that does not fit', () => {
    const { sentences, warnings } = read(rows('1 a 0', '2-5 bc', '2 b 1'));
    expect(sentences[0].multiwordTokens).toEqual([]);
    expect(sentences[0].broken).toBeUndefined();
    expect(warnings).toEqual([expect.stringContaining('the range 2-5 does not fit')]);
  });

  it('is not broken by a blank line between its words', () => {
    const { forms, warnings } = read(`${rows('1 a 3', '2 b 3')}\n${rows('3 c 0')}`);
    expect(forms).toEqual(['a b c']);
    expect(warnings).toEqual([expect.stringContaining('in:3: the ids go on after this blank line')]);
  });
});

describe('rows that cannot be read', () => {
  it.each([
    [
      `${rows('1 a 0')}Loading model\n`,
      'in:2: a row must start with an id such as 3, 3-4 or 3.1, not "Loading"',
    ],
    [`${rows('1 a 0')}2\n`, `in:2: expected a word's columns, but found "2"`],
    [rows('1 a 0', '2-Mar bc'), 'not "2-Mar"; a spreadsheet seems to have made a date of it'],
    [rows('1 a 0', '\x1b[32m2 b 1'), "the file holds a terminal's colour codes"],
    [rows('0 a 0', '1 b 0'), 'in:1: this word has the id 0'],
    [rows('1 a 0').trimEnd() + rows('1 b 0'), 'in:1: this row has 19 columns'],
    ['1 a _ X _ _ 0 root _ _\n2 b c _ X _ _ 1 dep _ _', 'where a word holds a space, the columns need tabs'],
    [rows('1 a', '2 b'), 'in:1: this file has tags but no heads; it needs parsing first'],
  ])('%j', (text, message) => {
    expect(() => read(text)).toThrow(message);
  });
});

describe('limits', () => {
  it('takes the longest sentence, and no longer', () => {
    expect(read(chainOf(MAX_WORDS)).sentences[0].words).toHaveLength(MAX_WORDS);
    expect(() => read(`\n${chainOf(MAX_WORDS + 1)}`)).toThrow(
      'in:2: this sentence has more than 2,000 words',
    );
  });

  it('refuses an endless line or sentence', () => {
    expect(() => read(rows('1 a 0') + 'x'.repeat(MAX_CHARACTERS + 1))).toThrow(
      'in:2: this line is longer than the limit',
    );
    expect(() => read(rows('1 a 0') + `# ${'x'.repeat(MAX_CHARACTERS / 4)}\n`.repeat(5))).toThrow(
      'in:1: the sentence that starts here does not end',
    );
  });
});

describeShared('real files', () => {
  it.each(['pud', 'padt', 'catib', 'conllu-valid', 'english-trees'])(
    'in %s give every word and no warning',
    (folder) => {
      const names = readdirSync(shared(`data/${folder}`)).filter((name) => /\.conll[ux]$/.test(name));
      expect(names.length).toBeGreaterThan(1);
      for (const name of names) {
        const text = readFileSync(shared(`data/${folder}/${name}`), 'utf8');
        const expected = text
          .split(/\n\s*\n/)
          .filter((block) => block.trim())
          .map((block) => [...block.matchAll(/^\d+\t([^\t]+)/gm)].map(([, form]) => form).join(' '));
        const { forms, warnings } = read(text);
        expect({ name, forms, warnings }).toEqual({ name, forms: expected, warnings: [] });
      }
    },
  );
});
