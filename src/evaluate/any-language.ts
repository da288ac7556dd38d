import { isBuckwalter } from '../arabic/script.js';
import { hasArabicLetter } from '../arabic/spelling.js';
import type { Analysis } from '../scheme/analysis.js';
import { analyser } from '../scheme/detect.js';
import type { Language } from '../scheme/vocabulary.js';
import type { Tree } from '../tree/sentence.js';

const analysers: Partial<Record<Language, (tree: Tree) => Analysis>> = {};

/** For trees that come without a grammar to name their language. */
export function analyseAnyLanguage(tree: Tree): Analysis {
  const forms = tree.words.map(({ form }) => form);
  // Only CATiB writes its labels in capitals.
  const isCatib = tree.kind === 'dependency' && !tree.words.some(({ label }) => /^[a-z]/.test(label));
  const language = isCatib || forms.some(hasArabicLetter) || isBuckwalter(forms) ? 'ar' : 'en';
  return (analysers[language] ??= analyser(language))(tree);
}
