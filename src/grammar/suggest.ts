import { distance } from 'fastest-levenshtein';
import { TartibError, type Origin } from '../error.js';

/** The known name that `name` is probably a slip for, or else all of them. */
export function suggestion(name: string, known: readonly string[]): string {
  const names = [...new Set(known)];
  const gap = (other: string): number => distance(name.toLowerCase(), other.toLowerCase());
  const [nearest] = names.toSorted((a, b) => gap(a) - gap(b));
  if (nearest === undefined) return 'none is defined';
  return gap(nearest) <= Math.max(2, name.length / 3) && gap(nearest) < name.length
    ? `did you mean "${nearest}"?`
    : `use one of ${names.join(', ')}`;
}

export function unknownName(
  kind: string,
  name: string,
  known: readonly string[],
  origin?: Origin,
): TartibError {
  return new TartibError(`unknown ${kind} "${name}"; ${suggestion(name, known)}`, origin);
}
