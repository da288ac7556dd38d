import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { TartibError } from '../../src/common/error.js';
import { readSentences } from '../../src/node.js';
import { alignmentsFor } from '../../src/read/alignments.js';
import { parsePlf } from '../../src/read/plf.js';
import { Reorderer } from '../../src/reorder/reorderer.js';
import { createWriter, FORMATS } from '../../src/write/writer.js';
import { corpus, read } from './support.js';

const RUNS = { seed: 5, numRuns: Number(process.env.FUZZ_RUNS ?? 600) };
const PIECES = [
  ...'\t\n\r ()#_"\',;-.019\\\0\ufeff\u200fب',
  '\n\n',
  '1\t',
  '99999999999',
  '1e999',
  '(PUNC ()',
  '-NONE-',
  '\n# sent_id = x\n',
  '# global.columns = FORM HEAD\n',
  'ID\tFORM\tHEAD\tDEPREL\n',
];

/** The text with a few stretches deleted, replaced or copied from elsewhere. */
const mutationsOf = (text: string) =>
  fc
    .array(
      fc.tuple(
        fc.noBias(fc.nat(text.length)),
        fc.constantFrom(0, 0, 1, 1, 3, 40, 5000),
        fc.oneof(
          fc.constantFrom('', ...PIECES),
          fc.nat(text.length).map((at) => text.slice(at, at + 60)),
        ),
      ),
      { minLength: 1, maxLength: 4 },
    )
    .map((edits) =>
      edits.reduce(
        (mutant, [at, length, piece]) => mutant.slice(0, at) + piece + mutant.slice(at + length),
        text,
      ),
    );

/** Holds if every input gives a result or our own error, and some give each. */
async function survives(inputs, attempt) {
  const outcomes = new Set();
  const property = fc.asyncProperty(inputs, async (input) => {
    try {
      await attempt(input);
      outcomes.add('result');
    } catch (error) {
      if (!(error instanceof TartibError)) throw error;
      outcomes.add('error');
    }
  });
  await fc.assert(property, RUNS);
  expect(outcomes).toEqual(new Set(['result', 'error']));
}

const firstThree = (name, separator) => corpus(name).split(separator).slice(0, 3).join(separator);

describe('mutated input gives a result or a TartibError', () => {
  const reorderer = new Reorderer();
  const writers = FORMATS.map((format) => [format, createWriter({ format })]);

  it.each([
    ['CoNLL-U', firstThree('news.conllu', '\n\n')],
    ['CoNLL-X with spaces', firstThree('news.catib.conllx', '\n\n').replaceAll('\t', ' ')],
    ['brackets', firstThree('news.ptb', '\n')],
  ])('%s, through every writer', (_, text) =>
    survives(mutationsOf(text), (mutant) => {
      for (const sentence of read(mutant).sentences) {
        const reordering = reorderer.reorder(sentence);
        expect(reordering.order.toSorted((a, b) => a - b)).toEqual(sentence.words.map((_, word) => word));
        for (const [format, writer] of writers) {
          if (format !== 'conllu' || sentence.kind === 'dependency') writer(reordering, 0);
        }
      }
    }),
  );

  it('text', () => survives(mutationsOf('a_X b_Y\nc_X\n'), (mutant) => read(mutant, { needs: 'tags' })));

  it('PLF', () =>
    survives(mutationsOf("((('a',0.25,1),('b\\'',0.75,2),),(('b',1,2),),(('a',1,1),),)"), (mutant) => {
      const { lattice, words } = parsePlf(mutant);
      for (const { from, to, word } of lattice.edges)
        expect(from < to && to <= lattice.goal && word < words.length).toBe(true);
    }));

  it('alignments', () => {
    const { sentences } = read(corpus('news.conllu'));
    return survives(mutationsOf(corpus('news.align')), (mutant) => {
      alignmentsFor(sentences, mutant).forEach((links, index) => {
        for (const [source] of links) expect(sentences[index].words[source]).toBeDefined();
      });
    });
  });

  const text = firstThree('news.conllu', '\n\n');
  it.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['gzip', gzipSync(text)],
  ])('bytes of %s', (_, bytes) =>
    survives(mutationsOf(bytes.toString('latin1')), async (mutant) => {
      const chunks = (async function* () {
        yield Buffer.from(mutant, 'latin1');
      })();
      for await (const sentence of readSentences(chunks)) expect(sentence.origin.line).toBeGreaterThan(0);
    }),
  );
});
