import type { Analysis } from '../../scheme/analysis.js';
import { TAG } from '../../scheme/vocabulary.js';
import type { Part } from '../site.js';
import type { Evidence } from './evidence.js';
import { countClass, lengthClass, valueOf, valuesOf, type Findings, type Value } from './value.js';

/** A place where a fuzzy part might end. */
export interface Ending {
  /** As the parser has it. */
  readonly part: Part;
  readonly node: number;
  readonly end: number;
  /** How many constituents have to be added (above 0) or taken away (below 0) to end there. */
  readonly steps: number;
}

// prettier-ignore
const CLUE = valuesOf(
  'steps', 'distance', 'length', 'last', 'next', 'tags', 'kinds', 'lastKind', 'nextKind', 'nextTags', 'nextCase',
  'nextLemma', 'nextRole', 'definite', 'attachment', 'sideNext', 'verbNext', 'voiceNext', 'afterNext', 'verbs',
  'prepositions', 'punctuation',
);
const FOUND = valuesOf('shorter', 'same', 'longer', 'none', 'node', 'part', 'last', 'inside', 'outside');
const STEPS = ['-3', '-2', '-1', '0', '+1', '+2', '+3'].map(valueOf);

/** The clues to whether a part really ends at a place. */
export function findAtEnding(evidence: Evidence, ending: Ending, findings: Findings): void {
  const { analysis, verbsBefore, prepositionsBefore, punctuationBefore } = evidence;
  const { part, node, end, steps } = ending;
  const side = steps < 0 ? FOUND.shorter : steps > 0 ? FOUND.longer : FOUND.same;
  const verb = evidence.at(node);
  const last = evidence.at(end - 1);
  const next = evidence.at(end);
  const afterNext = evidence.at(end + 1);
  const following = analysis.largestPhraseFrom(end);

  findings.add(CLUE.steps, STEPS[Math.max(-3, Math.min(3, steps)) + 3]);
  findings.addPair(CLUE.distance, side, lengthClass(Math.abs(end - part.end)));
  findings.add(CLUE.length, lengthClass(end - part.start));
  findings.add(CLUE.last, last.token);
  findings.add(CLUE.next, next.token);
  findings.addPair(CLUE.tags, last.tag, next.tag);
  findings.addPair(CLUE.kinds, last.kind, next.kind);
  findings.add(CLUE.lastKind, last.kind);
  findings.add(CLUE.nextKind, next.kind);
  findings.addPair(CLUE.nextTags, next.tag, afterNext.tag);
  findings.add(CLUE.nextCase, next.morphology.case);
  findings.add(CLUE.nextLemma, next.lemma);
  findings.add(CLUE.nextRole, evidence.role(following));
  findings.addPair(CLUE.definite, last.morphology.definite, next.morphology.definite);
  findings.add(CLUE.attachment, attachment(analysis, ending, following));
  findings.addPair(CLUE.sideNext, side, next.tag);
  findings.addPair(CLUE.verbNext, verb.lemma, next.token);
  findings.addPair(CLUE.voiceNext, verb.morphology.voice, next.tag);
  if (
    end < analysis.tag.length &&
    (analysis.tag[end] === TAG.punctuation || analysis.tag[end] === TAG.conjunction)
  ) {
    findings.addPair(CLUE.afterNext, next.tag, afterNext.token);
  }
  findings.add(CLUE.verbs, countClass(verbsBefore[end] - verbsBefore[part.start]));
  findings.add(CLUE.prepositions, countClass(prepositionsBefore[end] - prepositionsBefore[part.start]));
  findings.add(CLUE.punctuation, countClass(punctuationBefore[end] - punctuationBefore[part.start]));
}

/** Where the parser hung the phrase that follows the end. */
function attachment({ head }: Analysis, { part, node, end }: Ending, following: number): Value {
  if (following < 0) return FOUND.none;
  const above = head[following];
  if (above === node) return FOUND.node;
  if (above === part.word) return FOUND.part;
  return above === end - 1 ? FOUND.last : above >= part.start && above < end ? FOUND.inside : FOUND.outside;
}
