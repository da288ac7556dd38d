import { normalizeArabic, toBuckwalter } from '../../arabic/spelling.js';
import type { SentenceView } from '../data.js';

/** How the best order changes the number of crossings. */
export const crossingChange = ({ links, orders }: SentenceView): number =>
  links ? orders[0].crossings! - links.crossings : 0;

export const OUTCOMES = {
  all: { label: 'All sentences', needsLinks: false, holds: () => true },
  reordered: { label: 'Reordered', needsLinks: false, holds: ({ orders }) => !orders[0].isSource },
  unchanged: { label: 'Left as they were', needsLinks: false, holds: ({ orders }) => !!orders[0].isSource },
  worse: { label: 'Made worse', needsLinks: true, holds: (sentence) => crossingChange(sentence) > 0 },
  better: { label: 'Made better', needsLinks: true, holds: (sentence) => crossingChange(sentence) < 0 },
} satisfies Record<string, { label: string; needsLinks: boolean; holds(sentence: SentenceView): boolean }>;

export interface Filter {
  readonly outcome: keyof typeof OUTCOMES;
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

function mentions({ id, number, words }: SentenceView, search: string): boolean {
  const text = words.map(({ form }) => form).join(' ');
  const spellings = [id ?? '', normalizeArabic(text).toLowerCase()];
  const folded = normalizeArabic(search).toLowerCase();
  return (
    search === String(number) ||
    toBuckwalter(text).includes(search) ||
    spellings.some((spelling) => spelling.toLowerCase().includes(folded))
  );
}

export const passes = (sentence: SentenceView, filter: Filter): boolean =>
  OUTCOMES[filter.outcome].holds(sentence) &&
  (filter.rule === '' || matchOf(sentence, filter) >= 0) &&
  (filter.search === '' || mentions(sentence, filter.search));
