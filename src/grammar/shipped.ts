import { EMBEDDED_GRAMMARS } from '../embedded.generated.js';
import type { Grammar } from './grammar.js';
import { unknownName } from './suggest.js';

export const SHIPPED_GRAMMARS: readonly string[] = Object.keys(EMBEDDED_GRAMMARS);

/** One of the grammars in `grammars/`. They are embedded at build time, so this reads no file. */
export function shippedGrammar(name: string): Grammar {
  if (!SHIPPED_GRAMMARS.includes(name)) throw unknownName('grammar', name, SHIPPED_GRAMMARS);
  return JSON.parse(EMBEDDED_GRAMMARS[name]) as Grammar;
}
