// Prints the figures of docs/evaluation.md. Usage: npm run cross-validate -- DATA_FOLDER
import { figureTable } from '../../src/common/table.js';
import { Reorderer, type ReordererOptions } from '../../src/index.js';
import { corporaFor } from './data.js';
import { crossValidatedRows, rowsOf, type Row } from './figures.js';

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('Usage: npm run cross-validate -- DATA_FOLDER');
  process.exit(2);
}

function print(title: string, rows: Record<string, Row>): void {
  const keys = Object.keys(Object.values(rows)[0]);
  const cells = (row: Row): string[] => keys.map((key) => row[key].toFixed(key === 'density' ? 2 : 1));
  console.log(
    figureTable([[title, ...keys], ...Object.entries(rows).map(([name, row]) => [name, ...cells(row)])]),
  );
}

function withoutWeights(options: ReordererOptions & { grammar: string }): Record<string, Row> {
  const [corpora, reorderer] = [corporaFor(options.grammar, folder), new Reorderer(options)];
  return rowsOf(
    corpora,
    corpora.map(({ sentences }) => sentences.map((sentence) => reorderer.reorder(sentence))),
  );
}

print("The paper's method", withoutWeights({ grammar: 'ar-en-subject', mode: 'span' }));
for (const grammar of ['ar-en', 'en-ar']) {
  print(`${grammar}, force`, withoutWeights({ grammar, mode: 'force' }));
  print(`${grammar}, default`, crossValidatedRows(grammar, folder));
}
