import { memoize } from '../common/memoize.js';
import { listOf, type OneOrMore } from './vocabulary.js';

/** Tests a whole string, in any letter case, against patterns in which `*` and `?` are wildcards. */
export function wildcards(patterns: OneOrMore<string>): (text: string) => boolean {
  const sources = listOf(patterns).map((pattern) =>
    pattern
      .replace(/[.+^${}()|[\]\\]/g, '\\$&')
      .replace(/\*+/g, '.*')
      .replaceAll('?', '.'),
  );
  const expression = new RegExp(`^(?:${sources.join('|')})$`, 'i');
  return (text) => expression.test(text);
}

/**
 * Tests a label or tag, whole or by any of its pieces: `nsubj` fits `nsubj:pass`, `NP` and `SBJ` fit
 * `NP-SBJ-1`, and `ADJ` fits `DET+ADJ+CASE_DEF_NOM`.
 */
export function labelTest(patterns: OneOrMore<string>): (label: string) => boolean {
  const fits = wildcards(patterns);
  return memoize(
    (label) => fits(label) || label.split(/[-:+=]/).some((piece) => piece !== '' && fits(piece)),
  );
}
