import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { project, scratch, tartib } from '../support/command.js';
import { itSlowly } from '../support/shared.js';

const NEWS = project('corpora/news.conllu');
const LINKS = project('corpora/news.align');
const BASE = 'version: 1\nextends: ar-en-subject\n';

it.each([
  ['eval', NEWS, '--align', LINKS, '--grammar'],
  ['spans', NEWS, '--gold', NEWS, '--grammar'],
  ['learn', 'weights', NEWS, '--align', LINKS, '--grammar'],
  ['explain', NEWS, '--grammar'],
  ['view', NEWS, '--grammar'],
  ['test'],
])('%s does not overwrite a file that its grammar extends', async (...args) => {
  const path = scratch({ 'base.yaml': BASE, 'mine.yaml': 'version: 1\nextends: ./base.yaml\n' });
  const { status, stderr } = await tartib([...args, path('mine.yaml'), '--output', path('base.yaml')]);
  expect([status, readFileSync(path('base.yaml'), 'utf8')]).toEqual([2, BASE]);
  expect(stderr).toMatch(/also an input/);
});

it('does not overwrite a word list that a grammar names', async () => {
  const path = scratch({ 'words.txt': 'qAl\n', 'mine.yaml': `${BASE}lists:\n  say: { file: words.txt }\n` });
  const args = [
    'eval',
    NEWS,
    '--align',
    LINKS,
    '--grammar',
    path('mine.yaml'),
    '--output',
    path('words.txt'),
  ];
  expect((await tartib(args)).stderr).toMatch(/also an input/);
  expect(readFileSync(path('words.txt'), 'utf8')).toBe('qAl\n');
});

itSlowly("prints a grammar's warning once, though two systems load it", async () => {
  const mine = 'version: 1\nextends: ar-en\namend:\n  adjective: { node: { unless: { label: subject } } }\n';
  const args = [
    'eval',
    NEWS,
    '--align',
    LINKS,
    '--grammar',
    scratch({ mine })('mine'),
    '--versus-mode',
    'opt',
  ];
  expect((await tartib(args)).stderr.match(/warning: .*mine:4: "subject" is a role/g)).toHaveLength(1);
});

it('warns when a learned model does not fit the input', async () => {
  const { stderr } = await tartib(['reorder', NEWS, '--model', project('test/fixtures/v1/ripper.json')]);
  expect(stderr).toMatch(/warning: .*learned from constituency trees/);
});
