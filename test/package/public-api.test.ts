// Whatever is pinned here has been released. Names may be added, and never removed or renamed.
import { readFileSync } from 'node:fs';
import type { Command } from 'commander';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { createProgram } from '../../src/cli/program.js';
import { project } from '../support/command.js';

const ENTRY_POINTS = ['index', 'node', 'testing'];

/** Each export of the built package, types included, with the members of its classes and interfaces. */
function describeExports() {
  const files = ENTRY_POINTS.map((name) => project(`dist/${name}.d.ts`));
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023 });
  const checker = program.getTypeChecker();
  const describeOne = (exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) {
      const members = checker
        .getDeclaredTypeOfSymbol(symbol)
        .getProperties()
        .map(({ name }) => name);
      return `${exported.name} { ${members
        .filter((name) => !name.startsWith('#'))
        .sort()
        .join(' ')} }`;
    }
    const [signature] = checker.getTypeOfSymbol(symbol).getCallSignatures();
    return signature ? `${exported.name}(${signature.parameters.length})` : exported.name;
  };
  return files.flatMap((file, index) => [
    `# ${ENTRY_POINTS[index]}`,
    ...checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!)
      .map(describeOne)
      .sort(),
  ]);
}

const describeFlags = (command: Command, path = 'tartib') => [
  ...command.options.map(
    ({ flags, argChoices }) => `${path} ${flags}${argChoices ? ` ${argChoices.join('|')}` : ''}`,
  ),
  ...command.commands.flatMap((inner) => describeFlags(inner, `${path} ${inner.name()}`)),
];

const asText = (lines) => `${lines.join('\n')}\n`;
const flags = () => describeFlags(createProgram({ io: process, status: 0 }));
const released = (name) =>
  readFileSync(project(`test/fixtures/${name}`), 'utf8')
    .trim()
    .split('\n');

/** One string for an export, and one for each of its members. */
const namesIn = (lines) =>
  lines.flatMap((line) => {
    const [name, ...members] = line.match(/[A-Za-z]\w*/g);
    return [name, ...members.map((member) => `${name}.${member}`)];
  });

it('adds exports only on purpose, and keeps those of the first release', async () => {
  const exports = describeExports();
  expect(namesIn(exports)).toEqual(expect.arrayContaining(namesIn(released('exports.txt'))));
  await expect(asText(exports)).toMatchFileSnapshot('../fixtures/v2/exports.txt');
});

it('adds commands and flags only on purpose, and keeps those of the first release', async () => {
  expect(flags()).toEqual(expect.arrayContaining(released('flags.txt')));
  await expect(asText(flags())).toMatchFileSnapshot('../fixtures/v2/flags.txt');
});
