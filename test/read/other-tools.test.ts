import { describe, expect, it } from 'vitest';
import { tartib } from '../support/command.js';
import { read, rows, withoutOrigins } from './support.js';

const NEXT = '(ROOT (S (NN next)))\n';
const same = (text, clean) => {
  const { sentences, warnings } = read(text);
  expect(withoutOrigins(sentences)).toEqual(withoutOrigins(read(clean).sentences));
  expect(warnings).toEqual([]);
};

describe('a bracket that is a word', () => {
  it.each([
    ['(S (PUNC ( ) (NN a) (PUNC ) ))', ['( a )']],
    ['( S ( SYM ( ) ( NN a ) ( SYM ) ) )', ['( a )']],
    ['(S (NN a) (NNP ())\n(S (NN b) (CD )))', ['a (', 'b )']],
    ['(S (NN a)\n  (NON_ALPHABETIC ()\n  (NN b))', ['a ( b']],
    ['(PUNC ))\n(S (NN a))', [')', 'a']],
  ])('is kept in %j', (text, forms) => {
    expect(read(text)).toMatchObject({ forms, warnings: [] });
  });

  it.each([
    '(S (X ( ) (NN a) (X ) ))',
    '(S (NN a) (X ())\n(S (NN b) (X )))',
    '( (S (NN a) (SYM :()))\n( (S (NN b) (SYM :))))',
    '(TOP (S (NN book(s))))',
    '(S (NP (NN a) (NN )) (NN b))',
  ])('draws advice where it cannot be told: %j', (text) => {
    expect(() => read(text, { strict: true })).toThrow('-LRB-');
  });

  it('does not merge two trees in silence', () => {
    expect(read('(S (NP (NN a))\n(S (NP (NN b))))').warnings).toEqual([
      expect.stringContaining('in:2: a tree seems to start here'),
    ]);
  });
});

describe('the first sentence', () => {
  it.each([
    ['()', ''],
    ['( )', ''],
    ['(S1 )', ''],
    ['null', ''],
    ['(. .)', '.'],
    ['(NNP Abu Dhabi)', 'Abu Dhabi'],
    ['-3.5\t(NNP Abu Dhabi)', 'Abu Dhabi'],
  ])('may be %s', (first, form) => {
    expect(read(`${first}\n${NEXT}`)).toMatchObject({ forms: [form, 'next'], warnings: [] });
  });

  it('may be the only one', () => {
    expect(['()\n', '(NNP Abu Dhabi)\n'].map((text) => read(text).forms)).toEqual([[''], ['Abu Dhabi']]);
  });

  it('is not taken for a title in silence', async () => {
    const { stdout, stderr } = await tartib(['reorder', '--format', 'text'], `left unparsed\n${NEXT}`);
    expect(stdout).toBe('next\n');
    expect(stderr).toContain('<stdin>:1: "left unparsed" is no tree, and is skipped as a title');
  });

  it('of CoNLL is read or refused, however damaged', () => {
    expect(read('1 a NOM 0 ---\n\n1 b NOM 0 ---\n2 c NOM 1 IDF\n', { needs: 'tags' }).forms).toEqual([
      'a',
      'b c',
    ]);
    expect(() => read(rows('l a 0', '2 b 1'))).toThrow('in:1: a row must start with an id');
  });
});

describe('trees with scores', () => {
  it.each(['-12.5\tT', '3\t-1e-4 T', '-12.5 ||| T', '-12.5\nT', 'T\t-12.5', 'T (p=1.2e-08)', '7: T'])(
    'are read from %j',
    (layout) => {
      const text = ['(S (NN a))', '(S\n (NN b))'].map((tree) => `${layout.replace('T', tree)}\n`).join('');
      expect(read(text)).toMatchObject({ forms: ['a', 'b'], warnings: [] });
    },
  );

  it('draw a warning or an error if they are the n best of one sentence', async () => {
    const { stdout, stderr } = await tartib(
      ['reorder', '--format', 'text'],
      '-1.5 (NN bAb)\n-2.5 (NNP bAb)\n',
    );
    expect(stdout).toBe('bAb\nbAb\n');
    expect(stderr).toMatch(/<stdin>:2: .*score.*n best/);
    expect(() => read('2 s1\n-1.5\n(S1 (NN a))\n-2.5\n(S1 (NNP a))\n')).toThrow('n best trees');
  });
});

describe('leaves that hold more than a word', () => {
  it.each([
    ['(NP (NOUN##lem=bAb|cas=n## AlbAb))', { form: 'AlbAb', lemma: 'bAb', pos: 'NOUN', feats: 'cas=n' }],
    ['(NP (NOUN الباب#bAb#AlbAb#Al+bAb+u))', { form: 'الباب', lemma: 'bAb', pos: 'NOUN' }],
    ['(NP (PUNC .#DEFAULT#.#.))', { form: '.', lemma: '' }],
    ['(NP (NN #tag#))', { form: '#tag#' }],
    ['(NP (# #))', { form: '#', pos: '#' }],
    ['(TOP~1/2~1~1 (NPB~1/2~2~1 1/2/CD cup/NN ) )', { form: '1/2', pos: 'CD' }],
  ])('%s', (text, word) => {
    expect(read(text).sentences[0].words[0]).toMatchObject(word);
  });

  it('draw a warning if they are a whole phrase', () => {
    expect(read('(S (NP the boy) (VP ran))').warnings[0]).toContain('"the boy" have no tags of their own');
  });
});

