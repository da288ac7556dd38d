import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { fromBuckwalter } from '../../src/arabic/spelling.js';
import { parseExampleTree } from '../../src/author/examples/compact-tree.js';
import { parseSentences } from '../../src/read/sentences.js';
import { Reorderer } from '../../src/reorder/reorderer.js';
import { project } from '../support/command.js';
import { CONSTRUCTIONS, type Construction } from './constructions.js';

const force = new Reorderer({ grammar: 'ar-en', mode: 'force' });

const VERSION_1 = {
  obj: 'dobj',
  obl: 'nmod',
  'obl:arg': 'nmod',
  'obl:tmod': 'nmod:tmod',
  'nsubj:pass': 'nsubjpass',
  'flat:name': 'name',
};

const COMPOUND_TAGS = {
  VBD: 'PV+PVSUFF_SUBJ:3MS',
  VBP: 'IV3MS+IV+IVSUFF_MOOD:I',
  VBN: 'IV3MS+IV_PASS+IVSUFF_MOOD:I',
  NN: 'NOUN+CASE_DEF_NOM',
  NNS: 'NOUN+NSUFF_FEM_PL+CASE_INDEF_NOM',
  DTNN: 'DET+NOUN+CASE_DEF_GEN',
  DTNNS: 'DET+NOUN+NSUFF_FEM_PL+CASE_DEF_GEN',
  NNP: 'NOUN_PROP',
  DTNNP: 'DET+NOUN_PROP+CASE_DEF_GEN',
  NOUN_QUANT: 'NOUN_QUANT+CASE_DEF_NOM',
  JJ: 'ADJ+CASE_INDEF_ACC',
  DTJJ: 'DET+ADJ+NSUFF_FEM_SG+CASE_DEF_NOM',
  CD: 'NOUN_NUM+CASE_DEF_NOM',
  DT: 'DEM_PRON_F',
  PRP: 'PVSUFF_DO:3MS',
  PRP$: 'POSS_PRON_3FS',
  WP: 'REL_PRON',
  RB: 'ADV',
  CC: 'CONJ',
  IN: 'PREP',
  RP: 'VERB_PART',
};

/** Each way in which users bring a sentence, written out or derived from one that is. */
const NOTATIONS: Record<string, (construction: Construction) => string> = {
  'PADT-style UD': ({ padt }) => padt,
  'PUD-style UD': ({ pud }) => pud,
  CATiB: ({ catib }) => catib,
  brackets: ({ penn }) => penn,
  'UD version 1': ({ pud }) =>
    pud
      .replace(/(?<=\[)[a-z:]+/g, (label) => VERSION_1[label] ?? label)
      .replaceAll('advmod lm', 'neg lm')
      .replaceAll('CCONJ', 'CONJ'),
  'UD in other letter case': ({ padt }) =>
    padt
      .replace(/\[[a-z:]+/g, (label) => label.toUpperCase())
      .replace(/\/[A-Z]+/g, (tag) => tag.toLowerCase()),
  'CATiB in lower case': ({ catib }) =>
    `[--- ${catib}]`.replace(/[[/][A-Z-]+/g, (name) => name.toLowerCase()),
  'CATiB without tags': ({ catib }) => catib.replace(/\/[A-Z-]+/g, '/UNK'),
  'Penn Arabic Treebank': ({ penn }) =>
    penn
      .replace(/(?<=\(SBAR\S* \()IN/g, 'SUB_CONJ')
      .replace(/(?<=\()[A-Z_$]+(?= [^(])/g, (tag) => COMPOUND_TAGS[tag] ?? tag),
  CoreNLP: ({ penn }) => `(ROOT ${penn.replace(/(?<=\([A-Z]+)(-[A-Z\d]+)+(?= )/g, '')})`,
};

const spell = (tree, order) => order.map((word) => tree.words[word].form.replace('+', '')).join(' ');

describe.each(CONSTRUCTIONS)('$name: $gloss', (construction) => {
  it.each(Object.keys(NOTATIONS))('in %s', (notation) => {
    const tree = parseExampleTree(NOTATIONS[notation](construction));
    const { order } = force.reorder(tree);
    const { english, withoutFunctionTags = english } = construction;
    expect(spell(tree, order)).toBe(notation === 'CoreNLP' ? withoutFunctionTags : english);
    const words = tree.words.map((word) => ({ ...word, form: fromBuckwalter(word.form) }));
    expect(force.reorder({ ...tree, words }).order, 'in Arabic script').toEqual(order);
  });
});

it.each(['news.catib.conllx', 'news.ptb'])('corpora/%s gets the orders of news.conllu', (name) => {
  const orders = (file) =>
    parseSentences(readFileSync(project(`corpora/${file}`), 'utf8')).map((tree) =>
      spell(tree, force.reorder(tree).order),
    );
  expect(orders(name)).toEqual(orders('news.conllu'));
});
