import { figureTable } from '../table.js';
import type { Comparison } from './bootstrap.js';
import { ratio, type Evaluation, type Figures } from './evaluate.js';
import type { SpanReport, SubjectErrors } from './spans.js';

interface Report extends Evaluation {
  readonly versus?: Evaluation;
  readonly differences?: Comparison;
}

const FIGURES: readonly (readonly [name: keyof Figures, title: string, decimals: number])[] = [
  ['sentences', 'Sentences', 0],
  ['sourceCrossings', 'Crossings in source order', 0],
  ['removed', 'Crossings removed, %', 1],
  ['kendall', 'Pairs that do not cross, %', 1],
  ['tau', "Kendall's tau", 3],
  ['ncs', 'Crossing links a word (NCS)', 3],
  ['frs', 'Fuzzy reordering score', 1],
  ['exact', 'Exact match, %', 1],
  ['bleu', 'Word-order BLEU', 1],
  ['better', 'Sentences made better', 0],
  ['worse', 'Sentences made worse', 0],
  ['oracleRemoved', 'Oracle: crossings removed, %', 1],
  ['oracleExact', 'Oracle: exact match, %', 1],
  ['density', 'Edges a word', 2],
  ['paths', 'Paths in the median lattice', 0],
];

export const toJson = (report: object): string =>
  `${JSON.stringify(report, (_, value: unknown) => (typeof value === 'number' ? Number(value.toFixed(4)) : value))}\n`;

const signed = (value: number): string => `${value > 0 ? '+' : ''}${value.toFixed(1)}`;

export function evaluationTables(report: Report): string {
  const { versus, differences, rules } = report;
  const rows = FIGURES.filter(([name]) => report[name] !== undefined).map(([name, title, decimals]) => {
    const values = (versus ? [report, versus] : [report]).map((system) => system[name]!.toFixed(decimals));
    const gap = differences?.[name as keyof Comparison];
    return [
      title,
      ...values,
      ...(gap ? [signed(gap.difference), `${signed(gap.low)} to ${signed(gap.high)}`] : []),
    ];
  });
  const figures = figureTable(
    versus ? [['', 'this', 'versus', 'difference', '95% interval'], ...rows] : rows,
  );
  if (rules.length === 0) return figures;
  const effects = rules.map(({ rule, fired, helped, hurt, removed }) => [rule, fired, helped, hurt, removed]);
  return `${figures}\n${figureTable([['Rule', 'fired', 'helped', 'hurt', 'crossings removed'], ...effects])}`;
}

export function spanTable({ all, matrix, recall, candidates }: SpanReport, mode: string): string {
  const compared = (errors: SubjectErrors): number => errors.correct + errors.long + errors.short;
  const row = (
    title: string,
    key: keyof SubjectErrors,
    whole?: (errors: SubjectErrors) => number,
  ): string[] => [
    title,
    ...[all, matrix].flatMap((errors) => [
      String(errors[key]),
      whole ? `${(100 * ratio(errors[key], whole(errors))).toFixed(1)}%` : '',
    ]),
  ];
  return figureTable([
    ['Subjects', 'all', '', 'after a matrix verb', ''],
    row('In the gold trees', 'gold'),
    row('In the parses', 'predicted'),
    row('Label error: no gold subject', 'spurious', ({ predicted }) => predicted),
    row('Label error: missed', 'missed', ({ gold }) => gold),
    row('Attachment error', 'misattached', ({ gold }) => gold),
    row('Span too long', 'long', compared),
    row('Span too short', 'short', compared),
    row('Span ends correctly', 'correct', compared),
    row('Span starts wrongly', 'wrongStart', compared),
    [`Right edge recalled in ${mode} mode`, '', '', '', `${recall.toFixed(1)}%`],
    ['Candidates a subject', '', '', candidates.toFixed(2), ''],
  ]);
}
