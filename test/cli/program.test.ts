import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { describe, expect, it } from 'vitest';
import { createProgram } from '../../src/cli/program.js';
import { Capture, project, tartib } from '../support/command.js';

const io = { stdin: Readable.from([]), stdout: new Capture(), stderr: new Capture() };
const withSubcommands = (command, path = []) => [
  { command, path },
  ...command.commands.flatMap((inner) => withSubcommands(inner, [...path, inner.name()])),
];
const COMMANDS = withSubcommands(createProgram({ io, status: 0 }));

describe('the command line', () => {
  it('prints its version', async () => {
    const { version } = JSON.parse(readFileSync(project('package.json'), 'utf8'));
    expect(await tartib(['--version'])).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
  });

  it.each(COMMANDS.map(({ path }) => [path.join(' ')]))(
    'has an example in "tartib %s --help"',
    async (name) => {
      const { status, stdout } = await tartib([...name.split(' ').filter(Boolean), '--help']);
      expect(status).toBe(0);
      expect(stdout).toMatch(new RegExp(`Examples?:\\n[^]*tartib ${name}`));
    },
  );

  it('has every command and flag in its manual', () => {
    const manual = readFileSync(project('docs/command-line.md'), 'utf8');
    const names = COMMANDS.flatMap(({ command }) => [
      command.name(),
      ...command.options.map(({ long }) => long),
    ]);
    expect(names.filter((name) => !new RegExp(`[\` ]${name}[\` ]`).test(manual))).toEqual([]);
  });

  it.each([
    [[], 'Usage: tartib'],
    [['reordr'], 'Did you mean reorder?'],
    [['reorder', '--formt', 'text'], 'Did you mean --format?'],
    [['reorder', '--mode', 'all'], 'base, force, opt, span, fuzzy'],
    [['reorder', '--grammar', 'ar-eng'], 'did you mean "ar-en"?'],
    [['reorder', '--factors', 'form,tag'], 'unknown factor "tag"'],
    [['reorder', '--density', '0.5'], 'a number, 1 or more'],
    [['reorder', '--density', 'high'], 'a number, 1 or more'],
    [['reorder', '--max-jump', '-1'], 'a whole number, 0 or more'],
    [['reorder', '--jobs', '0'], 'a whole number, 1 or more'],
    [['reorder', '--symbols', 'words.txt'], '--symbols goes with --format fst'],
    [['reorder', '--format', 'fst', '--symbols', 'a', '--output', './a'], 'a file of its own'],
    [['reorder', '--output', ''], 'is empty'],
    [['reorder', '-', '-'], 'only one input can come from standard input'],
  ])('exits 2 for %j', async (args, message) => {
    expect(await tartib(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  });

  it.each([
    [
      ['reorder', project('corpora/news.conllu'), 'none.conllu'],
      'none.conllu: cannot read: no such file or folder',
    ],
    [['reorder', '--grammar', 'none.yaml'], 'none.yaml: cannot read: no such file or folder'],
    [['reorder', '--model', 'none.json'], 'none.json: cannot read: no such file or folder'],
    [['reorder', '--output', 'none/out.plf'], 'none/out.plf: cannot write: no such file or folder'],
  ])('exits 1 with one line, before any work, for %j', async (args, message) => {
    expect(await tartib(args)).toEqual({ status: 1, stdout: '', stderr: `tartib: ${message}\n` });
  });
});
