import { Immer } from 'immer';
import { checkArray, checkObject, checkOptions, isRecord } from '../common/arguments.js';
import { TartibError, type WarningHandler } from '../common/error.js';
import type { Locator } from './check.js';
import type { Extension, Grammar } from './grammar.js';
import { Revision } from './revision.js';
import { grammarArgument } from './shipped.js';
import { validateExtension } from './validate.js';
import { checkWeights } from './weights.js';

export type { Extension };

const KEYS: readonly (keyof Extension)[] = [
  'name',
  'description',
  'lists',
  'keepWhole',
  'walls',
  'rules',
  'amend',
  'probabilities',
  'eagerness',
  'disable',
  'weights',
  'onWarning',
];

// The result shares objects with the base, which is the caller's to change.
const immer = new Immer({ autoFreeze: false });

/** For callers who give no handler, as a lost weight must not pass in silence. */
export const warnOnConsole: WarningHandler = ({ message }) => console.warn(`tartib: warning: ${message}`);

/** A new grammar built on `base`, which may be the name of a shipped one, and which stays as it is. */
export function extendGrammar(base: Grammar | string, extension: Extension): Grammar {
  const grammar = grammarArgument(base, 'extendGrammar: base');
  checkObject(extension, 'extendGrammar: extension', 'an object such as { disable: [...] }');
  checkOptions(extension, 'extendGrammar', KEYS);
  const { weights, onWarning = warnOnConsole, rules, ...rest } = extension;
  if (weights !== undefined) checkWeights(weights, {});
  if (rules !== undefined) checkArray(rules, 'extendGrammar: rules', 'an array of rules', checkRuleObject);
  const known = Object.entries({ ...rest, rules }).filter(([key]) => KEYS.includes(key as keyof Extension));
  const own = copy(Object.fromEntries(known)) as Extension;
  validateExtension(own, onWarning);
  return applyExtension(grammar, { ...own, weights }, () => ({}), onWarning);
}

function checkRuleObject(rule: unknown, name: string): void {
  checkObject(rule, name, 'a rule with a name', 'name');
  const keys = rule as Record<string, unknown>;
  if ('match' in keys ? typeof keys.match === 'function' : keys.parts && keys.order) return;
  throw new TartibError(`the rule "${String(keys.name)}" needs "parts" and "order", or a function "match"`);
}

/** Later changes to the caller's objects must not reach the grammar. Unlike `structuredClone`, it keeps functions. */
function copy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copy);
  if (value instanceof RegExp) return value.flags.includes('i') ? `(?i)${value.source}` : value.source;
  if (!isRecord(value)) return value;
  const entries = Object.entries(value).filter(([, inner]) => inner !== undefined);
  return Object.fromEntries(entries.map(([key, inner]) => [key, copy(inner)]));
}

export function applyExtension(
  base: Grammar,
  extension: Extension,
  locate: Locator,
  warn: WarningHandler,
): Grammar {
  return immer.produce(base, (grammar) => {
    grammar.name = extension.name ?? grammar.name;
    grammar.description = extension.description ?? grammar.description;
    grammar.keepWhole = [...(extension.keepWhole ?? grammar.keepWhole)];
    if (extension.walls) grammar.walls = [...extension.walls];
    for (const [name, words] of Object.entries(extension.lists ?? {})) {
      grammar.lists[name] = [...(Object.hasOwn(grammar.lists, name) ? grammar.lists[name] : []), ...words];
    }

    const revision = new Revision(grammar, base, locate, warn);
    revision.addRules(extension.rules ?? []);
    revision.setWeights(extension);
    for (const [name, amendment] of Object.entries(extension.amend ?? {})) revision.amend(name, amendment);
    revision.setProbabilities(extension.probabilities ?? {});
    revision.setEagerness(extension.eagerness ?? {});
    revision.disable(extension.disable ?? []);
    revision.finish();
  });
}
