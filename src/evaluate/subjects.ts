// What crossing counts hide: whether subjects get in front of their verbs whole, and whether punctuation stays put.

import type { Lattice } from '../lattice/lattice.js';
import type { Analysis } from '../scheme/analysis.js';
import { ROLE, TAG } from '../scheme/vocabulary.js';
import type { DependencyTree, Sentence } from '../tree/sentence.js';
import type { Counts, SubjectGroup } from './counts.js';

const LONG_SUBJECT = 8;
const MARK = /^[,،:;؛.?؟!]$/;
const UNIVERSAL_TAG = /^(ADJ|ADP|ADV|AUX|[CS]?CONJ|DET|INTJ|NOUN|NUM|PART|PRON|PROPN|PUNCT|SYM|VERB|X)$/;

/** Who depends on whom, and which words are the subject of a verb. */
interface Clauses {
  readonly head: readonly number[];
  isSubjectOfVerb(word: number): boolean;
}

/** A UD tree is taken as its parser wrote it, so that the cases do not change with the scheme that is measured. */
function clausesOf(sentence: Sentence, analysis?: Analysis): Clauses | undefined {
  const isUniversal =
    sentence.kind === 'dependency' &&
    (analysis?.scheme.name === 'ud' || sentence.words.some(({ label }) => label.startsWith('nsubj')));
  if (isUniversal) return universalClauses(sentence, analysis);
  if (!analysis) return undefined;
  const { head, role, tag } = analysis;
  return { head, isSubjectOfVerb: (word) => role[word] === ROLE.subject && tag[head[word]] === TAG.verb };
}

function universalClauses({ words }: DependencyTree, analysis?: Analysis): Clauses {
  const isVerb = (word: number): boolean =>
    UNIVERSAL_TAG.test(words[word]?.pos) ? words[word].pos === 'VERB' : analysis?.tag[word] === TAG.verb;
  return {
    head: words.map(({ head }) => head),
    isSubjectOfVerb: (word) => words[word].label.startsWith('nsubj') && isVerb(words[word].head),
  };
}

/** Counts the subjects that follow their verb in the parse and precede it in the translation. */
export function countSubjects(
  counts: Counts,
  { sentence, lattice }: { readonly sentence: Sentence; readonly lattice: Lattice },
  bestPath: Lattice,
  positions: readonly number[],
  analysis?: Analysis,
): void {
  const clauses = clausesOf(sentence, analysis);
  clauses?.head.forEach((verb, subject) => {
    if (verb > subject || !(positions[subject] < positions[verb]) || !clauses.isSubjectOfVerb(subject))
      return;
    const [best, any] = [bestPath, lattice].map((paths) => outcome(paths, subject, verb, positions));
    const phrase = phraseOf(subject, clauses.head);
    const groups: SubjectGroup[] = ['all'];
    if (Math.min(...phrase) > verb + 1) groups.push('apart');
    if (phrase.size >= LONG_SUBJECT) groups.push('long');
    for (const group of groups) {
      counts[`${group}.cases`]++;
      counts[`${group}.moved`] += Number(best.moved);
      counts[`${group}.movedInLattice`] += Number(any.moved);
      counts[`${group}.right`] += Number(best.right);
      counts[`${group}.rightInLattice`] += Number(any.right);
    }
  });
}

/** A set, as the heads of a broken tree may go round in a circle. */
function phraseOf(top: number, head: readonly number[]): Set<number> {
  const dependents = head.map((): number[] => []);
  head.forEach((above, word) => dependents[above]?.push(word));
  const phrase = new Set([top]);
  for (const word of phrase) for (const dependent of dependents[word]) phrase.add(dependent);
  return phrase;
}

/** Whether some path has the subject before the verb, and whether some path has just the right words there. */
function outcome(
  { goal, edges }: Lattice,
  subject: number,
  verb: number,
  positions: readonly number[],
): { moved: boolean; right: boolean } {
  // 1 for a word that must stay behind the verb, and -1 for one that must pass it.
  const side = positions.map((place, word) => (word > verb ? Math.sign(place - positions[verb]) || 0 : 0));
  // All paths into a node hold the same words.
  const misplaced = new Int32Array(goal + 1);
  const hasSubject = new Uint8Array(goal + 1);
  misplaced[0] = side.filter((sign) => sign < 0).length;
  const found = { moved: false, right: false };
  for (const { from, to, word } of edges) {
    misplaced[to] = misplaced[from] + side[word];
    hasSubject[to] = word === subject ? 1 : hasSubject[from];
    if (word !== verb) continue;
    found.moved ||= hasSubject[from] === 1;
    found.right ||= misplaced[from] === 0;
  }
  return found;
}

/** Counts the marks that no link crosses, and those of them that no word crosses in `order`. */
export function countMarks(
  counts: Counts,
  { words }: Sentence,
  order: readonly number[],
  positions: readonly number[],
): void {
  const linked = (start: number, end?: number): number[] =>
    positions.slice(start, end).filter((place) => !Number.isNaN(place));
  words.forEach(({ form }, mark) => {
    if (!MARK.test(form)) return;
    const [before, after] = [linked(0, mark), linked(mark + 1)];
    if (before.length === 0 || after.length === 0 || Math.max(...before) >= Math.min(...after)) return;
    counts.marks++;
    counts.marksKept += Number(order[mark] === mark && Math.max(...order.slice(0, mark)) < mark);
  });
}
