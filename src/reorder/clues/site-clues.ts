import type { Rule } from '../../grammar/grammar.js';
import type { Analysis } from '../../scheme/analysis.js';
import { ROLES, TAG, TAGS } from '../../scheme/vocabulary.js';
import { endOf, startOf, type Part, type Site } from '../site.js';
import type { Clue, Clues } from './scorer.js';
import { countTags, functionWordAt, lengthClass, markerOf, pairing, rolesIn, tagAt } from './values.js';

const pair = pairing();

const PART_CLUES: Clues<Part> = {
  role: ({ role }, { word }) => ROLES[role[word]],
  tag: ({ tag }, { word }) => TAGS[tag[word]],
  lemma: (analysis, { word }) => analysis.lemma(word),
  length: (_, { start, end }) => lengthClass(end - start),
  marker: (analysis, { word }) => markerOf(analysis, word),
  has: ({ dependentRoles }, { word }) => rolesIn(dependentRoles[word]),
  case: (analysis, { word }) => analysis.feature(word, 'Case'),
  definite: (analysis, { word }) => analysis.feature(word, 'Definite'),
  number: (analysis, { word }) => analysis.feature(word, 'Number'),
  voice: (analysis, { word }) => analysis.feature(word, 'Voice'),
  aspect: (analysis, { word }) => analysis.feature(word, 'Aspect') || analysis.feature(word, 'Tense'),
  first: (analysis, { start }) => functionWordAt(analysis, start) || tagAt(analysis, start),
  last: (analysis, { end }) => functionWordAt(analysis, end - 1) || tagAt(analysis, end - 1),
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

const SITE_CLUES: Clues<Site> = {
  bias: () => 'always',
  clause: ({ matrix }, { node }) => (matrix[node] ? 'matrix' : 'embedded'),
  tags: ({ tag }, site) => pair(TAGS[tag[first(site).word]], TAGS[tag[last(site).word]]),
  gap: (_, site) => lengthClass(last(site).start - first(site).end),
  between: rolesBetween,
  verbs: (analysis, site) => countTags(analysis, startOf(site), endOf(site), TAG.verb),
  prepositions: (analysis, site) => countTags(analysis, startOf(site), endOf(site), TAG.preposition),
  punctuation: (analysis, site) => countTags(analysis, startOf(site), endOf(site), TAG.punctuation),
  previous: (analysis, site) =>
    functionWordAt(analysis, startOf(site) - 1) || tagAt(analysis, startOf(site) - 1),
  next: (analysis, site) => functionWordAt(analysis, endOf(site)) || tagAt(analysis, endOf(site)),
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
