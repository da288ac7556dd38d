import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';
import { project, scratch } from '../support/command.js';

const bundle = (contents: string) =>
  buildSync({
    stdin: { contents, resolveDir: project('') },
    bundle: true,
    write: false,
    minify: true,
    format: 'esm',
    platform: 'browser',
  }).outputFiles[0].text;

it('a bundle that imports only joinClitics carries no grammar and no library for them', () => {
  const code = bundle("export { joinClitics } from './src/index.ts'");
  expect(code).toContain('joinClitics');
  expect(code.length).toBeLessThan(20_000);
});

it('the core parses a grammar, reorders and makes a graph where eval is forbidden', () => {
  const path = scratch();
  const program = `
    import { extendGrammar, parseGrammar, parseSentences, Reorderer, toGraph } from './src/index.ts';
    const own = parseGrammar("{ version: 1, extends: ar-en-subject, amend: { matrix-subject: { node: { matches: '^w' } } } }");
    const [tree] = parseSentences('(S (VP (VBD wSl) (NP-SBJ (DTNN Alwzyr))))');
    const { order, lattice } = new Reorderer({ grammar: extendGrammar(own, { name: 'mine' }), mode: 'opt' }).reorder(tree);
    const graph = toGraph(lattice);
    console.log(order.join(' '), graph.mapEdges((key) => key).length, graph.outNeighbors(0).length);
    try { new Function(''); } catch (error) { console.log(error.name); }`;
  writeFileSync(path('page.mjs'), bundle(program));
  const output = execFileSync(process.execPath, [
    '--disallow-code-generation-from-strings',
    path('page.mjs'),
  ]);
  expect(String(output)).toBe('1 0 4 2\nEvalError\n');
});
