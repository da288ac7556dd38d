import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readAligned } from '../../../scripts/quality/folds.js';
import { crossValidateWeights, PUD_FILES } from '../../../scripts/quality/cross-validate.js';
import { evaluate, learnWeights, Reorderer, shippedGrammar } from '../../../src/index.js';
import { describeShared, shared } from '../../support/shared.js';

const PUD = shared('data/pud');
const SLOW = 600_000;

/** A little under the figures in docs/evaluation.md: removed, frs and oracleRemoved. */
const FLOORS = {
  'ar.gold': [47.5, 72, 66],
  'ar.stanford': [38.5, 66.3, 57.5],
  'ar.udpipe': [31.5, 63, 53],
  'ar.crossval': [31, 62, 53.5],
  'en.gold': [53.5, 75.5, 72.5],
};

describeShared('quality on PUD', () => {
  it.each(['ar-en', 'en-ar'] as const)(
    'of %s does not drop under cross-validation',
    (grammar) => {
      for (const [name, { evaluation, spans }] of Object.entries(crossValidateWeights(PUD, grammar))) {
        ['removed', 'frs', 'oracleRemoved'].forEach((figure, index) => {
          expect(evaluation[figure], `${name} ${figure}`).toBeGreaterThanOrEqual(FLOORS[name][index]);
        });
        expect(evaluation.density, name).toBeLessThanOrEqual(2);
        if (name !== 'ar.crossval') continue;
        expect(spans.recall).toBeGreaterThanOrEqual(90);
        expect(spans.candidates).toBeLessThanOrEqual(4);
      }
    },
    SLOW,
  );

  it.each([
    ['ar-en', PUD_FILES['ar-en']],
    ['ar-en-subject', PUD_FILES['ar-en']],
    ['en-ar', PUD_FILES['en-ar']],
  ])(
    'the weights of %s are what "npm run weights" fits for its rules',
    (grammar, names) => {
      const corpora = names.map((name) => readAligned(join(PUD, name)));
      const fitted = learnWeights(
        corpora.map((corpus) => ({ ...corpus, gold: corpora[0].sentences })),
        { grammar },
      );
      expect(shippedGrammar(grammar).weights).toEqual(fitted);
    },
    SLOW,
  );

  it.each([
    ['ar-en', 'ar.gold'],
    ['en-ar', 'en.gold'],
  ])('%s reaches an frs of 68 in force mode', (grammar, name) => {
    const { sentences, alignments } = readAligned(join(PUD, name));
    const reorderer = new Reorderer({ grammar, mode: 'force' });
    expect(
      evaluate(
        sentences.map((sentence) => reorderer.reorder(sentence)),
        alignments,
      ).frs,
    ).toBeGreaterThanOrEqual(68);
  });
});
