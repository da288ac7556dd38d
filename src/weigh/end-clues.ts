import type { Part } from '../match/rule-match.js';
import type { Analysis } from '../scheme/analysis.js';
import { maskOf, ROLE, TAG } from '../scheme/vocabulary.js';
import { Clues, type Findings } from './clue.js';
import { addRoles, countIn, roleValue, rolesWithin, WORD_FACTS, type Evidence } from './evidence.js';
import { lengthClass, valueOf, valuesOf, type Value } from './value.js';

/** A place where a fuzzy part might end. */
export interface End {
  readonly end: number;
  /** How many constituents have to be added (above 0) or taken away (below 0) to end there. */
  readonly steps: number;
}

/** `last` and `next` are the words on both sides of the gap, and `following` is the role of the phrase after it. */
const GAP_SOURCES = { gap: ['following'], last: WORD_FACTS, next: WORD_FACTS, afterNext: WORD_FACTS };

/** Whether any phrase is likely to end in a gap. Stored weights name these clues, as they do the ones below. */
const GAP_CLUES = {
  last: 'last.token',
  next: 'next.token',
  tags: 'last.tag next.tag',
  kinds: 'last.kind next.kind',
  lastKind: 'last.kind',
  nextKind: 'next.kind',
  nextTags: 'next.tag afterNext.tag',
  nextCase: 'next.case',
  nextLemma: 'next.lemma',
  nextRole: 'gap.following',
  definite: 'last.definite next.definite',

  shapes: 'last.shape next.shape',
  sorts: 'last.sort next.sort',
  cases: 'last.case next.case',
  lastSort: 'last.sort',
  nextSort: 'next.sort',
  lastStem: 'last.stem',
  nextSorts: 'next.sort afterNext.sort',
  nextStems: 'next.token afterNext.stem',
  lastNext: 'last.lemma next.token',
  roles: 'last.role next.role',
};

/** `verb` is the head of the phrase that holds the part, and `head` is the part's own. */
const END_SOURCES = {
  // prettier-ignore
  end: ['steps', 'side', 'distance', 'length', 'attachment', 'following', 'verbs', 'prepositions', 'punctuation', 'subordinators', 'ahead', 'apart'],
  verb: WORD_FACTS,
  head: WORD_FACTS,
  next: WORD_FACTS,
};

/** Whether this part ends there. */
const END_CLUES = {
  steps: 'end.steps',
  distance: 'end.side end.distance',
  length: 'end.length',
  attachment: 'end.attachment',
  sideNext: 'end.side next.tag',
  verbNext: 'verb.lemma next.token',
  voiceNext: 'verb.voice next.tag',
  verbs: 'end.verbs',
  prepositions: 'end.prepositions',
  punctuation: 'end.punctuation',

  subordinators: 'end.subordinators',
  ahead: 'end.ahead end.following',
  aheadNext: 'end.ahead next.token',
  hung: 'end.attachment end.following',
  verbSortNext: 'verb.sort next.sort',
  headSortNext: 'head.sort next.sort',
  verbSortSide: 'verb.sort end.side',
  sideSort: 'end.side next.sort',
  headNext: 'head.lemma next.token',
  headKindNext: 'head.kind next.token',
  apart: 'end.apart end.side',
  apartNext: 'end.apart next.token',
  bare: 'end.apart end.ahead end.side',
  lengthNext: 'end.length next.kind',
};

const CLUE = valuesOf('afterNext', 'takes', 'verbPair', 'headPair', 'lastPair');
const FOUND = valuesOf(
  'shorter',
  'same',
  'longer',
  'none',
  'node',
  'part',
  'last',
  'inside',
  'outside',
  'next',
  'later',
  'apart',
);
const COMPLEMENTS = maskOf(['object', 'clause', 'predicate'], ROLE);
const STEPS = ['-3', '-2', '-1', '0', '+1', '+2', '+3'].map(valueOf);
const [TAG_FACT, TOKEN_FACT] = [WORD_FACTS.indexOf('tag'), WORD_FACTS.indexOf('token')];

/** The clues to where a fuzzy part really ends. */
export class EndClues {
  readonly #gap: Clues;
  readonly #end: Clues;

  constructor(private readonly findings: Findings) {
    this.#gap = new Clues(GAP_CLUES, GAP_SOURCES, findings);
    this.#end = new Clues(END_CLUES, END_SOURCES, findings);
  }

  /** Those that are the same for every part that might end before the word `end`. */
  findInGap(evidence: Evidence, end: number): void {
    const { analysis } = evidence;
    const next = evidence.at(end);
    const afterNext = evidence.at(end + 1);
    const following = roleValue(analysis, analysis.largestPhraseFrom(end));
    this.#gap.find([[following], evidence.at(end - 1), next, afterNext]);
    this.#findPair(CLUE.lastPair, evidence.pair(end - 1, end));
    const tag = end < analysis.tag.length ? analysis.tag[end] : TAG.other;
    if (tag === TAG.punctuation || tag === TAG.conjunction)
      this.findings.add(CLUE.afterNext, next[TAG_FACT], afterNext[TOKEN_FACT]);
  }

  /** `part` is as the parser has it. */
  findAtEnd(evidence: Evidence, node: number, part: Part, { end, steps }: End): void {
    const { analysis } = evidence;
    const following = analysis.largestPhraseFrom(end);
    const facts = [
      STEPS[Math.max(-3, Math.min(3, steps)) + 3],
      steps < 0 ? FOUND.shorter : steps > 0 ? FOUND.longer : FOUND.same,
      lengthClass(Math.abs(end - part.end)),
      lengthClass(end - part.start),
      attachment(analysis, node, part, end, following),
      roleValue(analysis, following),
      countIn(evidence.verbs, part.start, end),
      countIn(evidence.prepositions, part.start, end),
      countIn(evidence.punctuation, part.start, end),
      countIn(evidence.subordinators, part.start, end),
      complementAhead(analysis, node, end),
      part.start > node + 2 ? FOUND.apart : FOUND.next,
    ];
    this.#end.find([facts, evidence.at(node), evidence.at(part.word), evidence.at(end)]);
    this.#findPair(CLUE.verbPair, evidence.pair(node, end));
    this.#findPair(CLUE.headPair, evidence.pair(part.word, end));
    addRoles(this.findings, CLUE.takes, rolesWithin(analysis, node, part.end, end));
  }

  #findPair(clue: Value, list: Value | undefined): void {
    if (list !== undefined) this.findings.add(clue, list);
  }
}

/** Whether the verb's complement is still to come. What stands before it may well belong to the subject. */
function complementAhead({ dependents, role, start }: Analysis, node: number, end: number): Value {
  for (const word of dependents[node]) {
    if (word >= end && (1 << role[word]) & COMPLEMENTS) return start[word] <= end ? FOUND.next : FOUND.later;
  }
  return FOUND.none;
}

/** Where the parser hung the phrase that follows the end. */
function attachment({ head }: Analysis, node: number, part: Part, end: number, following: number): Value {
  if (following < 0) return FOUND.none;
  const above = head[following];
  if (above === node) return FOUND.node;
  if (above === part.word) return FOUND.part;
  return above === end - 1 ? FOUND.last : above >= part.start && above < end ? FOUND.inside : FOUND.outside;
}
