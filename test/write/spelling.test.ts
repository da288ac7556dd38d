import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FACTORS } from '../../src/write/writer.js';
import { tartib } from '../support/command.js';
import { awkwardWords, flat, inOrder, SEEDED, write } from './support.js';

/** The words of a lattice as Moses reads them: a backslash stands for the character after it. */
const wordsOfLattice = (plf: string) =>
  [...plf.matchAll(/\('((?:[^'\\]|\\.)*)',/gs)].map(([, word]) => word.replace(/\\(.)/gs, '$1'));

const anyText = fc.oneof(
  fc.constantFrom(...awkwardWords, 'آلاف', 'القُرْآنُ', 'ماء', 'إلى', '|lAf', "mA'", '<lY', 'Alqr|n', 'm&tmr'),
  fc.string({ unit: 'binary', maxLength: 4 }),
);
const anyWord = fc.record({
  form: anyText,
  lemma: anyText,
  pos: anyText,
  xpos: fc.constant(''),
  feats: fc.constant(''),
});
const anyFlags = fc.record(
  {
    escape: fc.boolean(),
    normalize: fc.boolean(),
    script: fc.constantFrom('arabic', 'buckwalter'),
    factors: fc.shuffledSubarray([...FACTORS], { minLength: 1 }),
  },
  { requiredKeys: [] },
);

describe('a word', () => {
  it('has one spelling in text and in plf, under every mix of flags', () => {
    const property = fc.property(fc.array(anyWord, { minLength: 1 }), anyFlags, (words, flags) => {
      const reordering = inOrder({ ...flat(), words });
      const text = write(reordering, { ...flags, format: 'text' });
      expect(wordsOfLattice(write(reordering, { ...flags, format: 'plf' }))).toEqual(
        text.slice(0, -1).split(' '),
      );
    });
    fc.assert(property, { ...SEEDED, numRuns: 300 });
  });

  it("keeps Buckwalter's bar from Moses in unescaped text too", async () => {
    const tree = '1\tآلاف\t_\tNOUN\t_\t_\t0\troot\t_\t_\n\n';
    const flags = ['reorder', '--script', 'buckwalter', '--no-escape', '--format'];
    expect((await tartib([...flags, 'text'], tree)).stdout).toBe('&#124;lAf\n');
    expect((await tartib([...flags, 'plf'], tree)).stdout).toBe("((('&#124;lAf',1,1),),)\n");
  });
});
