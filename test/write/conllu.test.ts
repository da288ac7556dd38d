import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseSentences } from '../../src/read/sentences.js';
import type { Sentence } from '../../src/tree/sentence.js';
import { project } from '../support/command.js';
import { describeShared, shared } from '../support/shared.js';
import { anyOrder, conllu, flat, inOrder, parseOne, SEEDED, write } from './support.js';

const asConllu = (sentence: Sentence, order?: number[]) =>
  write(inOrder(sentence, order), { format: 'conllu' });

const source = conllu(`
  # sent_id = s1
  # text = wktb zyd qSth.
  # a remark
  1-2 wktb _ _ _ _ _ _ _ _
  1 w w CCONJ _ _ 2 cc 2:cc _
  1.1 _ _ VERB _ _ _ _ 2:conj CopyOf=2
  2 ktb ktb VERB _ _ 0 root 0:root _
  3 zyd zyd PROPN _ _ 2 nsubj 1.1:nsubj|2:nsubj|4:dep _
  4-5 qSth _ _ _ _ _ _ _ SpaceAfter=No
  4 qSp qSp NOUN _ _ 2 obj 2:obj Gloss=story
  5 h h PRON _ _ 4 nmod 4:nmod _
  6 . . PUNCT _ _ 2 punct 2:punct _`);

/** Checks the format's rules on ids, DEPS and text, and gives the graph with words named by `name`. */
function graphOf(text: string, name: (word: number) => number) {
  const rows = text.match(/^\d.*/gm)!.map((row) => row.split('\t'));
  const node = (id: string) => id.replace(/^[1-9]\d*/, (word) => String(name(Number(word) - 1) + 1));
  const graph: string[] = [];
  let [last, lastEmpty, covered, spelled] = [0, 0, 0, ''];
  for (const row of rows) {
    const [id, form, , , , , head, label, deps, misc] = row;
    const [first, end] = id.split('-').map(Number);
    expect(row.filter(Boolean)).toHaveLength(10);
    if (id.includes('.')) expect(id).toBe(`${last}.${++lastEmpty}`);
    else if (end) expect([first, first > covered, end > first]).toEqual([last + 1, true, true]);
    else [last, lastEmpty] = [last + 1, 0];
    if (/^\d+$/.test(id)) expect(first).toBe(last);
    if (!id.includes('.') && first > covered) spelled += form + (misc.includes('SpaceAfter=No') ? '' : ' ');
    if (end) covered = end;
    const heads = deps.split('|').map(parseFloat);
    expect(heads).toEqual(heads.toSorted((a, b) => a - b));
    if (!end) graph.push([node(id), form, node(head), label, ...deps.split('|').map(node).sort()].join(' '));
  }
  return { graph: graph.sort(), spelled: spelled.trimEnd() };
}

function staysValid(sentences: Sentence[], numRuns: number) {
  const shuffled = fc
    .constantFrom(...sentences)
    .chain((sentence) => fc.tuple(fc.constant(sentence), anyOrder(sentence.words.length)));
  const property = fc.property(shuffled, ([sentence, order]) => {
    const text = asConllu(sentence, order);
    const { graph, spelled } = graphOf(text, (word) => order[word]);
    expect(graph).toEqual(graphOf(asConllu(sentence), (word) => word).graph);
    if (text.includes('# text =')) expect(text).toContain(`# text = ${spelled}\n`);
  });
  fc.assert(property, { ...SEEDED, numRuns });
}

describe('conllu', () => {
  it('leaves a sentence in its own order as it was', () => {
    expect(asConllu(parseOne(source))).toBe(source);
  });

  it('renumbers all references, and keeps only the tokens and spacing that still hold', () => {
    expect(asConllu(parseOne(source), [0, 3, 4, 2, 1, 5])).toBe(
      conllu(`
        # sent_id = s1
        # text = w qSth zyd ktb .
        # a remark
        1 w w CCONJ _ _ 5 cc 5:cc _
        1.1 _ _ VERB _ _ _ _ 5:conj CopyOf=5
        2-3 qSth _ _ _ _ _ _ _ _
        2 qSp qSp NOUN _ _ 5 obj 5:obj Gloss=story
        3 h h PRON _ _ 2 nmod 2:nmod _
        4 zyd zyd PROPN _ _ 5 nsubj 1.1:nsubj|2:dep|5:nsubj _
        5 ktb ktb VERB _ _ 0 root 0:root _
        6 . . PUNCT _ _ 5 punct 5:punct _`),
    );
    expect(asConllu(parseOne(source), [0, 2, 1, 3, 4, 5])).toContain('# text = w zyd ktb qSth.\n');
  });

  it('stays valid, and the same graph, in any order', () => {
    staysValid(
      [parseOne(source), ...parseSentences(readFileSync(project('corpora/news.conllu'), 'utf8'))],
      200,
    );
  });

  it('respells words, tokens and the text', () => {
    const text = write(inOrder(parseOne(source)), { format: 'conllu', script: 'arabic' });
    expect(text).toContain('# text = وكتب زيد قصته.\n');
    expect(text).toContain('4\tقصة\tقصة\tNOUN');
  });

  it('writes a broken tree as it came', () => {
    const broken = conllu(`
      1 a _ X _ _ 9 dep _ _
      2 b _ X _ _ 0 root _ _`);
    expect(asConllu(parseOne(broken))).toBe(broken);
  });

  it('writes unparsed words without heads, and keeps a sentence with no words', () => {
    expect(asConllu(flat('a', 'b'), [1, 0])).toBe(conllu('1 b _ X _ _ _ _ _ _\n2 a _ X _ _ _ _ _ _'));
    expect(asConllu(flat())).toBe('# sent_id = 1\n\n');
  });

  it('refuses a bracketed tree', () => {
    expect(() => asConllu(parseOne('(S (NN a))'))).toThrow(/line 1: a bracketed tree has no heads/);
  });
});

describeShared('conllu, on real files', () => {
  it.each([
    'conllu-valid/empty-nodes',
    'conllu-valid/maximal-empty-node',
    'conllu-valid/minimal-empty-node',
    'conllu-valid/tanl',
    'conllu-valid/whitespace',
    'padt/stanford-2018',
    'pud/en.gold',
    'english-trees/GUM_news_afghan',
  ])('gives %s back, and keeps it valid in any order', (name) => {
    const text = readFileSync(shared(`data/${name}.conllu`), 'utf8');
    const sentences = parseSentences(text);
    expect(
      sentences
        .map((sentence) => asConllu(sentence))
        .join('')
        .trimEnd(),
    ).toBe(text.trimEnd());
    staysValid(sentences, 40);
  });
});
