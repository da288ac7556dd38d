import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { extendGrammar } from '../../src/grammar/extend.js';
import { readText } from '../../src/node.js';
import { parseSentences } from '../../src/read/sentences.js';
import { Reorderer } from '../../src/reorder/reorderer.js';
import { analyser } from '../../src/scheme/detect.js';
import { ROLE } from '../../src/scheme/vocabulary.js';
import { checkLattice } from '../../src/testing.js';
import { tartib } from '../support/command.js';
import { describeShared, shared } from '../support/shared.js';
import { bestOrder } from './support.js';

const GROUPS = ['NP', 'PP', 'the', 'VP'];
const only = (groups: string) =>
  extendGrammar('en-ar-badr', { disable: GROUPS.filter((group) => !groups.split(' ').includes(group)) });

const SCREEN = [
  '(NP (DT the) (JJ blank) (NN computer) (NN screen))',
  '[det the/DET] [amod blank/ADJ] [compound computer/NOUN] screen/NOUN',
];
const VALUE = [
  '(NP (NP (DT the) (JJ real) (NN value)) (PP (IN of) (NP (DT the) (JJ Egyptian) (NN pound))))',
  '[det the/DET] [amod real/ADJ] value/NOUN [nmod [case of/ADP] [det the/DET] [amod Egyptian/ADJ] pound/NOUN]',
];
const HELP = [
  '(S (NP (DT the) (NNS authorities)) (VP (VBD gave) (NP (PRP us)) (NP (PDT all) (DT the) (JJ necessary) (NN help))))',
  `[nsubj [det the/DET] authorities/NOUN] gave/VERB [iobj us/PRON/PronType=Prs]
   [obj [det all/DET] [det the/DET] [amod necessary/ADJ] help/NOUN]`,
];
const MINISTER = [
  `(S (NP (DT the) (NN health) (NN minister)) (VP (VBD stated)
   (SBAR (IN that) (S (NP (CD 11) (NN police) (NNS officers)) (VP (VBD were) (VP (VBN wounded)))))))`,
  `[nsubj [det the/DET] [compound health/NOUN] minister/NOUN] stated/VERB [ccomp [mark that/SCONJ]
   [nsubj:pass [nummod 11/NUM] [compound police/NOUN] officers/NOUN] [aux:pass were/AUX] wounded/VERB/VerbForm=Part]`,
];

describe('en-ar-badr in force mode, on Penn and UD trees', () => {
  it.each([
    ['NP', 'the screen computer blank', SCREEN],
    ['NP the', 'the screen computer the blank', SCREEN],
    ['VP', 'gave us the authorities all the necessary help', HELP],
    ['VP', 'stated the health minister that 11 police officers were wounded', MINISTER],
    ['NP PP the', 'value the pound the Egyptian the real', VALUE],
    ['NP PP', 'value the pound Egyptian real', VALUE],
    ['NP', 'the value real of the pound Egyptian', VALUE],
    ['PP', 'value the Egyptian pound real', VALUE],
    ['the', 'the real the value of the Egyptian the pound', VALUE],
    ['VP', 'the real value of the Egyptian pound', VALUE],
  ])('%s gives "%s"', (groups, order, trees) => {
    expect(trees.map((tree) => bestOrder(only(groups), tree))).toEqual([order, order]);
  });

  it('does not delete a quotation along with its article', () => {
    const tree = "(NP (NP (`` ``) (DT the) (JJ real) ('' '') (NN value)) (PP (IN of) (NP (NN bread))))";
    expect(bestOrder('en-ar-badr', tree)).toContain("real ''");
  });
});

describe('inserted and deleted words', () => {
  const run = (...flags) =>
    tartib(['reorder', '--grammar', 'en-ar-badr', '--mode', 'force', ...flags], VALUE[0]);

  it.each(['text', 'plf', 'nbest', 'fst', 'dot'])('are written in the format %s', async (format) => {
    const { status, stdout } = await run('--format', format);
    expect(status).toBe(0);
    expect(stdout).toMatch(/value.*pound.*Egyptian/s);
  });

  it('are listed and indexed in JSON', async () => {
    const { words, order } = JSON.parse((await run('--format', 'json')).stdout);
    expect(order.map((word) => words[word].form).join(' ')).toBe('value the pound the Egyptian the real');
  });

  it.each([
    ['--format', 'order'],
    ['--format', 'conllu'],
    ['--factors', 'index'],
  ])('are refused by %s %s', async (...flags) => {
    const { status, stdout, stderr } = await run(...flags);
    expect(status).not.toBe(0);
    expect(stdout).toBe('');
    expect(stderr).toMatch(/inserts? (or|and) deletes? words/);
  });
});

describeShared('the GUM news trees', () => {
  const trees = (ending) =>
    readdirSync(shared('data/english-trees'))
      .filter((name) => name.endsWith(ending))
      .sort()
      .flatMap((name) => parseSentences(readText(shared(`data/english-trees/${name}`))));

  it.each(['.ptb', '.conllu'])(
    'give sound lattices from %s, and only "of" and articles come or go',
    (ending) => {
      const sentences = trees(ending);
      const content = (words) =>
        words
          .map(({ form }) => form)
          .filter((form) => !/^(of|the|an?)$/i.test(form))
          .sort();
      expect(sentences).toHaveLength(354);
      for (const mode of ['force', 'fuzzy'] as const) {
        const reorderer = new Reorderer({ grammar: 'en-ar-badr', mode });
        for (const sentence of sentences) {
          const { order, words, lattice } = reorderer.reorder(sentence);
          checkLattice(lattice);
          expect(content(order.map((word) => words[word]))).toEqual(content(sentence.words));
        }
      }
    },
    60_000,
  );

  it('get much the same heads and roles in both notations', () => {
    const [penn, ud] = ['.ptb', '.conllu'].map((ending) => trees(ending).map(analyser('en')));
    const share = (key) => {
      const same = ud.flatMap((twin, at) =>
        twin.role.flatMap((role, word) =>
          role === ROLE.punctuation ? [] : twin[key][word] === penn[at][key][word],
        ),
      );
      return same.filter(Boolean).length / same.length;
    };
    expect(share('head')).toBeGreaterThan(0.86);
    expect(share('role')).toBeGreaterThan(0.91);
    expect(share('tag')).toBeGreaterThan(0.98);
  });
});
