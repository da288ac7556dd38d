import type { Rule } from '../../grammar/grammar.js';
import type { Analysis } from '../../scheme/analysis.js';
import type { Part, Site } from '../site.js';
import { addRoles, type Evidence } from './evidence.js';
import { countClass, lengthClass, valueOf, valuesOf, type Findings, type Value } from './value.js';

// prettier-ignore
const CLUE = valuesOf(
  'bias', 'clause', 'tags', 'kinds', 'lengths', 'attachment', 'gap', 'between', 'verbs', 'prepositions',
  'punctuation', 'previous', 'next', 'gender', 'definite', 'candidate',
);
// prettier-ignore
const PART_CLUES = [
  'role', 'tag', 'lemma', 'kind', 'length', 'marker', 'has', 'case', 'definite', 'number', 'voice', 'aspect',
  'first', 'last',
] as const;
const FOUND = valuesOf('always', 'matrix', 'embedded', 'same', 'shorter', 'longer', 'siblings');
const LAST_ON = valuesOf(
  'last on first',
  'first on last',
  'last on later',
  'last on inner',
  'last on earlier',
);

type PartClues = Record<(typeof PART_CLUES)[number], Value>;

/** The clues to whether one rule should apply at a site. Those about a part go under its name. */
export class SiteClues {
  readonly #parts: readonly PartClues[];

  constructor(rule: Rule) {
    const names = 'match' in rule ? ['first', 'second'] : Object.keys(rule.parts);
    this.#parts = names.map(
      (part) => Object.fromEntries(PART_CLUES.map((clue) => [clue, valueOf(`${part}.${clue}`)])) as PartClues,
    );
  }

  find(evidence: Evidence, { node, parts }: Site, findings: Findings): void {
    const { analysis, verbsBefore, prepositionsBefore, punctuationBefore } = evidence;
    const first = parts[0];
    const last = parts[parts.length - 1];
    const { start } = first;
    const { end } = last;
    const left = evidence.at(first.word);
    const right = evidence.at(last.word);

    findings.add(CLUE.bias, FOUND.always);
    findings.add(CLUE.clause, analysis.matrix[node] ? FOUND.matrix : FOUND.embedded);
    findings.addPair(CLUE.tags, left.tag, right.tag);
    findings.addPair(CLUE.kinds, left.kind, right.kind);
    findings.addPair(CLUE.gender, left.morphology.gender, right.morphology.gender);
    findings.addPair(CLUE.definite, left.morphology.definite, right.morphology.definite);
    findings.addPair(CLUE.lengths, lengthClass(last.start - start), lengthClass(end - last.start));
    findings.add(CLUE.attachment, attachment(analysis, first.word, last.word));
    findings.add(CLUE.gap, lengthClass(Math.max(0, last.start - first.end)));
    addRoles(findings, CLUE.between, rolesBetween(analysis, node, first.end, last.start));
    findings.add(CLUE.verbs, countClass(verbsBefore[end] - verbsBefore[start]));
    findings.add(CLUE.prepositions, countClass(prepositionsBefore[end] - prepositionsBefore[start]));
    findings.add(CLUE.punctuation, countClass(punctuationBefore[end] - punctuationBefore[start]));
    findings.add(CLUE.previous, evidence.at(start - 1).token);
    findings.add(CLUE.next, evidence.at(end).token);
    for (let index = 0; index < this.#parts.length; index++) {
      findInPart(evidence, parts[index], this.#parts[index], findings);
    }
  }
}

function findInPart(
  evidence: Evidence,
  { word, start, end }: Part,
  clue: PartClues,
  findings: Findings,
): void {
  const { tag, lemma, kind, morphology } = evidence.at(word);
  findings.add(clue.role, evidence.role(word));
  findings.add(clue.tag, tag);
  findings.add(clue.lemma, lemma);
  findings.add(clue.kind, kind);
  findings.add(clue.length, lengthClass(end - start));
  findings.add(clue.marker, evidence.marker(word));
  addRoles(findings, clue.has, evidence.analysis.dependentRoles[word]);
  findings.add(clue.case, morphology.case);
  findings.add(clue.definite, morphology.definite);
  findings.add(clue.number, morphology.number);
  findings.add(clue.voice, morphology.voice);
  findings.add(clue.aspect, morphology.aspect);
  if (end - start === 1) return;
  findings.add(clue.first, evidence.at(start).token);
  findings.add(clue.last, evidence.at(end - 1).token);
}

/** The clues that differ between the candidates for a fuzzy part, which ends at `parsed` in the tree. */
export function findInCandidate(parsed: Part, end: number, findings: Findings): void {
  const side = end === parsed.end ? FOUND.same : end < parsed.end ? FOUND.shorter : FOUND.longer;
  findings.add(CLUE.candidate, side);
  findings.addPair(CLUE.candidate, side, lengthClass(end - parsed.start));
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

function rolesBetween({ dependents, role }: Analysis, node: number, start: number, end: number): number {
  let mask = 0;
  if (start < end)
    for (const word of dependents[node]) if (word >= start && word < end) mask |= 1 << role[word];
  return mask;
}
