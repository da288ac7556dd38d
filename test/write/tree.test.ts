import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseSentences } from '../../src/read/sentences.js';
import { project } from '../support/command.js';
import { anyOrder, conllu, flat, inOrder, parseOne, SEEDED, word, write } from './support.js';

const asTree = (...args: Parameters<typeof inOrder>) => write(inOrder(...args), { format: 'tree' }).trimEnd();

const CLAUSE = '(S (NP-SBJ-1 (DT the) (NN cat)) (VP (VBD ate) (NP (NN fish))))';
const clause = parseOne(CLAUSE);
const dependencies = parseOne(
  conllu(`
    1 ate _ VERB _ _ 0 root _ _
    2 cat _ NOUN _ _ 1 nsubj _ _
    3 :-) _ _ _ _ 2 dep _ _`),
);

describe('tree', () => {
  it('moves whole constituents', () => {
    expect(asTree(clause)).toBe(CLAUSE);
    expect(asTree(clause, [3, 2, 1, 0])).toBe(
      '(S (VP (NP (NN fish)) (VBD ate)) (NP-SBJ-1 (NN cat) (DT the)))',
    );
  });

  it('marks each piece of a constituent that a move splits', () => {
    expect(asTree(clause, [2, 0, 1, 3])).toBe(
      '(S (VP-SPLIT (VBD ate)) (NP-SBJ-1 (DT the) (NN cat)) (VP-SPLIT (NP (NN fish))))',
    );
    expect(asTree(clause, [0, 2, 3, 1])).toContain('(NP-SBJ-SPLIT-1 (DT the))');
  });

  it('drops deleted words with their empty phrases, and puts an inserted word beside the next', () => {
    expect(asTree(clause, [1, 2])).toBe('(S (NP-SBJ-1 (NN cat)) (VP (VBD ate)))');
    expect(asTree(clause, [0, 1, 2, 4, 3], [word('a', 'DT')])).toContain(
      '(VP (VBD ate) (NP (DT a) (NN fish)))',
    );
  });

  it('names the phrases of a dependency tree for their relations', () => {
    expect(asTree(dependencies, [1, 2, 0])).toBe(
      '(ROOT (root (nsubj (NOUN cat) (dep (X :--RRB-))) (VERB ate)))',
    );
    expect(asTree(dependencies, [1, 0, 2])).toContain(
      '(nsubj-SPLIT (NOUN cat)) (VERB ate) (nsubj-SPLIT (dep',
    );
  });

  it('writes the words of a broken tree side by side', () => {
    const cycle = parseOne(conllu('1 a _ X _ _ 2 dep _ _\n2 b _ X _ _ 1 dep _ _'));
    expect(asTree(cycle)).toBe('(ROOT (dep (X a)) (dep (X b)))');
  });

  it('keeps the line of a sentence with no words, and refuses one that is not parsed', () => {
    expect(parseSentences(`${asTree(flat())}\n${CLAUSE}`).map(({ words }) => words.length)).toEqual([0, 4]);
    expect(() => asTree(flat('a'))).toThrow(/^input:7: this sentence is not parsed/);
  });

  it.each(['news.conllu', 'news.catib.conllx', 'news.ptb', 'english.ptb'])(
    'is read back from %s in any order',
    (file) => {
      const sentences = parseSentences(readFileSync(project(`corpora/${file}`), 'utf8'));
      const shuffled = fc
        .constantFrom(...sentences)
        .chain((tree) => anyOrder(tree.words.length).map((order) => ({ tree, order })));
      const property = fc.property(shuffled, ({ tree, order }) => {
        const { words } = parseOne(asTree(tree, order));
        expect(words.map(({ form, pos }) => [form, pos])).toEqual(
          order.map((at) => [tree.words[at].form, tree.words[at].pos]),
        );
      });
      fc.assert(property, { ...SEEDED, numRuns: 50 });
    },
  );
});
