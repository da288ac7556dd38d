import { checkObject, checkString } from '../common/arguments.js';
import type { Grammar } from './grammar.js';
import { EMBEDDED_GRAMMARS } from './grammars.generated.js';
import { unknownName } from './suggest.js';

export const SHIPPED_GRAMMARS: readonly string[] = Object.keys(EMBEDDED_GRAMMARS);

/** One of the grammars in `grammars/`. They are embedded at build time, so this reads no file. */
export function shippedGrammar(name: string): Grammar {
  checkString(name, 'shippedGrammar: name', `one of ${SHIPPED_GRAMMARS.join(', ')}`);
  if (!SHIPPED_GRAMMARS.includes(name)) throw unknownName('grammar', name, SHIPPED_GRAMMARS);
  return JSON.parse(EMBEDDED_GRAMMARS[name]) as Grammar;
}

/** The grammar that a caller means by an argument, which is known to that caller as `name`. */
export function grammarArgument(grammar: Grammar | string, name: string): Grammar {
  if (typeof grammar === 'string') return shippedGrammar(grammar);
  checkObject(grammar, name, "a grammar, or a shipped one's name", 'rules', 'language');
  return grammar;
}
