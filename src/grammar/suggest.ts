import { distance } from 'fastest-levenshtein';
import { TartibError, type Origin } from '../common/error.js';

/** The known name that `name` is probably a slip for, or else all of them. */
export function suggestion(name: string, known: readonly string[]): string {
  const names = [...new Set(known)];
  const gap = (other: string): number => distance(name.toLowerCase(), other.toLowerCase());
  const longer = names.filter(
    (other) => name.length >= 3 && other.toLowerCase().startsWith(name.toLowerCase()),
  );
  if (longer.length === 1) return `did you mean "${longer[0]}"?`;
  const [nearest] = names.toSorted((a, b) => gap(a) - gap(b));
  if (nearest === undefined) return 'none is defined';
  return gap(nearest) <= Math.max(2, name.length / 3) && gap(nearest) <= name.length / 2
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

/** The rule of that name, or the rules of that group. */
export function rulesCalled<R extends { readonly name: string; readonly group?: string }>(
  name: string,
  rules: readonly R[],
  origin?: Origin,
): R[] {
  const found = rules.filter((rule) => rule.name === name || rule.group === name);
  if (found.length > 0) return found;
  throw unknownName(
    'rule',
    name,
    rules.flatMap((rule) => [rule.group ?? rule.name, rule.name]),
    origin,
  );
}
