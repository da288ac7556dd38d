// What counts as lost is judged without the readers: whatever a mutation left whole must be in the result.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import {
  parseAlignments,
  parseGrammar,
  parseModel,
  parsePlf,
  parseSentences,
  Reorderer,
  type Sentence,
} from '../../src/index.js';
import type { Target } from './run.js';

const file = (path: string): string => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const stored = (name: string): string => file(`test/fixtures/v1/${name}`);
const firstTwo = (name: string, separator: string): string =>
  file(`corpora/${name}`).split(separator).slice(0, 2).join(separator) + separator;
const linesOf = (text: string): string[] => text.split(/\r\r?\n|[\r\n]/);
const formsOf = ({ words }: Sentence): string[] => words.map(({ form }) => form);

/** The input's lines that the seed has too. */
function wholeLines(input: string, seed: string): string[] {
  const known = new Set(linesOf(seed));
  return linesOf(input).filter((line) => line !== '' && known.has(line));
}

/** The first of `wanted` that `found` lacks, where both must be in the same order. */
function firstMissing(wanted: readonly string[], found: readonly string[]): string | undefined {
  let at = 0;
  return wanted.find((item) => (at = found.indexOf(item, at) + 1) === 0);
}

function reorderAll(reorderer: Reorderer, sentences: readonly Sentence[]): void {
  for (const sentence of sentences) {
    const { order, lattice } = reorderer.reorder(sentence);
    assert(lattice.edges.every(({ probability }) => probability >= 0 && probability <= 1 + 1e-9));
    if (!reorderer.edits)
      assert.deepEqual(
        order.toSorted((a, b) => a - b),
        [...sentence.words.keys()],
      );
  }
}

const arabic = new Reorderer();
const FORM_OF_ROW = /^(?:\d+|nw\S+ 0 \d)\s(\S+)\s/;

const conll: Target = {
  name: 'conll',
  share: 30,
  seeds: [
    firstTwo('news.conllu', '\n\n'),
    firstTwo('news.catib.conllx', '\n\n'),
    '1 ftH VRB 0 ---\n2 Alwld NOM 1 SBJ\n3 AlbAb NOM 1 OBJ\n\n1 nAm VRB 0 ---\n',
    '1\tnAm\t_\tnAm\t_\tVERB\t_\t_\t_\t0\t_\troot\t_\t_\n2\tAlwld\t_\twld\t_\tNOUN\t_\t_\t_\t1\t_\tnsubj\t_\t_\n\n'.repeat(
      2,
    ),
    `#begin document (nw/a)\n${'nw/a 0 0 nAm PV (TOP(S(VP* - *\nnw/a 0 1 Alwld DET+NOUN (NP*)))) - *\n\n'.repeat(2)}#end document\n`,
  ],
  pieces: ['1\t', '1-2', '2.1', '\t_', '# sent_id = x', 'ID\tFORM\tHEAD\tDEPREL', '-LRB-', 'X'],
  attempt(input, seed, onWarning) {
    const sentences = parseSentences(input, { onWarning });
    reorderAll(arabic, sentences);
    const rows = wholeLines(input, seed).filter((line) => FORM_OF_ROW.test(line));
    const starts = rows.filter((row) => /^(1|nw\S+ 0 0)\s/.test(row)).length;
    if (sentences.length < starts) return 'a sentence';
    return firstMissing(
      rows.map((row) => FORM_OF_ROW.exec(row)![1]),
      sentences.flatMap(formsOf),
    );
  },
};

const LEAF = /\([A-Z]+ ([\p{L}.]+)\)/gu;
const leavesOf = (text: string): string[] => [...text.matchAll(LEAF)].map(([, form]) => form);

