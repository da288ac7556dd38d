import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { outgoingEdges } from '../../src/lattice/lattice.js';
import { bestPaths, followPath } from '../../src/lattice/paths.js';
import { parsePlf } from '../../src/read/plf.js';
import { pathOf } from '../../src/write/nbest.js';
import { tokenizer } from '../../src/write/tokens.js';
import { scratch } from '../support/command.js';
import { describeShared, shared } from '../support/shared.js';
import {
  anyReordering,
  awkwardWords,
  flat,
  inOrder,
  reorderFile,
  SEEDED,
  swap,
  withMoves,
  write,
} from './support.js';

describe('plf', () => {
  it('writes nodes in order, with jumps', () => {
    const line = write(withMoves(flat('qr>', 'zyd', '.'), swap(0, 1, 2, 0.75)), { escape: false });
    expect([
      "((('zyd',0.75,1),('qr>',0.25,2),),(('qr>',1,2),),(('zyd',1,1),),(('.',1,1),),)\n",
      "((('qr>',0.25,1),('zyd',0.75,2),),(('zyd',1,2),),(('qr>',1,1),),(('.',1,1),),)\n",
    ]).toContain(line);
  });

  it('puts a backslash before quotes and backslashes', () => {
    expect(write(inOrder(flat("mA'", '\\')), { escape: false })).toBe(
      "((('mA\\'',1,1),),(('\\\\',1,1),),)\n",
    );
  });

  it('gives a sentence with no words a lattice that Moses reads', () => {
    expect(write(inOrder(flat()))).toBe("((('_',1,1),),)\n");
    expect(write(inOrder(flat()), { factors: ['form', 'pos'] })).toBe("((('_|_',1,1),),)\n");
  });

  it('is read back as the same lattice', () => {
    const property = fc.property(anyReordering, fc.boolean(), (reordering, escape) => {
      const tokens = tokenizer({ escape })(reordering);
      const { lattice, words } = parsePlf(write(reordering, { escape }));
      expect(lattice.goal).toBe(reordering.lattice.goal);
      expect(lattice.edges.map((edge) => ({ ...edge, word: words[edge.word] }))).toEqual(
        reordering.lattice.edges.map((edge) => ({
          ...edge,
          word: tokens[edge.word],
          probability: expect.closeTo(edge.probability, 5),
        })),
      );
    });
    fc.assert(property, SEEDED);
  });

  it('rounds probabilities within (0, 1], to a sum of 1, with the best path still the best', () => {
    const property = fc.property(anyReordering, (reordering) => {
      const { lattice, words } = parsePlf(write(reordering, { factors: ['index'] }));
      expect(lattice.edges.every(({ probability }) => probability > 0 && probability <= 1)).toBe(true);
      for (const edges of outgoingEdges(lattice).slice(0, -1)) {
        expect(edges.reduce((sum, edge) => sum + edge.probability, 0)).toBeCloseTo(1, 4);
      }
      const best = followPath(
        lattice,
        reordering.order.map((index) => words.indexOf(String(index))),
      )!;
      expect(pathOf(best).probability / bestPaths(lattice, 1)[0].probability).toBeCloseTo(1, 10);
    });
    fc.assert(property, SEEDED);
  });

  it('keeps six digits of a tiny probability', () => {
    expect(write(withMoves(flat('a', 'b'), swap(0, 1, 2, 1 - 1.23456789e-8)))).toMatch(/'a',1\.23456e-8,/);
  });
});

describeShared('plf, by the independent checker', () => {
  const check = (plf: string, factors: number) => {
    const file = scratch({ plf })('plf');
    const run = spawnSync(process.execPath, [
      shared('tools/check-plf.mjs'),
      file,
      '--factors',
      String(factors),
    ]);
    expect(String(run.stderr)).toBe('');
    return JSON.parse(String(run.stdout));
  };

  it.each([true, false])('passes with awkward words and escape: %s', (escape) => {
    const sentences = [inOrder(flat(...awkwardWords)), inOrder(flat())];
    const plf = sentences.map((sentence) => write(sentence, { escape, factors: ['form', 'lemma', 'index'] }));
    expect(check(plf.join(''), 3)).toMatchObject({ lattices: 2, faulty: 0 });
  });

  it('passes on real parses in unescaped Buckwalter', () => {
    const reorderings = reorderFile(shared('data/padt/stanford-2018.conllu'));
    const plf = reorderings.map((reordering) => write(reordering, { script: 'buckwalter', escape: false }));
    expect(check(plf.join(''), 1)).toMatchObject({ lattices: 400, faulty: 0 });
  });
});
