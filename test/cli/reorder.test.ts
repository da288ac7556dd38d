import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { MAX_DEPTH, MAX_WORDS } from '../../src/read/limits.js';
import { MODES } from '../../src/match/mode.js';
import { Reordering } from '../../src/reorder/reordering.js';
import { FORMATS } from '../../src/write/writer.js';
import { chainOf, corpus, read, rows } from '../read/support.js';
import { project, scratch, tartib } from '../support/command.js';
import { describeShared, itSlowly, shared } from '../support/shared.js';

const NEWS = project('corpora/news.conllu');
const VERB_FIRST = '1\tأكل\t_\tVERB\t_\t_\t0\troot\t_\t_\n2\tآدم\t_\tPROPN\t_\t_\t1\tnsubj\t_\t_\n\n';
const reorder = (options: string, stdin = VERB_FIRST) =>
  tartib(['reorder', '--grammar', 'ar-en-subject', ...options.split(' ')], stdin);

describe('tartib reorder', () => {
  it.each([
    ['--mode opt', "((('أكل',0.5,1),('آدم',0.5,2),),(('آدم',1,2),),(('أكل',1,1),),)"],
    ['--mode base --format text', 'أكل آدم'],
    ['--mode force --format order', '1 0'],
    ['--mode force --format text --factors pos,index', 'PROPN|1 VERB|0'],
    ['--mode force --format text --normalize', 'ادم اكل'],
    ['--mode force --format text --script buckwalter', '&#124;dm &gt;kl'],
    ['--mode force --format text --script buckwalter --no-escape', expect.stringMatching(/dm >kl$/)],
    ['--mode force --format order --scheme catib', '0 1'],
  ])('%s', async (options, line) => {
    const { status, stdout } = await reorder(options);
    expect([status, ...stdout.split('\n')]).toEqual([0, line, '']);
  });

  it('numbers sentences on through several files', async () => {
    const path = scratch({ a: VERB_FIRST, b: gzipSync(VERB_FIRST) });
    const { stdout } = await reorder(`${path('a')} - ${path('b')} --format nbest --nbest 1`);
    expect(stdout.match(/^\d+/gm)).toEqual(['0', '1', '2']);
  });

  it('writes the symbols of its fst output', async () => {
    const path = scratch();
    await reorder(`--mode base --format fst --symbols ${path('symbols')}`);
    expect(readFileSync(path('symbols'), 'utf8')).toBe('<eps>\t0\nأكل\t1\nآدم\t2\n');
  });

  it('finds the files that a grammar names, beside that grammar', async () => {
    const path = scratch({
      'base.yaml': readFileSync(project('grammars/ar-en-subject.yaml')),
      'ar-en-subject.weights.json': readFileSync(project('grammars/ar-en-subject.weights.json')),
      'mine.yaml': Buffer.from('\ufeffversion: 1\r\nname: mine\r\nextends: ./base.yaml\r\n', 'utf16le'),
    });
    const args = ['reorder', '--grammar', path('mine.yaml'), '--mode', 'force', '--format', 'order'];
    expect((await tartib(args, VERB_FIRST)).stdout).toBe('1 0\n');
    expect((await tartib([...args, '--output', path('base.yaml')], VERB_FIRST)).status).toBe(2);
  });

  it('takes plain text with a model that needs no more, but not with a grammar too', async () => {
    const path = scratch();
    await tartib([
      'learn',
      'distortion',
      NEWS,
      '--align',
      project('corpora/news.align'),
      '--output',
      path('model'),
    ]);
    const args = ['reorder', '--model', path('model'), '--format', 'order'];
    expect((await tartib(args, 'a b\n\nc\n')).stdout).toMatch(/^\d \d\n\n0\n$/);
    expect(await tartib([...args, '--grammar', 'ar-en'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('takes the place of --grammar'),
    });
  });

  it.each(['--format order', '--format conllu', '--factors form,index'])(
    'refuses %s for a grammar that edits words',
    async (options) => {
      const result = await tartib([
        'reorder',
        project('corpora/english.ptb'),
        '--grammar',
        'en-ar-badr',
        ...options.split(' '),
      ]);
      expect(result).toEqual({
        status: 2,
        stdout: '',
        stderr: expect.stringContaining('inserts or deletes words'),
      });
    },
  );

  it.each(['text', 'order', 'conllu', 'tree'])('builds no lattice for --format %s', async (format) => {
    const spies = ['lattice', 'limitedBy'].map((name) => vi.spyOn(Reordering.prototype, name, 'get'));
    onTestFinished(() => void vi.restoreAllMocks());
    expect((await reorder(`--format ${format}`)).status).toBe(0);
    for (const spy of spies) expect(spy).not.toHaveBeenCalled();
  });

  itSlowly.each(FORMATS)('takes sentences at the limits with --format %s', async (format) => {
    const deep = `${'(NP (NN كتاب) '.repeat(MAX_DEPTH - 1)}${')'.repeat(MAX_DEPTH - 1)}`;
    const long = chainOf(MAX_WORDS).replaceAll('dep', 'nmod');
    for (const input of format === 'conllu' ? [long] : [long, deep]) {
      expect(await tartib(['reorder', '--format', format], input)).toMatchObject({ status: 0 });
    }
  });
});

describe('what tartib reorder says', () => {
  const damaged = `${VERB_FIRST}${rows('1 ب 2', '2 ت 1')}\n# sent_id = 3\n\n${VERB_FIRST}`;

  it('keeps a line for a broken or empty sentence, warns and sums up', async () => {
    expect(await reorder('--mode force --format order', damaged)).toEqual({
      status: 0,
      stdout: '1 0\n0 1\n\n1 0\n',
      stderr:
        'tartib: warning: <stdin>:4: the heads form a cycle (1 → 2 → 1); the sentence keeps its order\n' +
        'tartib: 4 sentences, 2 reordered, 1 warning\n',
    });
  });

  it('stops at a broken tree under --strict', async () => {
    expect(await reorder('--mode force --format order --strict', damaged)).toEqual({
      status: 1,
      stdout: '1 0\n',
      stderr: 'tartib: <stdin>:4: the heads form a cycle (1 → 2 → 1)\n',
    });
  });

  it('keeps only warnings under --quiet', async () => {
    expect((await reorder('--quiet')).stderr).toBe('');
    expect((await reorder('--quiet', damaged)).stderr).toMatch(/^tartib: warning: .*\n$/);
  });

  it('shows the first hundred warnings and counts them all', async () => {
    const { stderr } = await reorder(
      '--format order',
      VERB_FIRST.repeat(50) + `${rows('1 ب 1')}\n`.repeat(150),
    );
    expect(stderr.match(/cycle/g)).toHaveLength(100);
    expect(stderr).toMatch(/further warnings are not shown\n.*150 warnings\n$/);
  });

  it('reports density, and the sentences that the jump limit touched', async () => {
    expect((await reorder('--mode opt')).stderr).toBe(
      'tartib: 1 sentence, 1 reordered, 2.00 edges a word, 0 warnings\n',
    );
    const densityOf = async (options) =>
      Number(/([\d.]+) edges/.exec((await reorder(options, corpus('news.conllu'))).stderr)[1]);
    expect(await densityOf('--mode span --density 1.5')).toBeLessThan(await densityOf('--mode span'));
    expect((await reorder('--mode opt --max-jump 1')).stderr).toContain(
      '1 sentence lost paths to the jump limit (--max-jump 1)',
    );
  });

  itSlowly('warns once for each file that does not fit the grammar', async () => {
    const path = scratch({ long: `${corpus('english.conllu')}\n`.repeat(20) });
    const { stderr } = await tartib([
      'reorder',
      path('long'),
      NEWS,
      project('corpora/english.conllu'),
      '--quiet',
    ]);
    expect(stderr.trimEnd().split('\n')).toEqual([
      expect.stringContaining(path('long')),
      expect.stringContaining('english.conllu'),
    ]);
  });
});

describeShared('tartib reorder on real files', () => {
  it.each(MODES)('writes a line a sentence in %s mode', async (mode) => {
    const files = ['catib', 'conllu-valid', 'padt'].flatMap((folder) =>
      readdirSync(shared(`data/${folder}`)).map((name) => shared(`data/${folder}/${name}`)),
    );
    const { status, stdout } = await tartib(['reorder', ...files, '--mode', mode]);
    expect(status).toBe(0);
    expect(stdout.match(/^\(\(\(.*\n/gm)).toHaveLength(
      files.flatMap((file) => read(readFileSync(file, 'utf8')).sentences).length,
    );
  });
});
