import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { toBuckwalter } from '../../src/arabic/spelling.js';
import { parseSentences } from '../../src/read/sentences.js';
import { Reorderer } from '../../src/reorder/reorderer.js';
import { project } from '../support/command.js';
import { describeShared, shared } from '../support/shared.js';

const read = (file: string) => parseSentences(readFileSync(file, 'utf8'), { file });
const sample = (name: string) => read(project(`corpora/${name}`));
const warnings = (sentences, options = {}) =>
  new Reorderer(options).diagnose(sentences).map(({ reason }) => reason);
const withWords = (sentences, change) =>
  sentences.map((sentence) => ({
    ...sentence,
    words: sentence.words.map((word) => ({ ...word, ...change(word) })),
  }));

const ARABIC = ['news.conllu', 'news.catib.conllx', 'news.ptb'];
const ENGLISH = ['english.conllu', 'english.ptb'];

describe('diagnose', () => {
  it.each(ARABIC)('is silent on %s, in either script', (name) => {
    expect(warnings(sample(name))).toEqual([]);
    expect(warnings(withWords(sample(name), ({ form }) => ({ form: toBuckwalter(form) })))).toEqual([]);
  });

  it.each(ENGLISH)('tells that %s needs the other grammar', (name) => {
    expect(warnings(sample(name), { grammar: 'en-ar' })).toEqual([]);
    expect(warnings(sample(name))).toEqual([expect.stringMatching(/looks like English.*--grammar en-ar/)]);
  });

  it.each(ARABIC)('tells that %s is not English', (name) => {
    const found = warnings(sample(name), { grammar: 'en-ar' });
    expect(found).toEqual([expect.stringMatching(/looks like Arabic.*--grammar ar-en/)]);
  });

  it('notices a third language', () => {
    const found = warnings(withWords(sample('news.conllu'), () => ({ form: 'слово' })));
    expect(found).toEqual([expect.stringContaining('does not look like Arabic')]);
  });

  it('names unknown labels, with the file and line', () => {
    const relabelled = withWords(sample('news.conllu'), ({ label }) => ({
      label: label === 'nsubj' ? 'Sb' : 'Atr',
    }));
    const [warning] = new Reorderer().diagnose(relabelled);
    expect(warning.message).toMatch(/news\.conllu:1.*"Sb", "Atr"/);
  });

  it('notices a missing label column', () => {
    const found = warnings(withWords(sample('news.conllu'), () => ({ label: '' })));
    expect(found).toEqual([expect.stringContaining('"_"')]);
  });

  it.each([
    ['news.conllu', 'catib'],
    ['news.catib.conllx', 'ud'],
  ])('notices that %s is not in the scheme %s', (name, scheme) => {
    expect(warnings(sample(name), { scheme })).toEqual([expect.stringContaining('--scheme')]);
  });

  it.each([
    ['', 'the tags are missing'],
    ['Nc', 'the tags "Nc" are unknown'],
    ['X', 'every word has the tag "X"'],
  ])('notices that every tag is "%s"', (pos, message) => {
    const found = warnings(withWords(sample('news.conllu').slice(0, 1), () => ({ pos, xpos: '' })));
    expect(found).toEqual([expect.stringContaining(message)]);
  });

  it('names unknown tags and phrases in brackets', () => {
    expect(warnings(parseSentences('(S (VP (Pred nAm) (NP (Sb Alwld))))'))[0]).toContain('"Pred", "Sb"');
    expect(warnings(parseSentences('(IP (VP (VBD nAm) (DP (DTNN Alwld))))'))[0]).toContain('"IP", "DP"');
  });

  it('names a few labels of another scheme among known ones', () => {
    const stanford = withWords(sample('news.conllu'), ({ label }) => ({
      label: label === 'nmod' ? 'pobj' : label,
    }));
    expect(warnings(stanford)).toEqual([expect.stringContaining('does not know the labels "pobj"')]);
  });

  it.each([{ label: 'dep' }, { head: -1, label: 'root' }])(
    'notices trees without structure: %j',
    (change) => {
      const found = warnings(withWords(sample('news.conllu'), () => change));
      expect(found).toEqual([expect.stringContaining('no rule can match')]);
    },
  );

  it('notices that no rule matches in many sentences', () => {
    const trees = (count) => parseSentences('(S (NP-SBJ (DTNN Alwld)) (VP (VBD nAm)))\n'.repeat(count));
    expect(warnings(trees(20), { grammar: 'ar-en-subject' })[0]).toContain(
      'no rule of "ar-en-subject" matches',
    );
    expect(warnings(trees(3), { grammar: 'ar-en-subject' })).toEqual([]);
  });

  it('notices a treebank without its words', () => {
    expect(warnings(withWords(sample('news.conllu'), () => ({ form: '_' })))[0]).toContain(
      'every word is "_"',
    );
  });

  it('has nothing to say about no sentences, or in base mode', () => {
    expect(warnings([])).toEqual([]);
    expect(warnings(sample('english.conllu'), { mode: 'base' })).toEqual([]);
  });
});

describeShared('diagnose on real files', () => {
  it.each(['pud', 'padt', 'catib', 'english-trees'])('warns only of the wrong grammar in %s', (folder) => {
    const names = readdirSync(shared(`data/${folder}`)).filter((name) => /\.(conll[ux]|ptb)$/.test(name));
    expect(names).not.toEqual([]);
    for (const name of names) {
      const sentences = read(shared(`data/${folder}/${name}`));
      const [right, wrong] = /^(GUM|en\.)/.test(name) ? ['en-ar', 'ar-en'] : ['ar-en', 'en-ar'];
      // Any sentence could be a file's first, or its only one.
      for (const size of [1, 3, 20]) {
        for (let start = 0; start < Math.min(sentences.length, 300); start += size) {
          expect(
            warnings(sentences.slice(start, start + size), { grammar: right }),
            `${name} ${start}`,
          ).toEqual([]);
        }
      }
      expect(warnings(sentences.slice(0, 20), { grammar: wrong }), name).toHaveLength(1);
    }
  });
});
