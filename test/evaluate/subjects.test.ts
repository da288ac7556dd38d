import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { evaluate, learnDistortion, parseAlignments, parseSentences, Reorderer } from '../../src/index.js';
import { constituencyTrees, dependencyTrees, parseExampleTree } from '../../src/testing.js';
import { project, scratch, tartib } from '../support/command.js';
import { describeShared, shared } from '../support/shared.js';

const linksTo = (...places) => places.map((place, word) => [word, place] as const);
const scored = (tree, links, mode) =>
  evaluate([new Reorderer({ grammar: 'ar-en-subject', mode }).reorder(parseExampleTree(tree))], [links], {
    misses: true,
  });

describe('the subject figures', () => {
  // "arrived delegation from Egypt", where the parser hangs "from Egypt" on the verb.
  const tree = 'wSl/VERB [nsubj wfd/NOUN] [obl [case mn/ADP] mSr/PROPN]';

  it('tell a subject that moves from one that is cut right', () => {
    expect(scored(tree, linksTo(1, 0, 2, 3), 'force')).toMatchObject({ subjects: 1, moved: 100, right: 100 });
    expect(scored(tree, linksTo(3, 0, 1, 2), 'force')).toMatchObject({ moved: 100, rightInLattice: 0 });
    expect(scored(tree, linksTo(3, 0, 1, 2), 'span').rightInLattice).toBe(100);
    expect(scored(tree, linksTo(1, 0, 2, 3), 'base')).toMatchObject({ subjects: 1, movedInLattice: 0 });
    expect(scored(tree, linksTo(0, 1, 2, 3), 'force').subjects).toBe(0);
  });

  it('count a mark only where no link crosses it', () => {
    const comma = 'wSl/VERB [nsubj wfd/NOUN [punct ,/PUNCT] [appos Ely/PROPN]]';
    expect(scored(comma, linksTo(0, 1, 2, 3), 'base')).toMatchObject({ marks: 1, marksKept: 100 });
    expect(scored(comma, linksTo(0, 1, 2, 3), 'force')).toMatchObject({ marks: 1, marksKept: 0 });
    expect(scored(comma, linksTo(3, 0, 1, 2), 'force').marks).toBe(0);
  });

  it.each(['news.conllu', 'news.catib.conllx', 'news.ptb'])(
    'are found in %s, with a learned model',
    (name) => {
      const sentences = parseSentences(readFileSync(project(`corpora/${name}`), 'utf8'));
      const alignments = parseAlignments(readFileSync(project('corpora/news.align'), 'utf8'));
      const reorderer = new Reorderer({ model: learnDistortion(sentences, alignments) });
      const reorderings = sentences.map((sentence) => reorderer.reorder(sentence));
      const { subjects, movedInLattice } = evaluate(reorderings, alignments);
      expect(subjects).toBeGreaterThanOrEqual(10);
      expect(movedInLattice).toBeGreaterThan(0);
    },
  );
});

describe('the misses', () => {
  const tree = 'wSl/VERB [nsubj wfd/NOUN [amod kbyr/ADJ]] [obj mSr/PROPN]';
  const brief = ({ misses }) => misses.map(({ construction, move, count }) => [construction, move, count]);

  it('name the two phrases that part the words, and say whether they were moved', () => {
    expect(brief(scored(tree, linksTo(2, 1, 0, 3), 'base'))).toEqual([
      ['verb: head + subject/noun', 'missed', 2],
      ['noun: head + adjective/adjective', 'missed', 1],
    ]);
    expect(brief(scored(tree, linksTo(0, 2, 3, 1), 'force'))).toEqual([
      ['verb: head + subject/noun', 'wrong', 2],
      ['verb: subject/noun + object/name', 'missed', 2],
    ]);
  });

  it('add up to the crossings that are left', () => {
    const reorderer = new Reorderer();
    const places = fc.array(fc.nat(12), { minLength: 40, maxLength: 40 });
    fc.assert(
      fc.property(fc.oneof(dependencyTrees(), constituencyTrees()), places, (sentence, all) => {
        const links = linksTo(...all.slice(0, sentence.words.length));
        const { misses, crossings } = evaluate([reorderer.reorder(sentence)], [links], { misses: true });
        expect(misses.reduce((sum, { count }) => sum + count, 0)).toBe(crossings);
      }),
      { seed: 7, numRuns: 100 },
    );
  });

  it('are listed by the command, with the worst sentences first', async () => {
    const tree = (words) => `(S (VP (VBD wSl) (NP-SBJ ${'(NN wfd) '.repeat(words)})))\n`;
    const path = scratch({ trees: tree(1) + tree(1) + tree(2), links: '0-1 1-0\n0-0 1-1\n0-2 1-0 2-1\n' });
    const args = ['eval', path('trees'), '--align', path('links'), '--mode', 'base', '--misses'];
    expect((await tartib(args)).stdout).toMatch(/^verb: head \+ subject\/noun +missed +3 +100.0 +2 +3,1$/m);
    expect(JSON.parse((await tartib([...args, '--json'])).stdout).misses).toMatchObject([
      { head: 'verb', second: { role: 'subject', tag: 'noun' }, count: 3, sentences: [3, 1] },
    ]);
  });
});

describeShared('on news', () => {
  it.each([
    ['parsed.stanford', 'fuzzy'],
    ['gold.v1', 'fuzzy'],
    ['parsed.udpipe', 'span'],
  ])(
    'eval agrees with subjects.mjs for %s in %s mode',
    async (name, mode) => {
      const [file, links] = ['conllu', 'align'].map((ending) => shared(`data/news/${name}.${ending}`));
      const plf = (await tartib(['reorder', file, '--factors', 'index', '--jobs', '1', '--mode', mode]))
        .stdout;
      const theirs = execFileSync(process.execPath, [
        shared('tools/subjects.mjs'),
        file,
        links,
        scratch({ plf })('plf'),
      ]);
      const { stdout } = await tartib(['eval', file, '--align', links, '--mode', mode, '--json']);
      const ours = JSON.parse(stdout, (_, value) =>
        typeof value === 'number' ? Number(value.toFixed(1)) : value,
      );
      expect(ours).toMatchObject(JSON.parse(String(theirs)));
    },
    60_000,
  );
});
