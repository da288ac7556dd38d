import { renameSync, rmSync, writeFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { expect, it, vi } from 'vitest';
import { runCommandLine } from '../../../src/cli/program.js';
import { changed } from '../../grammar/support.js';
import { Capture, scratch, tartib } from '../../support/command.js';
import { itSlowly } from '../../support/shared.js';

const WEIGHTS = JSON.stringify({
  format: 'tartib-model',
  version: 1,
  kind: 'weights',
  grammar: 'g',
  edges: {},
  rules: {},
});

itSlowly(
  'runs again on each save of a grammar, its base, a list or its weights, and outlives mistakes',
  async () => {
    const base = changed('tag: verb }', 'list: verbs }').replace(
      'rules:',
      'lists: { verbs: { file: verbs.txt } }\nrules:',
    );
    const own = 'version: 1\nextends: base.yaml\n';
    const path = scratch({ 'g.yaml': own, 'base.yaml': base, 'verbs.txt': 'wSl\n' });
    const io = { stdin: Readable.from([]), stdout: new Capture(), stderr: new Capture() };
    const running = runCommandLine(['test', '--watch', path('g.yaml')], io);
    const runs = () => io.stderr.text.split('tartib: watching').length;
    const after = async (edit) => {
      const [count, out, err] = [runs(), io.stdout.text.length, io.stderr.text.length];
      edit();
      await vi.waitUntil(() => runs() > count, { timeout: 60_000 });
      return io.stdout.text.slice(out) + io.stderr.text.slice(err);
    };
    const byRename = (name, text) => () => {
      writeFileSync(path('draft'), text);
      renameSync(path('draft'), path(name));
    };

    try {
      expect(await after(() => {})).toContain('g: 2 examples passed');
      expect(await after(byRename('verbs.txt', 'qAl\n'))).toContain('1 inherited example changed');
      expect(await after(byRename('verbs.txt', 'wSl\n'))).toContain('g: 2 examples passed');
      expect(await after(() => writeFileSync(path('base.yaml'), base.replace('role:', 'rol:')))).toContain(
        '"role"?',
      );
      expect(await after(() => rmSync(path('base.yaml')))).toContain('g.yaml:2');
      expect(await after(byRename('base.yaml', base))).toContain('g: 2 examples passed');
      expect(await after(byRename('g.yaml', `${own}weights: w.json`))).toContain('g.yaml:3');
      expect(await after(byRename('w.json', WEIGHTS))).toContain('g: 2 examples passed');
    } finally {
      io.stdout.destroy();
    }
    expect(await running).toBe(0);
  },
);

it('needs a file to watch', async () => {
  expect(await tartib(['test', '--watch'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('a grammar file'),
  });
});
