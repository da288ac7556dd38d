import { describe, expect, it } from 'vitest';
import { parseExampleTree } from '../../src/author/examples/compact-tree.js';
import { Reorderer } from '../../src/reorder/reorderer.js';
import { compileCondition } from '../../src/scheme/condition.js';
import { analyser } from '../../src/scheme/detect.js';
import { spellingFor } from '../../src/scheme/spelling.js';
import { ROLES, TAGS } from '../../src/scheme/vocabulary.js';

// The trees are model-labelled. In each, `{a|b}` is what some tool writes, and what the scheme's own trees have.

const twins = (text: string) => ['$1', '$2'].map((side) => text.replace(/\{([^|}]*)\|([^}]*)\}/g, side));

function view(text: string, language: string) {
  const analysis = analyser(language)(parseExampleTree(text));
  return analysis.head.map(
    (head, word) =>
      `${analysis.form(word)} ${TAGS[analysis.tag[word]]} ${ROLES[analysis.role[word]]} ${head}`,
  );
}

const readsAlike = (language: string) => (text: string) => {
  const [theirs, ours] = twins(text);
  expect(view(theirs, language)).toEqual(view(ours, language));
};

describe('other tags and labels read like the usual ones', () => {
  it.each([
    '(S (VP (PRT ({XX|RP} lm)) ({XX|VBP} yqr>) (NP ({XX|NN} Abn) (NP ({XX|PRP$} h))) (PP ({XX|IN} fy) (NP ({XX|DTNN} Albyt) ({XX|DTJJ} Alkbyr)))) ({XX|PUNC} .))',
    '(S (VP ({VERB|VBD} zAr) (NP ({PROPN|NNP} smyr)) (PP ({ADP|IN} fy) (NP ({N|NN} ywm) ({A|JJ} bArd)))) ({PUNCT|PUNC} .))',
    '(S (VP ({IV3MS+VERB_PASSIVE|IV3MS+IV_PASS} yuftaH) (NP-SBJ (DET+NOUN AlbAb))))',
    '(S (VP ({NEG_PART+PVSUFF_SUBJ:3FS|PV+PVSUFF_SUBJ:3FS} lyst) (NP-SBJ (DET+NOUN Algrfp)) (ADJP-PRD (ADJ bArdp))))',
    '(NP ({NON_ALPHABETIC|NUM} ١٢) ({NUMERIC_COMMA|PUNC} ,) (NP ({NON_ALPHABETIC_DATA|LATIN} IBM)) ({NON_ALPHABETIC|PUNC} «))',
    '(NP (NP ({DT+NNS|DTNNS} AlmElmwn)) (NP ({DT+NNS|DTNNS} AlzA}rwn) ({DT+JJ|DTJJ} Aljdd)))',
    '(S (VP (VBD ftH) ({NP-A|NP} ({NPB|NP} (DTNN Alwld))) ({NPB|NP} (DTNN AlbAb))))',
    'jlsnA/VRB [MOD Hyn/NOM [IDF {+mA|mA}/PRT [OBJ tEb/VRB [SBJ Aldlyl/NOM]]]]',
    'ftH/{VERB|VRB} [SBJ smyr/{PROPN|PROP}] [OBJ bAb/{NOUN|NOM} [MOD kbyr/{ADJ|NOM}]] [MOD ./{PUNCT|PNX}]',
    'ftH/{X|VERB} [nsubj Alwld/{X|NOUN}] [obj bAb/{X|NOUN} [nmod Albyt/{X|NOUN} [amod Alkbyr/{X|ADJ}]]]',
  ])('in Arabic: %s', readsAlike('ar'));

  it.each([
    '(S1 (S (NP (PRP We)) (VP ({AUX|VBP} have) (VP ({AUX|VBN} been) (VP ({AUXG|VBG} having) (NP (NN tea)))))))',
    '(TOP (S ({NP-A|NP} ({NPB|NP} (DT a) (NN cat)) (PP (IN of) ({NPB|NP} (NNS ours)))) (VP (VBD tried) ({SG|S} (VP (TO to) (VP (VB swim))))) ({PUNC.|.} .)))',
    '(S (NP ({UNK|DT} The) ({UNK|JJ} tall) ({UNK|NN} man)) (VP ({UNK|VBD} sat) (PP ({UNK|IN} on) (NP ({UNK|PRP$} his) ({UNK|NN} hat)))))',
    '(S (NP ({DET|DT} The) ({NOUN|NN} tea)) (VP ({AUX|VBZ} is) (ADJP ({ADJ|JJ} hot))) ({PUNCT|.} .))',
  ])('in English: %s', readsAlike('en'));

  it('while a rule can still ask for them as the file writes them', () => {
    const analysis = analyser('en')(parseExampleTree('(S (NPB (PRP It)) (VP (AUX did)))'));
    const holds = (condition, word) =>
      compileCondition(condition, { language: 'en', lists: {} })(analysis, word);
    expect([holds({ label: 'NPB' }, 0), holds({ pos: 'AUX' }, 1), holds({ pos: 'AUX' }, 0)]).toEqual([
      true,
      true,
      false,
    ]);
  });
});

