import { describe, expect, it } from 'vitest';
import { parseExampleTree } from '../../src/author/examples/compact-tree.js';
import { Reorderer } from '../../src/reorder/reorderer.js';
import { listPaths } from '../../src/author/testing/index.js';

// The trees are model-labelled.

function orders(text: string, mode: 'force' | 'opt' = 'force', grammar = 'ar-en') {
  const tree = parseExampleTree(text);
  const { lattice } = new Reorderer({ grammar, mode }).reorder(tree);
  return listPaths(lattice).map(({ order }) => order.map((word) => tree.words[word].form).join(' '));
}

describe('CATiB', () => {
  it.each([
    [
      'the لا of ألا is a particle',
      '>n/PRT [OBJ [MOD +lA/PRT] yfwz/VRB [SBJ Alfryq/NOM]]',
      '>n Alfryq +lA yfwz',
    ],
    ['لقد is two particles', '[MOD l+/PRT] [MOD qd/PRT] fAz/VRB [SBJ Alfryq/NOM]', 'Alfryq l+ qd fAz'],
    ['clitics need no plus', 'ktAb/NOM [IDF hA/NOM] [MOD Aljdyd/NOM]', 'hA Aljdyd ktAb'],
    ['a preposition may be tagged as a noun', 'mn*/NOM [OBJ AlSbAH/NOM]', 'mn* AlSbAH'],
    ['a name is no preposition', 'zAr/VRB [SBJ Ely/PROP] [OBJ mSr/PROP]', 'Ely zAr mSr'],
    ['كان is not كأن', 'kAn/UNK [SBJ AlTqs/UNK] [PRD bArdA/UNK]', 'AlTqs kAn bArdA'],
    ['حين opens a clause', 'Hyn/NOM [IDF wSl/VRB [SBJ Alwfd/NOM]]', 'Hyn Alwfd wSl'],
    ['a free relative is a subject', 'fAz/VRB [SBJ Al*y/NOM [MOD Sbr/VRB]]', 'Al*y Sbr fAz'],
    ['an adjective agrees in its article', 'Alm$hd/NOM [MOD tHdydA/NOM]', 'Alm$hd tHdydA'],
    ['a number in Arabic digits stays in front', '٣/NOM [IDF ktb/NOM]', '٣ ktb'],
    [
      "CamelParser's features tell a noun from an adjective",
      'Almlk/NOM [MOD Al>b/NOM/ud=NOUN]',
      'Almlk Al>b',
    ],
    [
      'each root has its own clause',
      '[--- fAz/VRB [SBJ smyr/PROP]] [--- xsr/VRB [SBJ Hsn/PROP]]',
      'smyr fAz Hsn xsr',
    ],
  ])('%s', (_, tree, english) => expect(orders(tree)).toEqual([english]));

  it('a verb under a conjunction is a matrix verb, and one under a subordinator is not', () => {
    const tree =
      'fAz/VRB [MOD w+/PRT [OBJ frH/VRB [SBJ smyr/PROP] [MOD l>n/PRT [OBJ xsr/VRB [SBJ Hsn/PROP]]]]]';
    expect(orders(tree, 'force', 'ar-en-subject')).toEqual(['fAz w+ smyr frH l>n xsr Hsn']);
  });
});

describe('the Penn Arabic Treebank', () => {
  it.each([
    [
      'words may have vowels, clitic hyphens and morpheme marks',
      `(S (CONJ wa-) (VP (PV+PVSUFF_SUBJ:3MS -kAn+a) (VP (PRT (VERB_PART qad)) (PV+PVSUFF_SUBJ:3MS waSal+a)
         (NP-SBJ (NOUN+CASE_DEF_NOM wafod+u-) (NP (POSS_PRON_3MS -hu))))))`,
      'wa- -hu wafod+u- -kAn+a qad waSal+a',
    ],
    [
      'an object clitic may be a bare tag',
      '(S (VP (PV+PVSUFF_SUBJ:3MS zAra-) (PVSUFF_DO:3FS -hA) (NP-SBJ (NOUN_PROP samiyr))))',
      'samiyr zAra- -hA',
    ],
    [
      'early releases spell the aspect out',
      '(S (VP (VERB_PERFECT+PVSUFF_SUBJ:3MS waSala) (NP-SBJ (DET+NOUN Alwafod))))',
      'Alwafod waSala',
    ],
    [
      'a noun phrase with another function is no subject',
      '(S (VP (PV balaga) (NP-SBJ (-NONE- *)) (NP-CLR (DET+NOUN Alqim~ap))))',
      'balaga Alqim~ap',
    ],
    [
      'a verbal noun can head a subject',
      '(S (VP (IV yajib) (S-NOM-SBJ (VP (NOUN.VN waqof) (NP-SBJ (-NONE- *)) (NP-OBJ (DET+NOUN AlHarob))))))',
      'waqof AlHarob yajib',
    ],
  ])('%s', (_, tree, english) => expect(orders(tree)).toEqual([english]));
});

describe('CoreNLP', () => {
  it('offers the first noun phrase both as subject and as object', () => {
    const both = orders('(ROOT (S (VP (VBD zAr) (NP (DTNN Alwzyr)))))', 'opt');
    expect(both.sort()).toEqual(['Alwzyr zAr', 'zAr Alwzyr']);
  });

  it('finds the matrix verb under إن', () => {
    const tree = '(ROOT (S (VP (VBP <n) (S (VP (VBD fAz) (NP (DTNN Alfryq)))))))';
    expect(orders(tree, 'force', 'ar-en-subject')).toEqual(['<n Alfryq fAz']);
  });

  it('gives a verbal noun no subject', () => {
    expect(orders('(ROOT (S (VP (VBG wqf) (NP (DTNN AlHrb)))))')).toEqual(['wqf AlHrb']);
  });
});
