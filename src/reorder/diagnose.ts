import { TartibError } from '../common/error.js';
import type { Grammar } from '../grammar/grammar.js';
import { guessLanguage, LANGUAGE_NAMES } from '../scheme/language.js';
import { lackOfStructure, unknownLabels, unknownTags } from '../scheme/misfit.js';
import { isSound, type Sentence, type Tree } from '../tree/sentence.js';
import type { GrammarProposer } from '../moves/grammar-proposer.js';

/** In so many sentences, a grammar that fits the input has a match. */
const ENOUGH_FOR_A_MATCH = 20;

/** Warnings about input on which a grammar would silently do next to nothing, or put lines out of step. */
export function diagnose(sample: readonly Sentence[], proposer: GrammarProposer): TartibError[] {
  const trees = sample.filter(isSound);
  if (trees.length === 0) return [];
  const analyses = trees.map((tree) => proposer.analyse(tree));
  const misfit =
    missingWords(trees) ??
    wrongLanguage(trees, proposer.grammar) ??
    unknownLabels(analyses) ??
    unknownTags(analyses) ??
    lackOfStructure(analyses) ??
    lackOfMatches(trees, proposer);
  return [...(misfit ? [new TartibError(misfit, trees[0].origin)] : []), ...rivalParses(trees)];
}

/** Some treebanks are published without their text. */
function missingWords(trees: readonly Tree[]): string | undefined {
  const isMasked = ({ words }: Tree): boolean => words.every(({ form }) => form === '_' || form === '[WORD]');
  return trees.every(isMasked) && trees.some(({ words }) => words.length > 1)
    ? `every word is "${trees[0].words[0].form}"; merge the treebank with its text first`
    : undefined;
}

function wrongLanguage(trees: readonly Tree[], { name, language }: Grammar): string | undefined {
  const own = LANGUAGE_NAMES.get(language);
  const found = guessLanguage(trees.flatMap(({ words }) => words.map(({ form }) => form)));
  if (own === undefined || found === undefined || found === language) return undefined;
  const wanted = `the grammar "${name}" is for ${own}`;
  if (found === 'other') return `the text does not look like ${own}, and ${wanted}`;
  return `the text looks like ${LANGUAGE_NAMES.get(found)}, but ${wanted}; try --grammar ${found === 'en' ? 'en-ar' : 'ar-en'}`;
}

function lackOfMatches(trees: readonly Tree[], proposer: GrammarProposer): string | undefined {
  const hasMatch = (tree: Tree): boolean => proposer.propose(tree, 'fuzzy').all.length > 0;
  return trees.length < ENOUGH_FOR_A_MATCH || trees.some(hasMatch)
    ? undefined
    : `no rule of "${proposer.grammar.name}" matches in the first ${trees.length} trees; "tartib explain" says why`;
}

/** A parser's n best trees: the same words, one after the other, each with a score. */
function rivalParses(trees: readonly Tree[]): TartibError[] {
  const textOf = ({ words }: Tree): string => words.map(({ form }) => form).join(' ');
  const isScored = ({ comments }: Tree): boolean => comments.some((comment) => /\bscore\b/.test(comment));
  const rival = trees.find(
    (tree, index) => index > 0 && isScored(tree) && textOf(tree) === textOf(trees[index - 1]),
  );
  const reason =
    'this tree has a score and the same words as the one above, as in a list of the n best; each tree counts as a sentence, so keep only the best';
  return rival ? [new TartibError(reason, rival.origin)] : [];
}
