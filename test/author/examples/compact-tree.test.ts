import { describe, expect, it } from 'vitest';
import { parseExampleTree } from '../../../src/author/examples/compact-tree.js';

const rows = (text) =>
  parseExampleTree(text).words.map(({ form, head, label }) => `${form} ${head} ${label}`);

describe('parseExampleTree', () => {
  it('hangs each bracket on the bare word beside it', () => {
    expect(rows('[aux s] yktb [nsubj Alwld [amod AlSgyr]]')).toEqual([
      's 1 aux',
      'yktb -1 root',
      'Alwld 1 nsubj',
      'AlSgyr 2 amod',
    ]);
  });

  it('reads features and a lemma in either order', () => {
    const word = { form: 'ktb', pos: 'NOUN', feats: 'Case=Nom|Number=Plur', lemma: 'ktAb' };
    expect(parseExampleTree('ktb/NOUN/Case=Nom|Number=Plur/ktAb').words[0]).toMatchObject(word);
    expect(parseExampleTree('ktb/NOUN/ktAb/Case=Nom|Number=Plur').words[0]).toMatchObject(word);
  });

  it("takes Buckwalter's signs as letters, and a backslash as an escape", () => {
    const { words } = parseExampleTree(String.raw`<>{}|'*$&/X [punct \[/PUNCT] [dep 1\/2/NUM] [dep \\/SYM]`);
    expect(words.map(({ form, pos }) => `${form} ${pos}`)).toEqual([
      "<>{}|'*$& X",
      '[ PUNCT',
      '1/2 NUM',
      '\\ SYM',
    ]);
  });

  it("labels CATiB's roots, of which there may be several", () => {
    expect(rows('qAl [SBJ hw] [--- .]')).toEqual(['qAl -1 ---', 'hw 0 SBJ', '. -1 ---']);
  });

  it('reads bracketed trees and CoNLL rows', () => {
    expect(parseExampleTree(' (S (NP (PRP we)) (VP (VBD won)))').kind).toBe('constituency');
    const conll = '# id\n1\twe\t_\tPRON\t_\t_\t2\tnsubj\t_\t_\n2\twon\t_\tVERB\t_\t_\t0\troot\t_\t_';
    expect(rows(conll)).toEqual(['we 1 nsubj', 'won -1 root']);
  });

  it.each([
    ['', 'has no words'],
    ['a b', '"a" and "b" cannot both head'],
    ['a [obj b', 'lacks its "]"'],
    ['a ]', 'one "]" too many'],
    ['a [b/NOUN]', 'a label must follow'],
    ['a [obj [amod b]]', 'has no head'],
    ['[obj b]', 'has no root'],
    ['a/Case=Nom', 'write form/POS'],
    ['(S (NN a)) (S (NN b))', 'holds 2'],
  ])('refuses %j', (text, reason) => {
    const read = () => parseExampleTree(text, { file: 'g.yaml', line: 7 });
    expect(read).toThrow('g.yaml:7: ');
    expect(read).toThrow(reason);
  });
});
