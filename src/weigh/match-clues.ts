import type { Rule } from '../grammar/grammar.js';
import type { Part, RuleMatch } from '../match/rule-match.js';
import type { Analysis } from '../scheme/analysis.js';
import { ROLE } from '../scheme/vocabulary.js';
import { Clues, type Findings } from './clue.js';
import { addRoles, countIn, roleValue, rolesWithin, WORD_FACTS, type Evidence } from './evidence.js';
import { lengthClass, NOTHING, valueOf, valuesOf, type Value } from './value.js';

/** `left` and `right` are the head words of the first and the last part, and `above` is the head of `left`. */
const MATCH_SOURCES = {
  // prettier-ignore
  match: ['always', 'clause', 'leftLength', 'rightLength', 'gap', 'attachment', 'verbs', 'prepositions', 'punctuation', 'complement'],
  left: WORD_FACTS,
  right: WORD_FACTS,
  above: WORD_FACTS,
  previous: WORD_FACTS,
  next: WORD_FACTS,
  // The words on both sides of where the last part starts, and the one after its head.
  beforeRight: WORD_FACTS,
  rightStart: WORD_FACTS,
  afterRight: WORD_FACTS,
};

/** Stored weights name these clues, so none may change its name or its meaning. */
const MATCH_CLUES = {
  bias: 'match.always',
  clause: 'match.clause',
  tags: 'left.tag right.tag',
  kinds: 'left.kind right.kind',
  gender: 'left.gender right.gender',
  definite: 'left.definite right.definite',
  lengths: 'match.leftLength match.rightLength',
  attachment: 'match.attachment',
  gap: 'match.gap',
  verbs: 'match.verbs',
  prepositions: 'match.prepositions',
  punctuation: 'match.punctuation',
  previous: 'previous.token',
  next: 'next.token',

  shapes: 'left.shape right.shape',
  cases: 'left.case right.case',
  sorts: 'left.sort right.sort',
  stems: 'left.stem right.stem',
  governs: 'left.lemma rightStart.token',
  neighbour: 'beforeRight.shape right.shape match.gap',
  seam: 'beforeRight.sort rightStart.sort',
  onward: 'right.kind afterRight.kind match.rightLength',
  afterRight: 'afterRight.role match.rightLength',
  nextKind: 'next.kind next.role',
  previousWord: 'previous.stem',
  previousKind: 'previous.kind left.role',
  above: 'above.sort left.role',
  agreement: 'left.gender right.shape right.number',
  sameSubject: 'above.gender left.gender left.role',
  complement: 'match.complement left.role',
  takes: 'left.lemma match.complement',
};

const PART_SOURCES = { part: ['length'], head: WORD_FACTS, first: WORD_FACTS, last: WORD_FACTS };

/** These go under each part's name, as in `subject.length`. */
const PART_CLUES = {
  role: 'head.role',
  tag: 'head.tag',
  lemma: 'head.lemma',
  kind: 'head.kind',
  length: 'part.length',
  marker: 'head.marker',
  case: 'head.case',
  definite: 'head.definite',
  number: 'head.number',
  voice: 'head.voice',
  aspect: 'head.aspect',
  first: 'first.token',
  last: 'last.token',

  stem: 'head.stem',
  shape: 'head.shape',
  pattern: 'head.pattern',
  sort: 'head.sort',
};

const CLUE = valuesOf('between', 'candidate', 'following');
const FOUND = valuesOf('always', 'matrix', 'embedded', 'same', 'shorter', 'longer', 'siblings', 'none');
const LAST_ON = valuesOf(
  'last on first',
  'first on last',
  'last on later',
  'last on inner',
  'last on earlier',
);
const NO_WORD = WORD_FACTS.map(() => NOTHING);

/** The clues to whether one rule should apply where it matches. */
export class MatchClues {
  readonly #whole: Clues;
  readonly #parts: readonly { readonly clues: Clues; readonly has: Value }[];

  constructor(
    rule: Rule,
    private readonly findings: Findings,
  ) {
    this.#whole = new Clues(MATCH_CLUES, MATCH_SOURCES, findings);
    this.#parts = ('match' in rule ? ['first', 'second'] : Object.keys(rule.parts)).map((name) => ({
      clues: new Clues(PART_CLUES, PART_SOURCES, findings, `${name}.`),
      has: valueOf(`${name}.has`),
    }));
  }

  find(evidence: Evidence, { node, parts }: RuleMatch): void {
    const { analysis } = evidence;
    const first = parts[0];
    const last = parts[parts.length - 1];
    const { start } = first;
    const { end } = last;
    const match = [
      FOUND.always,
      analysis.matrix[node] ? FOUND.matrix : FOUND.embedded,
      lengthClass(last.start - start),
      lengthClass(end - last.start),
      lengthClass(Math.max(0, last.start - first.end)),
      attachment(analysis, first.word, last.word),
      countIn(evidence.verbs, start, end),
      countIn(evidence.prepositions, start, end),
      countIn(evidence.punctuation, start, end),
      complementOf(analysis, node, end),
    ];
    this.#whole.find([
      match,
      evidence.at(first.word),
      evidence.at(last.word),
      evidence.at(analysis.head[first.word]),
      evidence.at(start - 1),
      evidence.at(end),
      evidence.at(last.start - 1),
      evidence.at(last.start),
      evidence.at(last.word + 1),
    ]);
    addRoles(this.findings, CLUE.between, rolesWithin(analysis, node, first.end, last.start));
    for (let index = 0; index < this.#parts.length; index++) this.#findInPart(evidence, parts[index], index);
  }

  /** The clues that differ between the ends of a fuzzy part, which the tree gives as `parsed`. */
  findAtEnd({ analysis }: Evidence, parsed: Part, end: number): void {
    const side = end === parsed.end ? FOUND.same : end < parsed.end ? FOUND.shorter : FOUND.longer;
    this.findings.add(CLUE.candidate, side);
    this.findings.add(CLUE.candidate, side, lengthClass(end - parsed.start));
    this.findings.add(CLUE.following, roleValue(analysis, analysis.largestPhraseFrom(end)));
  }

  #findInPart(evidence: Evidence, { word, start, end }: Part, index: number): void {
    const { clues, has } = this.#parts[index];
    const isPhrase = end - start > 1;
    clues.find([
      [lengthClass(end - start)],
      evidence.at(word),
      isPhrase ? evidence.at(start) : NO_WORD,
      isPhrase ? evidence.at(end - 1) : NO_WORD,
    ]);
    addRoles(this.findings, has, evidence.analysis.dependentRoles[word]);
  }
}

/** The role of the node's first dependent after the parts. A verb with none may have lost its object to them. */
function complementOf(analysis: Analysis, node: number, end: number): Value {
  for (const word of analysis.dependents[node]) {
    if (word >= end && analysis.role[word] !== ROLE.punctuation) return roleValue(analysis, word);
  }
  return FOUND.none;
}

/** How the tree relates the outer parts, which a rule over words does not ask. */
function attachment({ head }: Analysis, first: number, last: number): Value {
  if (head[last] === first) return LAST_ON['last on first'];
  if (head[first] === last) return LAST_ON['first on last'];
  if (head[first] === head[last]) return FOUND.siblings;
  return LAST_ON[
    head[last] > last ? 'last on later' : head[last] > first ? 'last on inner' : 'last on earlier'
  ];
}
