import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import type { Reordering } from '../../src/reorder/reordering.js';
import { SymbolTable } from '../../src/write/fst.js';
import { project, scratch } from '../support/command.js';
import { describeIf, isInstalled, describeShared, shared } from '../support/shared.js';
import { awkwardWords, flat, inOrder, reorderFile, swap, withMoves, write } from './support.js';

describe('fst', () => {
  it('writes an acceptor whose symbols are numbered by first use', () => {
    const fst = write(inOrder(flat('a', '<eps>', 'a')), { format: 'fst', escape: false });
    expect(fst).toBe('0\t1\ta\t0\n1\t2\t&lt;eps&gt;\t0\n2\t3\ta\t0\n3\n\n');
    const table = new SymbolTable();
    table.addFrom(fst);
    table.addFrom(write(inOrder(flat('7', 'a')), { format: 'fst' }));
    expect(String(table)).toBe('<eps>\t0\na\t1\n&lt;eps&gt;\t2\n7\t3\n');
  });
});

function expectSameBestPaths(reorderings: Reordering[]) {
  const fsts = reorderings.map((reordering) => write(reordering, { format: 'fst' }));
  const table = new SymbolTable();
  table.addFrom(fsts.join(''));
  const symbols = `--isymbols=${scratch({ symbols: String(table) })('symbols')}`;
  const pipeline = 'fstcompile --acceptor "$0" | fstshortestpath | fsttopsort | fstprint --acceptor "$0"';
  reorderings.forEach((reordering, index) => {
    const printed = execFileSync('sh', ['-c', pipeline, symbols], { input: fsts[index], encoding: 'utf8' });
    const arcs = printed
      .split('\n')
      .map((line) => line.split('\t'))
      .filter((arc) => arc.length > 2);
    const cost = arcs.reduce((sum, arc) => sum + Number(arc[3] ?? 0), 0);
    const [best, second] = reordering.nbest(2);
    expect(Math.exp(-cost)).toBeCloseTo(best.probability, 4);
    // OpenFst adds in single precision, so it settles a tie in its own way.
    if (second && second.probability > 0.9999 * best.probability) return;
    expect(`${arcs.map((arc) => arc[2]).join(' ')}\n`).toBe(write(reordering, { format: 'text' }));
  });
}

describeIf(isInstalled('fstcompile'), 'libfst-tools', 'fstcompile and fstshortestpath', () => {
  it('find our best path', () => {
    const awkward = withMoves(flat(...awkwardWords), swap(0, 2, 9, 0.7), swap(3, 4, 5, 0.6));
    expectSameBestPaths([...reorderFile(project('corpora/news.conllu')), awkward, inOrder(flat())]);
  });

  describeShared('on real parses', () => {
    it('find our best path', () => {
      expectSameBestPaths(reorderFile(shared('data/padt/stanford-2018.conllu')).slice(0, 40));
    });
  });
});
