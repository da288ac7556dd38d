import { evaluate, type Evaluation, type Reordering } from '../../src/index.js';
import { crossValidate } from './cross-validate.js';
import { corporaFor, PARSED_NEWS, PARSED_PUD, type NamedCorpus } from './data.js';
import { fitShipped } from './fit.js';

/** The figures of docs/evaluation.md, by their short names. */
export type Row = Readonly<Record<string, number>>;

const rowOf = (all: Evaluation): Row => ({
  right: all.right,
  inLattice: all.rightInLattice,
  long: all.long.rightInLattice,
  apart: all.apart.rightInLattice,
  marksKept: all.marksKept,
  removed: all.removed,
  frs: all.frs,
  oracle: all.oracleRemoved,
  density: all.density,
});

/** A row for each corpus, and one for the mean of each text's parsers. */
export function rowsOf(
  corpora: readonly NamedCorpus[],
  reorderings: readonly Reordering[][],
): Record<string, Row> {
  const rows = Object.fromEntries(
    corpora.map(({ name, alignments }, index) => [name, rowOf(evaluate(reorderings[index], alignments))]),
  );
  for (const [title, names] of Object.entries({ 'news, parsers': PARSED_NEWS, 'pud, parsers': PARSED_PUD })) {
    if (!names.every((name) => name in rows)) continue;
    const mean = (key: string): number =>
      names.reduce((sum, name) => sum + rows[name][key], 0) / names.length;
    rows[title] = Object.fromEntries(Object.keys(rows[names[0]]).map((key) => [key, mean(key)]));
  }
  return rows;
}

/** Fits weights as the shipped ones are fitted, and scores each sentence with those that never saw its document. */
export function crossValidatedRows(grammar: string, folder: string): Record<string, Row> {
  const corpora = corporaFor(grammar, folder);
  return rowsOf(
    corpora,
    crossValidate(corpora, (training) => ({ model: fitShipped(grammar, training) })),
  );
}
