import { counted } from '../../common/counted.js';
import { fuzzyPart } from '../../match/rule-match.js';
import type { Analysis } from '../../scheme/analysis.js';
import type { Reason, Reasoning } from '../../weigh/reasons.js';
import type { MatchEnds, ScoredMatch } from '../../weigh/scored-match.js';
import { indent, quote, showSpan } from './show.js';

const MOST_OTHER_ENDS = 4;
const MOST_REASONS = 3;

const chance = ({ shown }: ScoredMatch): string => `probability ${shown.probability.toFixed(2)}`;

/** One match: its parts in their new order, any other ends of its fuzzy part, and the clues that counted most. */
export function showMatch(
  { parsed, ends, spares }: MatchEnds,
  analysis: Analysis,
  reasoning?: Reasoning,
): string[] {
  const [best, ...others] = [...ends.toSorted((a, b) => b.score - a.score), ...spares];
  const { parts, action } = best;
  const showPart = (index: number, note = ''): string => {
    const { name, start, end } = parts[index];
    return `${name} (${end - start > 1 ? `${start}-${end - 1}` : start}${note}): ${showSpan(analysis.words, parts[index])}`;
  };
  const otherEnds = others.slice(0, MOST_OTHER_ENDS).map((other) => {
    const { name, end } = fuzzyPart(other)!;
    return `or with ${name} up to ${quote(analysis, end - 1)}, ${chance(other)}`;
  });
  const unshown = others.length - otherEnds.length;
  const reasons = reasoning?.(analysis, parsed, fuzzyPart(best)?.end);
  return [
    `${parsed.rule.name} at ${quote(analysis, parsed.node)}, ${chance(best)}`,
    ...indent([
      ...action.order.map((item) => (typeof item === 'string' ? `inserted: ${item}` : showPart(item))),
      ...action.deleted.map((index) => showPart(index, ', deleted')),
      ...showReasons('clues', reasons?.forMatch),
      ...showReasons('clues to this end', reasons?.forEnd),
      ...otherEnds,
      ...(unshown > 0 ? [`or with ${counted(unshown, 'more end')}`] : []),
    ]),
  ];
}

function showReasons(title: string, reasons: readonly Reason[] = []): string[] {
  const strongest = reasons
    .toSorted((a, b) => Math.abs(b.weight) - Math.abs(a.weight))
    .slice(0, MOST_REASONS)
    .map(({ clue, found, weight }) => `${weight > 0 ? '+' : ''}${weight.toFixed(2)} ${clue} (${found})`);
  return strongest.length > 0 ? [`${title}: ${strongest.join(', ')}`] : [];
}
