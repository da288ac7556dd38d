import { counted, withCommas } from '../../common/counted.js';
import type { Reordering } from '../../reorder/reordering.js';
import { figureTable } from '../../common/table.js';
import { sentenceId } from '../../tree/sentence.js';
import { inContext } from '../context.js';
import type { Change } from './diff.js';
import { totalRemoved, type DiffTally, type Outcomes } from './tally.js';
import { describeChange, verdictOf } from './wording.js';

export interface ChangedSentence {
  /** From 1. */
  readonly number: number;
  readonly before: Reordering;
  readonly after: Reordering;
  readonly changes: readonly Change[];
}

const formsOf = ({ order, words }: Reordering): string[] => order.map((word) => words[word].form);

export const changeText = ({ number, before, after }: ChangedSentence, change: Change): string =>
  `  sentence ${number} ${describeChange(change)}\n` +
  `    before: ${inContext(formsOf(before), change.before)}\n` +
  `    after:  ${inContext(formsOf(after), change.after)}\n`;

export function summaryText({ sentences, changed, rules }: DiffTally, hasLinks: boolean): string {
  const { count, better, worse, even, removed } = changed;
  const total = `${withCommas(count)} of ${counted(sentences, 'sentence')} changed`;
  if (count === 0) return `${total}\n`;
  const rows = [
    ['rule', 'changes', 'better', 'worse', 'crossings removed'],
    ...rules.map(([rule, own]) => [rule, own.count, own.better, own.worse, own.removed]),
  ];
  const net = `${counted(Math.abs(removed), 'crossing')} ${removed < 0 ? 'added' : 'removed'}`;
  const verdicts = hasLinks ? `: ${better} better, ${worse} worse, ${even} even; ${net}` : '';
  return `${figureTable(hasLinks ? rows : rows.map((row) => row.slice(0, 2)))}\n${total}${verdicts}\n`;
}

export function sentenceJson({ number, before, after, changes }: ChangedSentence, hasLinks: boolean): object {
  const side = (reordering: Reordering): object => ({
    order: reordering.order,
    text: formsOf(reordering).join(' '),
  });
  const removed = totalRemoved(changes);
  return {
    sentence: number,
    id: sentenceId(after.sentence),
    rules: [...new Set(changes.map(({ rule }) => rule))],
    ...(hasLinks && { verdict: verdictOf(removed), removed }),
    before: side(before),
    after: side(after),
    changes,
  };
}

export function summaryJson({ sentences, changed, rules }: DiffTally, hasLinks: boolean): object {
  const effects = ({ better, worse, even, removed }: Outcomes): object =>
    hasLinks ? { better, worse, even, removed } : {};
  return {
    sentences,
    ...effects(changed),
    rules: rules.map(([rule, own]) => ({ rule, changes: own.count, ...effects(own) })),
  };
}
