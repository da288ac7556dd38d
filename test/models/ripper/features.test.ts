import { describe, expect, it } from 'vitest';
import { SentenceFeatures } from '../../../src/models/ripper/features.js';
import type { Tree } from '../../../src/tree/sentence.js';
import { sentence, tree } from '../../learn/support.js';

const featuresOf = (brackets: string) => new SentenceFeatures(sentence(brackets) as Tree, 'fine');

describe('Table 1 of Elming and Habash', () => {
  const features = featuresOf(
    '(S (NP (NN he)) (VP (VBD bought) (NP (JJ new) (NNS books)) (NP (NN today))) (. .))',
  );
  const cells = (rows: Record<string, string>) =>
    Object.entries(rows)
      .flatMap(([level, cell]) => cell.split(' || ').map((value) => `${level}: ${value}`))
      .sort();

  it('has its left context', () => {
    expect(features.leftContext(2).sort()).toEqual(
      cells({
        WORD: '<s> he bought || he bought || bought',
        POS: '<s> NN VBD || NN VBD || VBD',
        PS: '<s> NP VBD || NP VBD || VBD',
        SUBORD: 'MAIN',
      }),
    );
  });

  it('has its sequences', () => {
    expect(features.sequence(2, 3)).toEqual(['WORD: new', 'POS: JJ', 'PS: JJ', 'SUBORD: MAIN']);
    expect(features.sequence(3, 4)).toEqual(['WORD: books', 'POS: NNS', 'PS: NNS', 'SUBORD: MAIN']);
  });

  it('has its right context', () => {
    expect(features.rightContext(4).sort()).toEqual(
      cells({
        WORD: 'today || today . || today . </s>',
        POS: 'NN || NN . || NN . </s>',
        PS: 'NP || NP . || NP . </s>',
        SUBORD: 'MAIN',
      }),
    );
  });
});

describe('length limits', () => {
  const features = featuresOf('(S (NP-SBJ-1 (X a) (X b) (X c) (X d) (X e)) (X f) (X g) (X h) (X i) (X j))');

  it('describes a long phrase by its node alone', () => {
    expect(features.sequence(0, 5).slice(0, 3)).toEqual(['WORD: T/L', 'POS: T/L', 'PS: NP-SBJ']);
  });

  it('describes four loose words by their words and tags alone', () => {
    expect(features.sequence(5, 9).slice(0, 3)).toEqual(['WORD: f g h i', 'POS: X X X X', 'PS: T/L']);
  });

  it('offers no sequence that is too long on every level', () => {
    expect(features.endsAfter(0)).toEqual([1, 2, 3, 4, 5, 6, 7, 10]);
    expect(features.endsAfter(5)).toEqual([6, 7, 8, 9]);
    expect(features.startsBefore(8)).toEqual([4, 5, 6, 7]);
  });

  it('leaves contexts that are too long out of the set', () => {
    const context = features.leftContext(5);
    expect(context).toEqual(expect.arrayContaining(['WORD: b c d e', 'PS: X X X', 'PS: <s> NP-SBJ']));
    expect(context.filter((feature) => /T\/L|WORD.* a /.test(feature))).toEqual([]);
  });
});

describe('dependency trees', () => {
  const ud = new SentenceFeatures(
    tree('he/PRON/2/nsubj said/VERB/0/root big/ADJ/4/amod dogs/NOUN/5/nsubj bark/VERB/2/ccomp'),
    'coarse',
  );

  it('names a whole subtree by its relation, and a bare head by its tag', () => {
    expect(ud.sequence(0, 5)[2]).toBe('PS: nsubj VERB ccomp');
    expect(ud.sequence(2, 4)[2]).toBe('PS: nsubj');
    expect(ud.sequence(3, 5)[2]).toBe('PS: NOUN VERB');
  });

  it('takes the stretch around the head where a subtree has a gap', () => {
    const gapped = new SentenceFeatures(
      tree('a/DET/2/det man/NOUN/3/nsubj came/VERB/0/root singing/VERB/2/acl'),
      'coarse',
    );
    expect(gapped.sequence(0, 4)[2]).toBe('PS: nsubj VERB acl');
  });

  it('knows subordinate clauses in every scheme', () => {
    const levels = (features: SentenceFeatures) =>
      features.tags.map((_, word) => features.sequence(word, word + 1)[3].slice(8)).join(' ');
    const catib = tree('w+/PRT/0/--- qAl/VRB/1/OBJ An/PRT/2/OBJ yEwd/VRB/3/OBJ Ely/PROP/4/SBJ');
    expect(levels(ud)).toBe('MAIN MAIN SUB SUB SUB');
    expect(levels(new SentenceFeatures(catib, 'coarse'))).toBe('MAIN MAIN MAIN SUB SUB');
    expect(levels(featuresOf('(S (VBD said) (SBAR (IN that) (S (VBD left))))'))).toBe('MAIN SUB SUB');
  });
});
