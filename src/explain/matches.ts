import type { Option, Variant } from '../reorder/cluster.js';
import { fuzzyPart } from '../reorder/site.js';
import type { Analysis } from '../scheme/analysis.js';
import { indent, quote, showSpan } from './show.js';

const MOST_OTHER_EDGES = 4;

const chance = ({ match }: Variant): string => `probability ${match.probability.toFixed(2)}`;

/** One match: its parts in their new order, then any other edges that its fuzzy part may have. */
export function showMatch({ site, variants }: Option, analysis: Analysis): string[] {
  const ranked = variants.toSorted((a, b) => b.score - a.score);
  const title = `${site.rule.name} at ${quote(analysis, site.node)}`;
  if (ranked.length === 0) return [`${title}, left out as its fuzzy part has no possible edge`];
  const [best, ...others] = ranked;
  const { parts, action } = best;
  const showPart = (index: number, note = ''): string => {
    const { name, start, end } = parts[index];
    return `${name} (${end - start > 1 ? `${start}-${end - 1}` : start}${note}): ${showSpan(analysis.words, parts[index])}`;
  };
  const edges = others.slice(0, MOST_OTHER_EDGES).map((variant) => {
    const { name, end } = fuzzyPart(variant)!;
    return `or with ${name} up to ${quote(analysis, end - 1)}, ${chance(variant)}`;
  });
  const unshown = others.length - edges.length;
  return [
    `${title}, ${chance(best)}`,
    ...indent([
      ...action.order.map((item) => (typeof item === 'string' ? `inserted: ${item}` : showPart(item))),
      ...action.deleted.map((index) => showPart(index, ', deleted')),
      ...edges,
      ...(unshown > 0 ? [`or with ${unshown} more edge${unshown > 1 ? 's' : ''}`] : []),
    ]),
  ];
}
