import type { Rule } from '../../grammar/grammar.js';
import type { Analysis } from '../../scheme/analysis.js';
import { ROLES, TAG, TAGS } from '../../scheme/vocabulary.js';
import { endOf, fuzzyPart, startOf, type Part, type Site } from '../site.js';
import type { Clue, Clues } from './scorer.js';
import { countTags, kindAt, lengthClass, markerOf, pairing, rolesIn, shapeOf, wordAt } from './values.js';

const pair = pairing();

const PART_CLUES: Clues<Part> = {
  role: ({ role }, { word }) => ROLES[role[word]],
  tag: ({ tag }, { word }) => TAGS[tag[word]],
  lemma: (analysis, { word }) => analysis.lemma(word),
  shape: (analysis, { word }) => shapeOf(analysis, word),
  kind: (analysis, { word }) => kindAt(analysis, word),
  length: (_, { start, end }) => lengthClass(end - start),
  marker: (analysis, { word }) => markerOf(analysis, word),
  has: ({ dependentRoles }, { word }) => rolesIn(dependentRoles[word]),
  case: (analysis, { word }) => analysis.feature(word, 'Case'),
  definite: (analysis, { word }) => analysis.feature(word, 'Definite'),
  number: (analysis, { word }) => analysis.feature(word, 'Number'),
  voice: (analysis, { word }) => analysis.feature(word, 'Voice'),
  aspect: (analysis, { word }) => analysis.feature(word, 'Aspect') || analysis.feature(word, 'Tense'),
  first: (analysis, { start }) => wordAt(analysis, start),
  last: (analysis, { end }) => wordAt(analysis, end - 1),
};

const first = ({ parts }: Site): Part => parts[0];
const last = ({ parts }: Site): Part => parts[parts.length - 1];

function agreement(feature: string): Clue<Site> {
  return (analysis, site) =>
    pair(analysis.feature(first(site).word, feature), analysis.feature(last(site).word, feature));
}

function rolesBetween({ dependents, role }: Analysis, site: Site): string[] {
  let mask = 0;
  for (const word of dependents[site.node]) {
    if (word >= first(site).end && word < last(site).start) mask |= 1 << role[word];
  }
  return rolesIn(mask);
}

/** How the tree relates the outer parts, which a rule over words does not ask. */
function attachment({ head }: Analysis, site: Site): string {
  const [left, right] = [first(site).word, last(site).word];
  if (head[right] === left) return 'last on first';
  if (head[left] === right) return 'first on last';
  if (head[left] === head[right]) return 'siblings';
  return head[right] > right ? 'last on later' : head[right] > left ? 'last on inner' : 'last on earlier';
}

const SITE_CLUES: Clues<Site> = {
  bias: () => 'always',
  clause: ({ matrix }, { node }) => (matrix[node] ? 'matrix' : 'embedded'),
  tags: ({ tag }, site) => pair(TAGS[tag[first(site).word]], TAGS[tag[last(site).word]]),
  kinds: (analysis, site) => pair(kindAt(analysis, first(site).word), kindAt(analysis, last(site).word)),
  lengths: (_, site) =>
    pair(lengthClass(last(site).start - startOf(site)), lengthClass(endOf(site) - last(site).start)),
  attachment,
  gap: (_, site) => lengthClass(last(site).start - first(site).end),
  between: rolesBetween,
  verbs: (analysis, site) => countTags(analysis, startOf(site), endOf(site), TAG.verb),
  prepositions: (analysis, site) => countTags(analysis, startOf(site), endOf(site), TAG.preposition),
  punctuation: (analysis, site) => countTags(analysis, startOf(site), endOf(site), TAG.punctuation),
  previous: (analysis, site) => wordAt(analysis, startOf(site) - 1),
  next: (analysis, site) => wordAt(analysis, endOf(site)),
  gender: agreement('Gender'),
  definite: agreement('Definite'),
};

/** The clues to whether a rule should apply at a site: those above, and each part's under its name. */
export function siteClues(rule: Rule): Clues<Site> {
  const names = 'match' in rule ? ['first', 'second'] : Object.keys(rule.parts);
  const clues = { ...SITE_CLUES };
  names.forEach((part, index) => {
    for (const [name, clue] of Object.entries(PART_CLUES)) {
      clues[`${part}.${name}`] = (analysis, site) => clue(analysis, site.parts[index]);
    }
  });
  return clues;
}

/** The clues that differ between the candidates for a fuzzy part. The others are read off the likeliest one. */
export const VARIANT_CLUES: Clues<Site> = {
  'candidate.edge'({ end }, site) {
    const part = fuzzyPart(site);
    return !part ? '' : !site.shifted ? 'same' : part.end < end[part.word] ? 'shorter' : 'longer';
  },
  'candidate.length'(_, site) {
    const part = fuzzyPart(site);
    return part ? pair(site.shifted ? 'shifted' : 'same', lengthClass(part.end - part.start)) : '';
  },
};
