import { alignColumns, figureTable } from '../common/table.js';
import type { Comparison } from './bootstrap.js';
import { ratio } from './counts.js';
import type { SubjectFigures } from './figures.js';
import type { Miss } from './misses.js';
import type { Evaluation } from './scorecard.js';
import type { SpanReport, SubjectErrors } from './spans.js';

interface Report extends Evaluation {
  readonly versus?: Evaluation;
  readonly differences?: Comparison;
}

type Figure = Exclude<keyof Evaluation, 'apart' | 'long' | 'rules' | 'misses'>;

const FIGURES: readonly (readonly [name: Figure, title: string, decimals: number])[] = [
  ['sentences', 'Sentences', 0],
  ['sourceCrossings', 'Crossings in source order', 0],
  ['crossings', 'Crossings left', 0],
  ['removed', 'Crossings removed, %', 1],
  ['kendall', 'Pairs that do not cross, %', 1],
  ['tau', "Kendall's tau", 3],
  ['ncs', 'Crossing links a word (NCS)', 3],
  ['frs', 'Fuzzy reordering score', 1],
  ['exact', 'Exact match, %', 1],
  ['bleu', 'Word-order BLEU', 1],
  ['better', 'Sentences made better', 0],
  ['worse', 'Sentences made worse', 0],
  ['right', 'Subjects cut right, %', 1],
  ['rightInLattice', 'Subjects cut right in some path, %', 1],
  ['marks', 'Punctuation marks that should stay', 0],
  ['marksKept', 'Punctuation marks that stay, %', 1],
  ['oracleRemoved', 'Oracle: crossings removed, %', 1],
  ['oracleExact', 'Oracle: exact match, %', 1],
  ['density', 'Edges a word', 2],
  ['paths', 'Paths in the median lattice', 0],
];

const SUBJECT_ROWS: readonly (readonly [name: keyof SubjectFigures, title: string, decimals: number])[] = [
  ['subjects', 'That should pass their verb', 0],
  ['moved', 'Moved, %', 1],
  ['movedInLattice', 'Moved in some path, %', 1],
  ['right', 'Cut right, %', 1],
  ['rightInLattice', 'Cut right in some path, %', 1],
];

const MOST_MISS_ROWS = 30;
const EXAMPLES_A_ROW = 5;

export const toJson = (report: object): string =>
  `${JSON.stringify(report, (_, value: unknown) => (typeof value === 'number' ? Number(value.toFixed(4)) : value))}\n`;

const signed = (value: number): string => `${value > 0 ? '+' : ''}${value.toFixed(1)}`;

export function evaluationTables(report: Report): string {
  const tables = [mainTable(report), subjectTable(report), ruleTable(report), missTable(report)];
  return tables.filter((table) => table !== undefined).join('\n');
}

function mainTable(report: Report): string {
  const { versus, differences } = report;
  // Alone, a system has its subjects in a table of their own. Shares of no cases mean nothing.
  const isShown = (name: Figure): boolean =>
    name.startsWith('right')
      ? versus !== undefined && report.subjects > 0
      : name.startsWith('marks')
        ? report.marks > 0
        : report[name] !== undefined;
  const rows = FIGURES.filter(([name]) => isShown(name)).map(([name, title, decimals]) => {
    const values = (versus ? [report, versus] : [report]).map((system) => system[name]!.toFixed(decimals));
    const gap = differences?.[name as keyof Comparison];
    return [
      title,
      ...values,
      ...(gap ? [signed(gap.difference), `${signed(gap.low)} to ${signed(gap.high)}`] : []),
    ];
  });
  return figureTable(versus ? [['', 'this', 'versus', 'difference', '95% interval'], ...rows] : rows);
}

function subjectTable(report: Report): string | undefined {
  if (report.subjects === 0) return undefined;
  const systems = report.versus ? [report, report.versus] : [report];
  const groups = systems.flatMap((system) => [system, system.apart, system.long]);
  const titles = ['all', 'apart', 'long'];
  return figureTable([
    ['Subjects', ...titles, ...(report.versus ? titles.with(0, 'versus: all') : [])],
    ...SUBJECT_ROWS.map(([name, title, decimals]) => [
      title,
      ...groups.map((group) =>
        group.subjects > 0 || name === 'subjects' ? group[name].toFixed(decimals) : '-',
      ),
    ]),
  ]);
}

function ruleTable({ rules }: Report): string | undefined {
  if (rules.length === 0) return undefined;
  const effects = rules.map(({ rule, fired, helped, hurt, removed }) => [rule, fired, helped, hurt, removed]);
  return figureTable([['Rule', 'fired', 'helped', 'hurt', 'crossings removed'], ...effects]);
}

function missTable({ misses, crossings }: Report): string | undefined {
  if (!misses) return undefined;
  if (misses.length === 0) return 'No crossing is left.\n';
  const amount = (some: readonly Miss[]): (string | number)[] => {
    const count = some.reduce((sum, miss) => sum + miss.count, 0);
    return [count, ((100 * count) / crossings).toFixed(1)];
  };
  const [shown, rest] = [misses.slice(0, MOST_MISS_ROWS), misses.slice(MOST_MISS_ROWS)];
  const rows = [
    ['Construction, in source order', 'move', 'crossings', '%', 'sentences'],
    ...shown.map((miss) => [miss.construction, miss.move, ...amount([miss]), miss.sentenceCount]),
    ...(rest.length > 0 ? [[`${rest.length} more, which --json lists`, '', ...amount(rest)]] : []),
  ];
  const examples = ['look at', ...shown.map(({ sentences }) => sentences.slice(0, EXAMPLES_A_ROW).join(','))];
  return alignColumns(rows, 2)
    .map((line, row) => `${`${line}  ${examples[row] ?? ''}`.trimEnd()}\n`)
    .join('');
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
    [`True end recalled in ${mode} mode`, '', '', '', `${recall.toFixed(1)}%`],
    ['Candidates a subject', '', '', candidates.toFixed(2), ''],
  ]);
}
