import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { project, scratch } from '../support/command.js';
import { describeIf } from '../support/shared.js';

const SLOW = 900_000;
const PROGRAM = `
import { parseSentences, Reorderer, type Reordering } from 'tartib';
import { loadGrammar } from 'tartib/node';

const grammar = await loadGrammar('node_modules/tartib/grammars/ar-en.yaml');
const [sentence] = parseSentences('(S (VP (VBD wSl) (NP-SBJ (DTNN Alwzyr))))');
const results: Reordering[] = [new Reorderer(), new Reorderer({ grammar })].map((one) => one.reorder(sentence));
// @ts-expect-error The types are really there.
void (() => new Reorderer({ mode: 'sideways' }));
console.log(results.map(({ order }) => order.join(' ')).join());
`;

const run = async (cwd, command, ...args) => (await promisify(execFile)(command, args, { cwd })).stdout;

/** A repository of the working tree's tracked files, with nothing installed or built. */
async function freshClone(folder) {
  for (const file of (await run(project(''), 'git', 'ls-files')).trim().split('\n')) {
    if (existsSync(project(file))) cpSync(project(file), `${folder}/${file}`);
  }
  await run(folder, 'git', 'init', '--quiet');
  await run(folder, 'git', 'add', '.');
  await run(
    folder,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '--quiet',
    '-m',
    'Copy',
  );
}

async function installAndUse(folder, source) {
  mkdirSync(folder);
  writeFileSync(`${folder}/package.json`, '{ "type": "module" }');
  writeFileSync(`${folder}/use.ts`, PROGRAM);
  await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', source);
  expect(existsSync(`${folder}/node_modules/fast-check`)).toBe(false);
  const lattices = await run(
    folder,
    'node_modules/.bin/tartib',
    'reorder',
    '--jobs',
    '2',
    'node_modules/tartib/corpora/news.conllu',
  );
  expect(lattices.match(/^\(\(\(/gm)).toHaveLength(12);
  await run(
    folder,
    project('node_modules/.bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2023',
    'use.ts',
  );
  expect(await run(folder, process.execPath, 'use.js')).toBe('1 0,1 0\n');
}

describeIf(false, 'the npm registry, and runs with CI=true', 'installing', () => {
  it(
    "works from a clone by the README's command, and from its tarball",
    async () => {
      const path = scratch();
      await freshClone(path('clone'));
      const [command] = /^npm ci && .*/m.exec(readFileSync(project('README.md'), 'utf8'))!;
      expect((await run(path('clone'), 'bash', '-c', command)).match(/^\(\(\(/gm)).toHaveLength(12);
      const tarball = (await run(path('clone'), 'npm', 'pack', '--silent')).trim().split('\n').at(-1);
      await installAndUse(path('user'), path(`clone/${tarball}`));
    },
    SLOW,
  );

  it(
    'works from a git URL',
    async () => {
      const path = scratch();
      await freshClone(path('clone'));
      await installAndUse(path('user'), `git+${pathToFileURL(path('clone'))}`);
    },
    SLOW,
  );
});
