import { TartibError } from '../common/error.js';
import type { Move } from '../moves/move.js';
import type { Reordering } from '../reorder/reordering.js';

function insertsOrDeletes({ start, end, pieces }: Move): boolean {
  let kept = 0;
  for (const piece of pieces) {
    if (piece.start >= end) return true;
    kept += piece.end - piece.start;
  }
  return kept !== end - start;
}

/** Refuses a sentence in which words come or go, for output that names words by their place in the source. */
export function requirePermutations({ sentence, moves }: Reordering, output: string): void {
  const edit = moves.all.find(insertsOrDeletes);
  if (!edit) return;
  const rules = [...new Set(edit.matches.map(({ rule }) => `"${rule}"`))].join(' with ');
  throw new TartibError(
    `rule ${rules} inserts or deletes words, which ${output} cannot show; ` +
      'write the words themselves (formats text, plf, tree or json), or switch the rule off',
    sentence.origin,
  );
}
