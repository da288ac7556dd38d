import { describe, expect, it } from 'vitest';
import { createFinder } from '../../../src/author/find/find.js';
import { project, scratch, tartib } from '../../support/command.js';
import { conllu, flat, parseOne } from '../../write/support.js';
import { TREES } from '../support.js';

const find = (where: string, input: string, ...flags: string[]) =>
  tartib(['find', '--where', where, ...flags], input);

describe('createFinder', () => {
  const tree = parseOne('(S (VP (VBD wSl) (NP-SBJ (DTNN Alwzyr) (DTJJ Aljdyd))))');

  it('takes a condition as an object or in YAML', () => {
    const expected = [
      {
        start: 1,
        end: 3,
        head: 1,
        role: 'subject',
        tag: 'noun',
        label: 'NP-SBJ',
        form: 'Alwzyr',
        lemma: 'Alwzyr',
      },
    ];
    expect(createFinder({ role: 'subject' })(tree)).toEqual(expected);
    expect(createFinder('has: { form: الجديد }')(tree)).toEqual(expected);
  });

  it('refuses what is no condition, and what has no tree', () => {
    expect(() => createFinder({ rol: 'subject' } as never)).toThrow(/"rol".*"role"/);
    expect(() => createFinder(undefined as never)).toThrow(/where/);
    expect(() => createFinder({ tag: 'noun' })(flat('a'))).toThrow('no tree to search');
  });
});

describe('tartib find', () => {
  it('prints a line for each phrase, and counts a failed parse as a sentence', async () => {
    const { status, stdout, stderr } = await find('{ tag: noun, has: { role: adjective } }', TREES);
    expect([status, stdout]).toEqual([
      0,
      '1\tAlwzyr\t[Alwzyr Aljdyd]\n4\tAlmdynA\twSl Alwfd [AlmdynA AlkbrY]\n',
    ]);
    expect(stderr).toContain('2 phrases in 2 of 4 sentences');
  });

  it('cuts the context short', async () => {
    const words = [...'123456'].map((digit) => `(CD ${digit})`).join(' ');
    expect((await find('tag: verb', `(S ${words} (VP (VBD wSl)))`)).stdout).toBe(
      '1\twSl\t[1 2 3 4 5 6 wSl]\n',
    );
    expect((await find('form: wSl', `(S (VP (VBD qAl)) ${words} (S (VBD wSl)) ${words})`)).stdout).toBe(
      '1\twSl\t... 3 4 5 6 [wSl] 1 2 3 4 ...\n',
    );
  });

  it('finds the same possessives in every scheme', async () => {
    const [ud, ...others] = await Promise.all(
      ['news.conllu', 'news.catib.conllx', 'news.ptb'].map(async (file) =>
        (await tartib(['find', project(`corpora/${file}`), '--where', 'role: possessive'])).stdout.replaceAll(
          '+',
          '',
        ),
      ),
    );
    expect(ud).not.toBe('');
    expect(others).toEqual([ud, ud]);
  });

  it.each([
    ['role', '3  root\n2  adjective\n1  subject\n1  object\n'],
    ['tag', '4  noun\n2  adjective\n1  verb\n'],
  ])('counts by %s', async (what, table) => {
    expect((await find('{ length: { min: 1 } }', TREES, '--count-by', what)).stdout).toBe(table);
  });

  it('counts the spellings of one word together', async () => {
    const input = conllu(
      '1 أَمن أمن NOUN _ _ 0 root _ _\n2 امن _ NOUN _ _ 1 nmod _ _\n3 الأمن أمن NOUN _ _ 2 nmod _ _',
    );
    expect((await find('tag: noun', input, '--count-by', 'form')).stdout).toBe('2  أَمن\n1  الأمن\n');
    expect((await find('tag: noun', input, '--count-by', 'lemma')).stdout).toBe('3  أمن\n');
  });

  it("uses a grammar's word lists", async () => {
    const grammar = scratch({ 'g.yaml': 'version: 1\nextends: ar-en\nlists: { groups: [الوفد] }\n' })(
      'g.yaml',
    );
    expect((await find('list: groups', TREES, '--grammar', grammar, '--count-by', 'form')).stdout).toBe(
      '1  Alwfd\n',
    );
  });

  it.each([
    ['role: subjct', /"subject"/],
    ['list: nonesuch', /nonesuch/],
    ['{ role: ', /./],
  ])('refuses the condition %s as wrong usage', async (where, message) => {
    expect(await find(where, TREES)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});
