import type { Span } from '../tree/sentence.js';

/** On either side. */
const CONTEXT_WORDS = 4;

/** A span in square brackets, which Buckwalter does not use, among the words around it. */
export function inContext(forms: readonly string[], { start, end }: Span): string {
  return [
    ...(start > CONTEXT_WORDS ? ['...'] : []),
    ...forms.slice(Math.max(0, start - CONTEXT_WORDS), start),
    `[${forms.slice(start, end).join(' ')}]`,
    ...forms.slice(end, end + CONTEXT_WORDS),
    ...(end + CONTEXT_WORDS < forms.length ? ['...'] : []),
  ].join(' ');
}
