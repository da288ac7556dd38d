// Whatever is pinned here has been released. Names may be added, and never removed or renamed.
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

it('keeps the exports', () =>
  expect(`${describeExports().join('\n')}\n`).toMatchFileSnapshot('../fixtures/exports.txt'));

it('keeps the commands and flags', () =>
  expect(`${describeFlags(createProgram({ io: process, status: 0 })).join('\n')}\n`).toMatchFileSnapshot(
    '../fixtures/flags.txt',
  ));
