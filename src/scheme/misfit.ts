// Why a scheme makes little of some trees. Each function gives the text of a warning, or nothing.
import type { Constituent } from '../tree/sentence.js';
import type { Analysis } from './analysis.js';
import { maskOf, ROLE, TAG } from './vocabulary.js';

/** A rare label or tag does little harm. */
const MOST_UNKNOWN_SHARE = 0.08;
const NEARLY_ALL = 0.7;
const MOST_EXAMPLES = 6;
/** So many words have more than one part of speech among them. */
const TELLING_LENGTH = 50;
const ARGUMENTS = maskOf(['subject', 'object'], ROLE);
const NO_ROLE = maskOf(['root', 'other', 'punctuation'], ROLE);

const examplesOf = (names: readonly string[]): string =>
  [...new Set(names)]
    .slice(0, MOST_EXAMPLES)
    .map((name) => `"${name || '_'}"`)
    .join(', ');

export function unknownLabels(analyses: readonly Analysis[]): string | undefined {
  const unknown: string[] = [];
  let total = 0;
  let name = '';
  for (const { tree, scheme } of analyses) {
    const labels =
      tree.kind === 'dependency'
        ? tree.words.filter(({ head }) => head >= 0).map(({ label }) => label)
        : phraseLabels(tree.root).filter((label) => label !== '');
    const strange = labels.filter((label) => !scheme.knowsLabel(label));
    if (strange.length > 0) name = scheme.name;
    unknown.push(...strange);
    total += labels.length;
  }
  if (unknown.length <= MOST_UNKNOWN_SHARE * total) return undefined;
  return unknown.length > NEARLY_ALL * total
    ? `the scheme "${name}" knows almost none of these labels (${examplesOf(unknown)}), so little will be reordered; check --scheme and the label column`
    : `the scheme "${name}" does not know the labels ${examplesOf(unknown)}, so rules will pass over those phrases`;
}

function phraseLabels(root: Constituent): string[] {
  const phrases = root.children.length > 0 ? [root] : [];
  for (const { children } of phrases) phrases.push(...children.filter((child) => child.children.length > 0));
  return phrases.map(({ label }) => label);
}

export function unknownTags(analyses: readonly Analysis[]): string | undefined {
  const words = analyses.flatMap(({ tree, scheme, tag }) =>
    tree.words
      .filter((_, word) => tag[word] !== TAG.punctuation)
      .map(({ pos, xpos }) => ({ tag: pos || xpos, scheme })),
  );
  const guessed = 'so parts of speech are guessed from the tree, and some rules may miss';
  const unknown = words.filter(({ tag, scheme }) => !scheme.knowsTag(tag));
  if (unknown.length > MOST_UNKNOWN_SHARE * words.length) {
    const tags = unknown.map(({ tag }) => tag);
    return tags.every((tag) => tag === '')
      ? `the tags are missing ("_"), ${guessed}`
      : `the tags ${examplesOf(tags)} are unknown to the scheme "${unknown[0].scheme.name}", ${guessed}`;
  }
  const only = words[0]?.tag;
  if (only === undefined || only === 'UNK' || words.some(({ tag }) => tag !== only)) return undefined;
  const hasClause = analyses.some(({ role }) => role.some((one) => (1 << one) & ARGUMENTS));
  return words.length >= TELLING_LENGTH || (only === 'X' && hasClause)
    ? `every word has the tag "${only}", as if its part of speech were unknown, so some rules may miss; run the parser with its tagger`
    : undefined;
}

/** Trees in which no word is anything to another: all roots, all `dep`, or all under one bracket. */
export function lackOfStructure(analyses: readonly Analysis[]): string | undefined {
  const isFlat = ({ role }: Analysis): boolean => role.every((one) => (1 << one) & NO_ROLE);
  // One such tree without a verb may be a headline or an address.
  const isTelling = ({ tag }: Analysis): boolean =>
    tag.filter((one) => one !== TAG.punctuation).length > 2 &&
    (analyses.length > 3 || tag.includes(TAG.verb));
  return analyses.every(isFlat) && analyses.some(isTelling)
    ? 'these trees show no subject, object or modifier, so no rule can match; check their heads and labels'
    : undefined;
}
