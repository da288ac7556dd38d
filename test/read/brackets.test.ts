import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { MAX_DEPTH, MAX_WORDS } from '../../src/read/limits.js';
import { parseSentences } from '../../src/read/sentences.js';
import { describeShared, shared } from '../support/shared.js';
import { corpus, read, withoutOrigins } from './support.js';

const shape = ({ label, start, end, children }) =>
  children.length > 0
    ? `${label}:${start}-${end}[${children.map(shape).join(' ')}]`
    : `${label}:${start}-${end}`;

describe('bracketed trees', () => {
  it('gives words their tags and phrases their spans', () => {
    const [tree] = read('\n# sent_id = 1\n(ROOT (S (NP-SBJ-1 (DT the) (NN boy))\n  (VBD ran)))').sentences;
    expect(tree).toMatchObject({
      kind: 'constituency',
      origin: { file: 'in', line: 2 },
      comments: ['# sent_id = 1'],
    });
    expect(tree.words[1]).toEqual({ form: 'boy', lemma: '', pos: 'NN', xpos: '', feats: '' });
    expect(shape(tree.root)).toBe('ROOT:0-3[S:0-3[NP-SBJ-1:0-2[DT:0-1 NN:1-2] VBD:2-3]]');
  });

  it('drops traces and the phrases that they leave empty', () => {
    const [tree] = read('( (S (VP (VBD ktb) (NP-SBJ (NP (-NONE- *))) (NP (NN drs)))))').sentences;
    expect(shape(tree.root)).toBe(':0-2[S:0-2[VP:0-2[VBD:0-1 NP:1-2[NN:1-2]]]]');
  });

  it.each([
    ['(S (-LRB- -LRB-) (NN a-RRB-) (X -LSB-) (X -RCB-))', ['( a) [ }']],
    ['(S (PUNC () (NN a) (PUNC )))', ['( a )']],
    ['(NP (CD 100 000) (SYM #) (NN a\u00a0b))', ['100 000 # a\u00a0b']],
    ['(S (NN a)) (S (NN b))(S\n(NN c))', ['a', 'b', 'c']],
    ['(\n(S\n(NN a)))', ['a']],
    ['( S ( NN a ) )', ['a']],
    ['(NN a)', ['a']],
    ['(s (det+noun Alktb) (pv+pvsuff_subj:3ms >kl))', ['Alktb >kl']],
    ['(())\n(S (NN a))\n(ROOT)\nSENTENCE_SKIPPED_OR_UNPARSABLE\n(S (-NONE- *))', ['', 'a', '', '', '']],
    ['*x* header *x*\n<DOC>\n(S (NN a))\n;; remark (1\n</DOC>\n', ['a']],
  ])('reads %j', (text, forms) => {
    expect(read(text).forms).toEqual(forms);
  });

  const clean = corpus('news.ptb');
  it.each(
    Object.entries({
      'spread over lines': clean.replaceAll(' (', '\r\n\t('),
      'on one line': clean.replaceAll('\n', ' '),
      'below a title': `My trees (draft)\n\n${clean}`,
      'with byte-order and direction marks': clean
        .replace(/^\(/gm, '\ufeff\u200f(')
        .replaceAll(') (', ')\u200e ('),
    }),
  )('reads the same %s', (_, text) => {
    expect(withoutOrigins(read(text).sentences)).toEqual(withoutOrigins(read(clean).sentences));
  });

  it.each([
    ['(S (NN a))\n(S (NP (NN b)\n(S (NN c))', 'in:2: the tree that starts here lacks 2 closing brackets'],
    ['(ROOT (NN a)\n(ROOT (NN b)))', 'in:1: the tree that starts here lacks a closing bracket'],
    ['(S (NN a))\n(S (NN b)))', 'in:2: this line has a closing bracket too many'],
    ['(S (NN a))\nParsed 1 file', 'in:2: expected a bracketed tree, but found "Parsed 1 file"'],
    ['(S (NN a)\n(NP the (NN b)))', 'in:2: the word "the" has no tag'],
  ])('refuses %j', (text, message) => {
    expect(() => read(text)).toThrow(message);
  });

  it('limits depth and length', () => {
    const nested = (depth) => `${'(X '.repeat(depth)}a${')'.repeat(depth)}`;
    expect(read(nested(MAX_DEPTH)).forms).toEqual(['a']);
    expect(() => read(nested(200_000))).toThrow('in:1: brackets nest deeper than the limit');
    expect(() => read(`(S ${'(NN a)'.repeat(MAX_WORDS + 1)})`)).toThrow('more than 2,000 words');
  });
});

describeShared('real bracketed trees', () => {
  it('have as many words as their dependency trees', () => {
    const lengths = (extension) =>
      readdirSync(shared('data/english-trees'))
        .filter((name) => name.endsWith(extension))
        .flatMap((name) => read(readFileSync(shared(`data/english-trees/${name}`), 'utf8')).sentences)
        .map(({ words }) => words.length);
    expect(lengths('.ptb')).toHaveLength(354);
    expect(lengths('.ptb')).toEqual(lengths('.conllu'));
  });
});

it('does not take a scored tree for a phrase of the unclosed one above it', () => {
  const text = '-21.5\t(TOP (\n-7.25\t(TOP (NP (NN bAb)))\n (VP (VBD nAm))))\n';
  expect(() => parseSentences(text, { file: 'scored.ptb' })).toThrow(
    /^scored.ptb:1: .*lacks 2 closing brackets/,
  );
});