describe('CoNLL-2009', () => {
  const CLEAN = '1\tdogs\tdog\tNOUN\t_\tNumber=Plur\t2\tnsubj\n2\tbark\tbark\tVERB\t_\t_\t0\troot\n';
  const NAMES = 'ID FORM LEMMA PLEMMA POS PPOS FEAT PFEAT HEAD PHEAD DEPREL PDEPREL FILLPRED PRED';

  it.each(
    Object.entries({
      predicted:
        '1 dogs _ dog _ NOUN _ Number=Plur -1 2 _ nsubj _ _\n2 bark _ bark _ VERB _ _ -1 0 _ root _ _\n',
      'gold, with arguments':
        '1 dogs dog x NOUN X Number=Plur _ 2 0 nsubj dep _ _ A0 _\n2 bark bark x VERB X _ _ 0 1 root dep Y bark.01 _ _\n',
    }),
  )('is read from its %s columns', (_, text) => {
    same(text, CLEAN);
    same(text.replaceAll(' ', '\t'), CLEAN);
    same(`# global.columns = ${NAMES}\n${text.replaceAll(' ', '\t')}`, CLEAN);
  });
});

describe('other layouts of CoNLL', () => {
  const CLEAN = '1\tdogs\tdog\tNNS\t2\tSBJ\n2\tbark\tbark\tVBP\t0\tROOT\n';

  it('may have their heads in PHEAD', () => {
    same('1\tdogs\tdog\tNNS\t_\t_\t_\t_\t2\tSBJ\n2\tbark\tbark\tVBP\t_\t_\t_\t_\t0\tROOT\n', CLEAN);
  });

  it('get advice that works, for CoNLL-2008', () => {
    const text =
      '1 dogs dog _ NNS dogs dog NNS 2 SBJ _ A0\n2 bark bark _ VBP bark bark VBP 0 ROOT bark.01 _\n'.replaceAll(
        ' ',
        '\t',
      );
    expect(() => read(text)).toThrow('CoNLL-2008');
    try {
      read(text);
    } catch ({ message }) {
      same(`${/"(#.*)"/.exec(message)[1]}\n${text}`, CLEAN);
    }
  });
});

describe('CoNLL-2012', () => {
  const row = (number, word, tag, piece) =>
    `bc/a_01  0  ${number}  ${word}  ${tag}  ${piece}  -  -  *  (3)\n`;
  const FIRST = row(0, 'dogs', 'NNS', '(TOP(S(NP*)') + row(1, '(', '-LRB-', '*') + row(2, '#', 'SYM', '*))');

  it('is read as bracketed trees', () => {
    same(
      `#begin document (bc/a_01); part 000\n${FIRST}\n${FIRST}${row(0, 'so', 'XX', '*')}\n#end document\n`,
      `${'(TOP (S (NP (NNS dogs)) (-LRB- -LRB-) (SYM #)))\n'.repeat(2)}(TOP (XX so))`,
    );
  });

  it.each([
    [FIRST.replace('*))', '*)'), 'lacks a closing bracket'],
    [FIRST.replace('  1  ', '  4  '), 'in:2: the word number is 4 where 1 should follow'],
    [`${FIRST}done\n`, 'in:4: expected a row of CoNLL-2012'],
  ])('is refused when damaged: %#', (text, message) => {
    expect(() => read(text)).toThrow(message);
  });
});

describe("spaCy's words of white space", () => {
  const withWord = (form, lemma = form) =>
    `${rows('1 a 0')}2\t${form}\t${lemma}\tSPACE\t_SP\t_\t1\tdep\t_\t_\n`;

  it.each([['\t'], [' \t\t'], ['\t', '_']])('may be tabs: %j', (...word) =>
    same(withWord(...word), withWord(' ')),
  );

  it.each(['\n', '\n\n', ' \n'])('are named if they break the row: %j', (word) => {
    expect(() => read(withWord(word))).toThrow('in:2: word 2 is a line break');
  });
});

describe('text that holds more than sentences', () => {
  it.each([
    ['bAb ||| a door\nbyt ||| a house\n', 'both sides of a parallel text'],
    ['bAb kbyr\ta big door\nbyt\ta house\n', 'both sides of a parallel text'],
    ['0\ta door\n1\ta house\n', 'numbered sentences'],
  ])('is refused: %j', (text, message) => {
    expect(() => read(text, { needs: 'words' })).toThrow(message);
  });
});
