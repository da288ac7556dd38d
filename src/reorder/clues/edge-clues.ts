import type { Analysis } from '../../scheme/analysis.js';
import { ROLES, TAG } from '../../scheme/vocabulary.js';
import type { Part } from '../site.js';
import type { Clues } from './scorer.js';
import { countTags, functionWordAt, kindAt, lengthClass, pairing, tagAt, wordAt } from './values.js';

/** A place where a fuzzy part might end. */
export interface Ending {
  /** As the parser has it. */
  readonly part: Part;
  readonly node: number;
  readonly end: number;
  /** How many constituents have to be added (above 0) or taken away (below 0) to end there. */
  readonly steps: number;
  /** The head of the largest phrase that starts right after the end, or -1. */
  readonly following: number;
}

const pair = pairing();
const STEPS = ['-3', '-2', '-1', '0', '+1', '+2', '+3'];

const side = ({ steps }: Ending): string => (steps < 0 ? 'shorter' : steps > 0 ? 'longer' : 'same');
const featureAt = (analysis: Analysis, word: number, name: string): string =>
  word < analysis.words.length ? analysis.feature(word, name) : '';

function attachment({ head }: Analysis, { part, node, end, following }: Ending): string {
  if (following < 0) return 'none';
  const above = head[following];
  if (above === node) return 'node';
  if (above === part.word) return 'part';
  return above === end - 1 ? 'last word' : above >= part.start && above < end ? 'inside' : 'outside';
}

/** Signs, within the span, that a new phrase has begun. */
function passedBoundaries(analysis: Analysis, start: number, end: number): string[] {
  const passed = new Set<string>();
  for (let word = start + 1; word < end; word++) {
    passed.add(pair(kindAt(analysis, word - 1), kindAt(analysis, word)));
    passed.add(functionWordAt(analysis, word));
  }
  return [...passed];
}

export const EDGE_CLUES: Clues<Ending> = {
  steps: (_, { steps }) => STEPS[Math.max(-3, Math.min(3, steps)) + 3],
  distance: (_, ending) => pair(side(ending), lengthClass(Math.abs(ending.end - ending.part.end))),
  length: (_, { part, end }) => lengthClass(end - part.start),
  last: (analysis, { end }) => wordAt(analysis, end - 1),
  next: (analysis, { end }) => wordAt(analysis, end),
  tags: (analysis, { end }) => pair(tagAt(analysis, end - 1), tagAt(analysis, end)),
  nextTags: (analysis, { end }) => pair(tagAt(analysis, end), tagAt(analysis, end + 1)),
  nextCase: (analysis, { end }) => featureAt(analysis, end, 'Case'),
  definite: (analysis, { end }) =>
    pair(featureAt(analysis, end - 1, 'Definite'), featureAt(analysis, end, 'Definite')),
  nextRole: ({ role }, { following }) => (following < 0 ? '' : ROLES[role[following]]),
  attachment,
  kinds: (analysis, { end }) => pair(kindAt(analysis, end - 1), kindAt(analysis, end)),
  nextKind: (analysis, { end }) => kindAt(analysis, end),
  lastKind: (analysis, { end }) => kindAt(analysis, end - 1),
  sideNext: (analysis, ending) => pair(side(ending), tagAt(analysis, ending.end)),
  afterNext: (analysis, { end }) =>
    analysis.tag[end] === TAG.punctuation || analysis.tag[end] === TAG.conjunction
      ? pair(tagAt(analysis, end), wordAt(analysis, end + 1))
      : '',
  nextLemma: (analysis, { end }) => (end < analysis.words.length ? analysis.lemma(end) : ''),
  verbNext: (analysis, { node, end }) => pair(analysis.lemma(node), wordAt(analysis, end)),
  passed: (analysis, { part, end }) => passedBoundaries(analysis, part.start, end),
  voiceNext: (analysis, { node, end }) => pair(analysis.feature(node, 'Voice'), tagAt(analysis, end)),
  verbs: (analysis, { part, end }) => countTags(analysis, part.start, end, TAG.verb),
  prepositions: (analysis, { part, end }) => countTags(analysis, part.start, end, TAG.preposition),
  punctuation: (analysis, { part, end }) => countTags(analysis, part.start, end, TAG.punctuation),
};
