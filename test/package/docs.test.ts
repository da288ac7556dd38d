import type { Command } from 'commander';
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { createProgram } from '../../src/cli/program.js';
import { BIN, project, scratch } from '../support/command.js';
import { describeIf, isInstalled } from '../support/shared.js';

const PAGES = [
  'README.md',
  'corpora/README.md',
  ...readdirSync(project('docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const OUTSIDE_TOOLS = ['parallel', 'fstcompile', 'dot'];

const read = (page) => readFileSync(project(page), 'utf8');

const blocksOf = (page) =>
  [...read(page).matchAll(/^```(\w+)(?: file=(\S+))?\n(.*?)^```$/gms)].map(([, language, file, code]) => ({
    language,
    file,
    code,
  }));

/** A user's folder, with the package installed and the command on the path. */
function userFolder() {
  const path = scratch();
  cpSync(project('corpora'), path('corpora'), { recursive: true });
  mkdirSync(path('node_modules/.bin'), { recursive: true });
  symlinkSync(project(''), path('node_modules/tartib'));
  symlinkSync(BIN, path('node_modules/.bin/tartib'));
  for (const name of ['fast-check', 'vitest', 'graphology-dag'])
    symlinkSync(project(`node_modules/${name}`), path(`node_modules/${name}`));
  const env = { ...process.env, PATH: path('node_modules/.bin') + delimiter + process.env.PATH };
  const run = (command, ...args) =>
    execFileSync(command, args, { cwd: path(), env, encoding: 'utf8', stdio: 'pipe' });
  return { path, run };
}

/** Runs a page's `sh` and `js` blocks in turn. A `text` block after one is what it must print. */
function runExamples(page) {
  const { path, run } = userFolder();
  const blocks = blocksOf(page);
  blocks.forEach(({ language, file, code }, index) => {
    if (file) writeFileSync(path(file), code);
    if (file?.endsWith('.test.ts')) {
      expect(run(process.execPath, project('node_modules/vitest/vitest.mjs'), 'run', file)).toMatch(/passed/);
    }
    if (file || (language !== 'sh' && language !== 'js')) return;
    const output =
      language === 'sh' ? run('bash', '-ec', code) : run(process.execPath, '--input-type=module', '-e', code);
    const next = blocks[index + 1];
    if (next?.language === 'text') expect(output.trimEnd(), code).toBe(next.code.trimEnd());
  });
}

for (const page of PAGES) {
  const examples = blocksOf(page).filter(({ language }) => language === 'sh' || language === 'js');
  if (examples.length === 0) continue;
  const tools = OUTSIDE_TOOLS.filter((tool) =>
    examples.some(({ code }) => new RegExp(`(^|\\| *)${tool} `, 'm').test(code)),
  );
  describeIf(tools.every(isInstalled), tools.join(' and '), page, () => {
    it('has examples that run, and print what it says', () => runExamples(page));
  });
}

describe.each(PAGES)('the links in %s', (page) => {
  it('lead somewhere', () => {
    const anchorsIn = (file) =>
      [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w\- ]/g, '')
          .replaceAll(' ', '-'),
      );
    const prose = read(page)
      .replace(/^```.*?^```$/gms, '')
      .replace(/`[^`\n]*`/g, '');
    const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].filter(
      ([, target, anchor]) => {
        const file = target ? join(dirname(page), target) : page;
        return !existsSync(project(file)) || (anchor && !anchorsIn(file).includes(anchor));
      },
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

describe('the manual', () => {
  const missingFrom = (text, names) => names.filter((name) => !new RegExp(`${name}(?![\\w-])`).test(text));

  it('names every command and flag', () => {
    const namesOf = (command: Command) => [
      ...command.options.map(({ long }) => long),
      ...command.commands.flatMap((inner) => [`\`${inner.name()}\``, ...namesOf(inner)]),
    ];
    const names = namesOf(createProgram({ io: process, status: 0 }));
    expect(missingFrom(read('docs/command-line.md'), names)).toEqual([]);
  });

  it('names every exported function', () => {
    const names = read('test/fixtures/v2/exports.txt').match(/^\w+(?=\()/gm);
    expect(missingFrom(read('docs/library.md') + read('docs/rules.md'), names)).toEqual([]);
  });

  it('has a link to every page in the README', () => {
    const pages = PAGES.filter((page) => page.startsWith('docs/'));
    expect(missingFrom(read('README.md'), pages)).toEqual([]);
  });
});
