import { totalRemoved } from '../../author/diff/tally.js';
import type { SentenceView } from '../data.js';
import { wordsFound } from '../search.js';

/** How the best order changes the number of crossings. */
export const crossingChange = ({ links, orders }: SentenceView): number =>
  links ? orders[0].crossings! - links.crossings : 0;

/** The same, counted from the best order of the grammar or model compared with. */
export const versusChange = ({ versus }: SentenceView): number => -totalRemoved(versus?.changes ?? []);

interface Outcome {
  readonly label: string;
  readonly needsLinks?: boolean;
  readonly needsVersus?: boolean;
  holds(sentence: SentenceView): boolean;
}

export const OUTCOMES: Readonly<Record<string, Outcome>> = {
  all: { label: 'All sentences', holds: () => true },
  differs: { label: 'Versus: changed', needsVersus: true, holds: ({ versus }) => !!versus?.changes.length },
  loses: {
    label: 'Versus: worse',
    needsVersus: true,
    needsLinks: true,
    holds: (one) => versusChange(one) > 0,
  },
  wins: {
    label: 'Versus: better',
    needsVersus: true,
    needsLinks: true,
    holds: (one) => versusChange(one) < 0,
  },
  reordered: { label: 'Reordered', holds: ({ orders }) => !orders[0].isSource },
  unchanged: { label: 'Left as they were', holds: ({ orders }) => !!orders[0].isSource },
  worse: { label: 'Made worse', needsLinks: true, holds: (sentence) => crossingChange(sentence) > 0 },
  better: { label: 'Made better', needsLinks: true, holds: (sentence) => crossingChange(sentence) < 0 },
};

export interface Filter {
  readonly outcome: string;
  /** Empty for any rule. */
  readonly rule: string;
  readonly search: string;
}

/** Where the filter asks what reordering did, a rule counts only if it is behind the best order. */
export function matchOf({ matches }: SentenceView, { rule, outcome }: Filter): number {
  const applied = matches.findIndex((match) => match.rule === rule && match.order === 0);
  if (applied >= 0 || (outcome !== 'all' && outcome !== 'unchanged')) return applied;
  return matches.findIndex((match) => match.rule === rule);
}

/** Where the filter asks what changed, a rule counts only if it is responsible for a change. */
const involves = (sentence: SentenceView, filter: Filter): boolean =>
  OUTCOMES[filter.outcome].needsVersus
    ? sentence.versus!.changes.some(({ rule }) => rule === filter.rule)
    : matchOf(sentence, filter) >= 0;

export const passes = (sentence: SentenceView, filter: Filter): boolean =>
  OUTCOMES[filter.outcome].holds(sentence) &&
  (filter.rule === '' || involves(sentence, filter)) &&
  wordsFound(sentence, filter.search) !== undefined;
