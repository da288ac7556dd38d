import { parseSentences } from '../../src/read/sentences.js';
import { range } from './support.js';

type Row = [form: string, pos: string, head: number, label: string];

/** Through the reader, so that these stay within its limits. Heads are 0-based. */
const read = (rows: Row[]) =>
  parseSentences(
    rows
      .map(
        ([form, pos, head, label], word) =>
          `${word + 1}\t${form}\t_\t${pos}\t_\t_\t${head + 1}\t${label}\t_\t_\n`,
      )
      .join(''),
    { strict: true },
  )[0];

/** Coordinated clauses of 13 words, each with a subject that has several ends. */
export const clauses = (count: number, chained = false) =>
  read(
    range(0, count).flatMap((clause): Row[] => {
      const verb = 13 * clause + 1;
      return [
        ['و', 'CCONJ', verb, 'cc'],
        ['زار', 'VERB', clause === 0 ? -1 : chained ? verb - 13 : 1, clause === 0 ? 'root' : 'conj'],
        ['وزير', 'NOUN', verb, 'nsubj'],
        ['الدولة', 'NOUN', verb + 1, 'nmod'],
        ['الجديد', 'ADJ', verb + 1, 'amod'],
        ['في', 'ADP', verb + 5, 'case'],
        ['الحكومة', 'NOUN', verb + 1, 'nmod'],
        ['المصرية', 'ADJ', verb + 5, 'amod'],
        ['مدينة', 'NOUN', verb, 'obj'],
        ['قديمة', 'ADJ', verb + 7, 'amod'],
        ['في', 'ADP', verb + 10, 'case'],
        ['الشمال', 'NOUN', verb, 'obl'],
        ['الغربي', 'ADJ', verb + 10, 'amod'],
      ];
    }),
  );

/** One head, and dependents that take these tags and labels in turn. */
export const fan = (pos: string, count: number, ...kinds: [pos: string, label: string][]) =>
  read([
    ['زار', pos, -1, 'root'],
    ...range(0, count).map((word): Row => [
      'الوزير',
      kinds[word % kinds.length][0],
      0,
      kinds[word % kinds.length][1],
    ]),
  ]);

/** A verb whose subject is an idafa chain. */
export const idafaChain = (length: number) =>
  read([
    ['وصل', 'VERB', -1, 'root'],
    ...range(0, length).map((word): Row => ['مدير', 'NOUN', word, word === 0 ? 'nsubj' : 'nmod']),
  ]);

/** All the verbs, then all their subjects, so that every two subject arcs cross. */
export const crossedSubjects = (count: number) =>
  read([
    ...range(0, count).map((verb): Row => ['وصل', 'VERB', verb - 1, verb === 0 ? 'root' : 'conj']),
    ...range(0, count).map((verb): Row => ['الوزير', 'NOUN', verb, 'nsubj']),
  ]);

/** Each clause is the complement of the one before. */
export const nestedClauses = (count: number) =>
  read(
    range(0, count).flatMap((clause): Row[] => [
      ['قال', 'VERB', clause === 0 ? -1 : 2 * clause - 2, clause === 0 ? 'root' : 'ccomp'],
      ['الوزير', 'NOUN', 2 * clause, 'nsubj'],
    ]),
  );

export const bracketedIdafa = (depth: number) =>
  parseSentences(
    `(S (VP (VBD وصل) (NP-SBJ ${'(NN مدير) (NP '.repeat(depth)}(DTNN الشركة)${')'.repeat(depth)})))`,
  )[0];

/** With no conjunction between them, a subject's span can take in the next verb. */
export const bracketedClauses = (count: number) =>
  parseSentences(`(S ${'(S (VP (VBD وصل) (NP-SBJ (DTNN الوزير) (DTJJ الجديد))))'.repeat(count)})`)[0];
