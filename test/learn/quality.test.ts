import { describe, expect, it } from 'vitest';
import { crossValidateOne } from '../../scripts/quality/cross-validate.js';
import { readAligned } from '../../scripts/quality/data.js';
import { learnDistortion } from '../../src/learn/distortion/learn.js';
import { learnPos } from '../../src/learn/pos/learn.js';
import { learnRipper } from '../../src/learn/ripper/learn.js';
import { MODEL_DENSITY } from '../../src/reorder/options.js';
import { describeShared, shared } from '../support/shared.js';

describeShared('learned models, cross-validated by document', () => {
  describe.each(['ar.gold', 'en.gold'])('on %s', { timeout: 600_000 }, (file) => {
    const figuresOf = (learn) =>
      crossValidateOne(readAligned(shared(`data/pud/${file}`)), ({ sentences, alignments }) =>
        learn ? { model: learn(sentences, alignments) } : { mode: 'base' },
      );

    it.each([
      ['POS', learnPos, 12],
      ['RIPPER', learnRipper, 18],
    ])('%s rules remove crossings and raise frs', (_, learn, gain) => {
      const source = figuresOf(undefined);
      const { frs, removed } = figuresOf(learn);
      expect(frs - source.frs).toBeGreaterThanOrEqual(gain);
      expect(removed).toBeGreaterThan(gain);
    });

    it('distortion lattices hold better orders within the density budget', () => {
      const { oracleRemoved, density } = figuresOf(learnDistortion);
      expect(oracleRemoved).toBeGreaterThan(20);
      expect(density).toBeLessThanOrEqual(MODEL_DENSITY);
    });
  });
});
