import { counted } from '../../common/counted.js';
import type { Change } from './diff.js';

/** By the crossings that were taken away. */
export const verdictOf = (removed: number): 'better' | 'worse' | 'even' =>
  removed > 0 ? 'better' : removed < 0 ? 'worse' : 'even';

function describeEffect(removed: number): string {
  const count = Math.abs(removed);
  if (count === 0) return 'as many crossings';
  return `${verdictOf(removed)} by ${counted(count, 'crossing')}`;
}

/** Such as "gains adjective, loses idafa: better by 2 crossings". */
export function describeChange({ gained, lost, removed }: Change): string {
  const rules = [...new Set([...gained, ...lost])].map(
    (rule) => `${!lost.includes(rule) ? 'gains' : gained.includes(rule) ? 'alters' : 'loses'} ${rule}`,
  );
  const what = rules.join(', ') || 'another order';
  return removed === undefined ? what : `${what}: ${describeEffect(removed)}`;
}
