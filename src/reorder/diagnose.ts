import { hasArabicLetter } from '../arabic/spelling.js';
import { TartibError } from '../error.js';
import { isSound, type Constituent, type Sentence, type Tree } from '../tree/sentence.js';
import type { GrammarProposer } from './grammar-proposer.js';

const LEAST_KNOWN_SHARE = 0.3;
const LANGUAGE_NAMES = { ar: 'Arabic', en: 'English' };
/** Common English words that spell nothing common in Buckwalter. */
const ENGLISH = /^(the|of|and|to|in|is|was|for|that|with|are|a|on|he|she|it|they)$/i;
/** The article, or a letter that English does not put inside a word. */
const BUCKWALTER = /^[wfb]?Al..|[a-z][A-Z<>$*}&]|^[<>$*|{][a-zA-Z]/;

/** Warnings about input on which a grammar would silently do next to nothing. */
export function diagnose(sample: readonly Sentence[], proposer: GrammarProposer): TartibError[] {
  const trees = sample.filter(isSound);
  if (trees.length === 0) return [];
  const reasons = [wrongLanguage(trees, proposer) ?? unknownLabels(trees, proposer)];
  return reasons.flatMap((reason) => (reason ? [new TartibError(reason, trees[0].origin)] : []));
}

function unknownLabels(trees: readonly Tree[], { analyse }: GrammarProposer): string | undefined {
  const unknown: string[] = [];
  let total = 0;
  let name = '';
  for (const tree of trees) {
    const { scheme } = analyse(tree);
    const labels =
      tree.kind === 'dependency'
        ? tree.words.filter(({ head }) => head >= 0).map(({ label }) => label)
        : labelsIn(tree.root).slice(1);
    unknown.push(...labels.filter((label) => !scheme.knowsLabel(label)));
    total += labels.length;
    name = scheme.name;
  }
  if (total - unknown.length >= LEAST_KNOWN_SHARE * total) return undefined;
  const examples = [...new Set(unknown)].slice(0, 4).map((label) => `"${label || '_'}"`);
  return `the scheme "${name}" knows almost none of these labels (${examples.join(', ')}), so little will be reordered; check --scheme and the label column`;
}

const labelsIn = ({ label, children }: Constituent): string[] => [label, ...children.flatMap(labelsIn)];

function wrongLanguage(trees: readonly Tree[], { grammar }: GrammarProposer): string | undefined {
  if (grammar.language !== 'ar' && grammar.language !== 'en') return undefined;
  const own = LANGUAGE_NAMES[grammar.language as 'ar' | 'en'];
  const language = guessLanguage(trees.flatMap(({ words }) => words.map(({ form }) => form)));
  if (language === undefined || language === grammar.language) return undefined;
  const wanted = `the grammar "${grammar.name}" is for ${own}`;
  if (language === 'other') return `the text does not look like ${own}, and ${wanted}`;
  return `the text looks like ${LANGUAGE_NAMES[language]}, but ${wanted}; try --grammar ${language === 'en' ? 'en-ar' : 'ar-en'}`;
}

/** So few words as these may well show no sign of their language. */
const TELLING_LENGTH = 50;

function guessLanguage(forms: readonly string[]): keyof typeof LANGUAGE_NAMES | 'other' | undefined {
  const share = (test: (form: string) => boolean): number => forms.filter(test).length / forms.length;
  const arabic = share((form) => hasArabicLetter(form) || BUCKWALTER.test(form));
  const english = share((form) => ENGLISH.test(form));
  if (arabic > 0.15 && arabic > english) return 'ar';
  if (english > 0.08) return 'en';
  return forms.length >= TELLING_LENGTH && english < 0.03 ? 'other' : undefined;
}
