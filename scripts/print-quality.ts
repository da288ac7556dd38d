// Prints the cross-validated figures of docs/evaluation.md. Usage: npm run cross-validate -- PUD_FOLDER
import { figureTable } from '../src/common/table.js';
import { crossValidateWeights } from './pud-quality.js';

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('Usage: npm run cross-validate -- PUD_FOLDER');
  process.exit(2);
}

const qualities = { ...crossValidateWeights(folder, 'ar-en'), ...crossValidateWeights(folder, 'en-ar') };
const rows = Object.entries(qualities).map(([name, { evaluation, spans }]) => [
  name,
  ...[evaluation.removed, evaluation.frs, evaluation.oracleRemoved].map((figure) => figure.toFixed(1)),
  evaluation.density.toFixed(2),
  ...(name.startsWith('ar') ? [spans.recall.toFixed(1), spans.candidates.toFixed(2)] : []),
]);
process.stdout.write(
  figureTable([['', 'removed', 'frs', 'oracleRemoved', 'density', 'recall', 'candidates'], ...rows]),
);