describe('escaped brackets and quotes in CoNLL', () => {
  it.each([
    '{-LRB-|(}/PUNCT] [nmod AlHrp/NOUN] [punct {-RRB-|)}',
    '{&quot;|"}/PUNCT] [nmod AlHrp/NOUN] [punct {&quot;|"}',
  ])('keep together what they enclose: %s', (middle) => {
    const [theirs, ours] = twins(`bvt/VERB [nsubj qnAp/NOUN [punct ${middle}/PUNCT]]`).map((text) =>
      new Reorderer({ mode: 'force' }).reorder(parseExampleTree(text)),
    );
    expect(theirs.order).toEqual(ours.order);
    expect(theirs.words[2].form).not.toBe(ours.words[2].form);
  });
});

describe('a word list matches', () => {
  it.each([
    ['هؤلاء', ["h&lA'", "hWlA'", 'hWlAC', 'h&amp;lA&apos;', 'هؤلاء'.normalize('NFD'), "ha&ulA'+i"]],
    ['آلاف', ['|lAf', 'MlAf', '&#124;lAf', 'آلاف'.normalize('NFD'), 'آلَافُ#>alof#|lAf#|lAf+u']],
    ['هذا', ['h*A', 'hVA', 'heVA', '\ufeeb\ufeac\ufe8d']],
    ['إلى', ['<lY', 'IlY', '&lt;lY', 'IilaY']],
    ['شمس', ['$ms', 'cms']],
    ['يبقى', ['ya+boqaY+(null)']],
    ['كبير', ['\u06a9ب\u06ccر']],
    ['2024', ['٢٠٢٤', '۲۰۲۴']],
    ['(', ['-LRB-', '-lrb-']],
  ])('%s however it is spelt', (word, spellings) => {
    const spell = spellingFor('ar');
    expect(spellings.map((one) => spell(one))).toEqual(spellings.map(() => spell(word)));
  });

  it('a word of another language in either case and either Unicode form', () => {
    expect(spellingFor('fr')('ÉTÉ'.normalize('NFD'))).toBe('été');
  });
});

describe('UD labels', () => {
  it.each([
    'fqd/{VRB|VERB} [nsubj Tfl/{NOM|NOUN} [nmod +hm/{NOM|PRON}]] [obj krp/{NOM|NOUN} [amod HmrA/{NOM|ADJ}]]',
    'fAz/{VRB/ud=VERB|VERB} [nsubj hw/{NOM/ud=PRON|PRON}] [obl [case b+/{PRT/ud=ADP|ADP}] >lf/{NOM/ud=NUM|NUM}]',
    'nAm/{VBD|VERB} [obl [case fy/{IN|ADP}] byt/{NN|NOUN} [nmod smyr/{NNP|PROPN}]] [punct ./{PUNC|PUNCT}]',
    'nAm/{VP-A-3MS--|VERB} [nsubj Abn/{N------S1R|NOUN} [nmod h/{SP---3MS2-|PRON}]]',
    'bAb/NOUN [{nmod:poss|nmod} byt/NOUN [{nmod:poss|nmod} h/PRON]]',
  ])('read alike over any tags: %s', readsAlike('ar'));
});

describe('features that a file leaves out', () => {
  const features = (text, names) => {
    const analysis = analyser('ar')(parseExampleTree(text));
    return analysis.words.map((_, word) =>
      names.map((name) => analysis.features(word).get(name) ?? '-').join(' '),
    );
  };

  it.each([
    'zArt/VRB [SBJ mdyrp/NOM [IDF Al$rkAt/NOM] [MOD Aljdydp/NOM]] [OBJ mSnEA/NOM]',
    '(S (VP (PV zArt) (NP-SBJ (NP (NOUN mdyrp) (NP (DET+NOUN Al$rkAt))) (ADJP (DET+ADJ Aljdydp))) (NP-OBJ (NOUN mSnEA))))',
  ])('are inferred in %s', (tree) => {
    expect(features(tree, ['Gender', 'Number', 'Definite', 'Case'])).toEqual([
      'Fem Sing - -',
      'Fem Sing Cons Nom',
      'Fem Plur Def Gen',
      'Fem Sing Def Nom',
      '- - Ind Acc',
    ]);
  });

  it('never overrule the file, or vouch for a guessed subject', () => {
    expect(features('jA/VRB [SBJ xlyfp/NOM/gen=m|cas=u]', ['Gender', 'Case'])[1]).toBe('Masc Nom');
    expect(features('(S (VP (VBD zAr) (NP (DTNN AlmSnE))))', ['Case'])[1]).toBe('-');
  });

  it('pass down a chain of any length', () => {
    const chain = `jA/VRB [SBJ wld/NOM ${'[MOD w/PRT [OBJ wld/NOM '.repeat(900)}${']'.repeat(1801)}`;
    const analysis = analyser('ar')(parseExampleTree(chain));
    expect(analysis.features(1801).get('Case')).toBe('Nom');
  });
});