const brackets: Target = {
  name: 'brackets',
  share: 30,
  seeds: [
    firstTwo('news.ptb', '\n'),
    '(NNP Ely)\n(ROOT (S (VP (VBD nAm) (NP (DTNN Alwld)))))\n(())\n(ROOT (NP (NN bAb) (NP (DTNN Albyt))))\n',
    '( (S (VP (PV nAm)\n  (NP-SBJ (-NONE- *)))\n  (PUNC .)))\n( (NP (NN bAb)\n  (JJ kbyr)))\n',
    '-21.5\t(TOP (S (VP (UNK nAm) (NPB (UNK Alwld)))))\n-7.25\t(TOP (NP (NN bAb)))\n',
  ],
  pieces: ['(PUNC ()', '(NN ) )', '()', '(ROOT ', '-NONE-', '##a=b##', 'a/NN', '~', 'null', '-3.5'],
  attempt(input, seed, onWarning) {
    const sentences = parseSentences(input, { onWarning });
    reorderAll(arabic, sentences);
    const texts = sentences.map((sentence) => formsOf(sentence).join(' '));
    // Below a line that only opens a bracket, a whole tree is rightly read as a phrase.
    const whole = /^\([^\s()]*\s*$/m.test(input) ? [] : wholeLines(input, seed);
    const trees = whole.filter((line) => /^(\S+\t)?\([A-Z]+ \(/.test(line));
    const uncommented = linesOf(input).filter((line) => !/^\s*(#|;;)/.test(line));
    return (
      firstMissing(
        trees.map((tree) => leavesOf(tree).join(' ')),
        texts,
      ) ?? firstMissing(uncommented.flatMap(leavesOf), sentences.flatMap(formsOf))
    );
  },
};

const pairsOf = (line: string): string =>
  [...line.matchAll(/(\d+)(?:-|, )(\d+)/g)].map(([, source, target]) => `${source},${target}`).join(',');

const links: Target = {
  name: 'links',
  share: 20,
  seeds: [
    '0-1 1-0 2-2\n\n0-0\n1-3 0-4\n',
    '0\t0-1 1-0\n1\t\n2\t0-2 1-1\n',
    '0-1 1-0 ||| -4.5\n ||| -9\n0-2 1-1 ||| -12.25\n',
    '[(0, 1), (1, 0)]\n[]\n[(0, 2), (1, 1)]\n',
  ],
  pieces: ['|||', '3?4', '3p4', '-.93', 'Links', '–', '(1, 2)'],
  attempt(input, seed, onWarning) {
    const alignments = parseAlignments(input, { onWarning });
    assert(alignments.flat(2).every((index) => Number.isInteger(index) && index >= 0));
    const lines = linesOf(input.replace(/^\ufeff+/gm, '').replace(/(\r\r?\n|[\r\n])$/, ''));
    const title = lines.slice(0, lines.length - alignments.length);
    if (title.some((line) => /\d-\d/.test(line))) return 'a line';
    // Counted from the end, every line is in its place.
    return wholeLines(input, seed).find((line) =>
      lines.some((other, at) => other === line && alignments[at - title.length]?.join() !== pairsOf(line)),
    );
  },
};

const plf: Target = {
  name: 'plf',
  share: 15,
  seeds: [
    "((('a',0.25,1),('b',0.75,2),),(('b',1,2),),(('a',1,1),),)",
    "((('c\\'',1,0.5,1),),(('d',1e-3,1),),)",
  ],
  pieces: ["('e',1,1),", '(),', 'NaN', '*EPS*'],
  attempt(input) {
    const { lattice, words } = parsePlf(input);
    assert(lattice.edges.every(({ from, to, word }) => from < to && to <= lattice.goal && word in words));
    return firstMissing(
      [...input.matchAll(/[(,]\('([a-e])',[\d.]+,\d\)/g)].map(([, word]) => word),
      lattice.edges.map(({ word }) => words[word]),
    );
  },
};

const SAMPLE = [
  ...parseSentences(firstTwo('english.conllu', '\n\n')),
  ...parseSentences(firstTwo('news.conllu', '\n\n')),
  ...parseSentences(firstTwo('news.ptb', '\n')),
];
const VALUES = ['null', 'true', '[]', '{}', '""', '0', '2', '0.5', '__proto__', 'constructor', 'toString'];
const read = (path: string): { file: string; text: string } => {
  const isStored = ['base.yaml', 'weights.json'].includes(basename(path));
  return { file: path, text: isStored ? stored(`grammar/${basename(path)}`) : '' };
};

const grammars: Target = {
  name: 'grammars',
  share: 2,
  seeds: ['grammar/every-key.yaml', 'grammar/base.yaml', 'weights/grammar.yaml'].map(stored),
  pieces: [...VALUES, '&a ', '*a', '<<: ', '!!set ', '~', '- ', '.nan', '.inf', '---'],
  attempt(input, seed, onWarning) {
    const grammar = parseGrammar(input, { file: 'grammar.yaml', read, onWarning });
    reorderAll(new Reorderer({ grammar }), SAMPLE);
    // A rule's line may have become part of the text above it.
    const all = JSON.stringify(grammar);
    return wholeLines(input, seed).find((line) => {
      const name = /^ {2}- name: (.*)/.exec(line)?.[1];
      return name !== undefined && !all.includes(name);
    });
  },
};

const weighted = parseGrammar(stored('weights/grammar.yaml'));

const models: Target = {
  name: 'models',
  share: 3,
  seeds: ['pos.json', 'ripper.json', 'distortion.json', 'weights/model.json'].map(stored),
  pieces: [...VALUES, '1e308', '-1e308'],
  attempt(input) {
    const model = parseModel(input);
    reorderAll(new Reorderer(model.kind === 'weights' ? { model, grammar: weighted } : { model }), SAMPLE);
    if (!('rules' in model)) return undefined;
    const { rules } = JSON.parse(input.replace(/^\ufeff/, '')) as { rules: object };
    return Object.keys(model.rules).length < Object.keys(rules).length ? 'a rule' : undefined;
  },
};

export const TARGETS = [conll, brackets, links, plf, grammars, models];
