import { bleu, countsOf, gainOver, mean } from './bleu.js';
import type { Corpus } from './corpus.js';
import type { Decoded } from './decode.js';

/** A recipe's translations of one test set, one for each run of the aligner. */
export interface Result {
  readonly recipe: string;
  readonly runs: readonly Decoded[];
}

const signed = (value: number): string => (value < 0 ? '' : '+') + value.toFixed(2);

/** A Markdown table. The first result is the baseline. */
export function report(test: Corpus, results: readonly Result[]): string {
  const counts = results.map(({ runs }) =>
    runs.map(({ translations }) => countsOf(translations, test.english)),
  );
  const rows = results.map(({ recipe, runs }, at) => {
    const scores = counts[at].map((run) => bleu(run));
    const each = runs.length > 1 ? ` (${scores.map((score) => score.toFixed(2)).join(', ')})` : '';
    const { gain, low, high } = gainOver(counts[0], counts[at]);
    const comparison = at === 0 ? ['', ''] : [signed(gain), `${signed(low)} to ${signed(high)}`];
    return [
      recipe,
      mean(scores).toFixed(2) + each,
      ...comparison,
      mean(runs.map((run) => run.seconds)).toFixed(1),
    ];
  });
  const head = ['Recipe', 'BLEU', 'Gain', '95% interval', 'Decoding, CPU s'];
  const widths = head.map((title, column) =>
    Math.max(title.length, ...rows.map((row) => row[column].length)),
  );
  const table = [head, widths.map((width) => '-'.repeat(width)), ...rows].map(
    (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |\n`,
  );
  return `${test.prefix}: ${test.english.length} sentences, none lost\n\n${table.join('')}`;
}
