import { castDraft, produce } from 'immer';
import { TartibError } from '../error.js';
import type { WordLists } from '../scheme/condition.js';
import { checkRule, type Locator } from './check.js';
import type { Grammar, Rule, Whole } from './grammar.js';
import { shippedGrammar } from './shipped.js';
import { rulesCalled } from './suggest.js';
import type { Weights } from './weights.js';

export interface Extension {
  readonly name?: string;
  readonly description?: string;
  /** Words are added to a list of the same name. */
  readonly lists?: WordLists;
  readonly keepWhole?: readonly Whole[];
  /** They replace the inherited ones. */
  readonly walls?: readonly string[];
  /** For rules or groups, a number to add to their log odds. They keep their learned weights. */
  readonly eagerness?: Readonly<Record<string, number>>;
  /** Rules or groups to switch off. */
  readonly disable?: readonly string[];
  /** Fixed probabilities for rules or groups, in place of their learned weights. */
  readonly probabilities?: Readonly<Record<string, number>>;
  /** Each replaces the rule of its name, or goes in front of the rule named in `before`, or else last. */
  readonly rules?: readonly (Rule & { readonly before?: string })[];
  readonly weights?: Weights;
}

/** A new grammar built on `base`, which may be the name of a shipped one, and which stays as it is. */
export function extendGrammar(base: Grammar | string, extension: Extension): Grammar {
  return applyExtension(typeof base === 'string' ? shippedGrammar(base) : base, extension, () => ({}));
}

export function applyExtension(base: Grammar, extension: Extension, locate: Locator): Grammar {
  return produce(base, (grammar) => {
    const forgetWeights = ({ name }: { name: string }): void => void delete grammar.weights?.rules[name];

    grammar.name = extension.name ?? grammar.name;
    grammar.description = extension.description ?? grammar.description;
    grammar.keepWhole = [...(extension.keepWhole ?? grammar.keepWhole)];
    if (extension.walls) grammar.walls = [...extension.walls];
    for (const [name, words] of Object.entries(extension.lists ?? {})) {
      grammar.lists[name] = [...(Object.hasOwn(grammar.lists, name) ? grammar.lists[name] : []), ...words];
    }

    for (const rule of grammar.rules) rule.inherited = true;
    extension.rules?.forEach(({ before, ...rule }, index) => {
      if (!('match' in rule ? typeof rule.match === 'function' : rule.parts && rule.order)) {
        throw new TartibError(`the rule "${rule.name}" needs "parts" and "order", or a function "match"`);
      }
      checkRule(rule, grammar.lists, (...path) => locate('rules', index, ...path));
      let place = grammar.rules.findIndex(({ name }) => name === rule.name);
      if (place >= 0) forgetWeights(grammar.rules.splice(place, 1)[0]);
      if (before)
        place = grammar.rules.indexOf(
          rulesCalled(before, grammar.rules, locate('rules', index, 'before'))[0],
        );
      grammar.rules.splice(place < 0 ? grammar.rules.length : place, 0, castDraft(rule));
    });
    if (extension.weights) grammar.weights = castDraft(structuredClone(extension.weights));

    for (const [name, probability] of Object.entries(extension.probabilities ?? {})) {
      for (const rule of rulesCalled(name, grammar.rules, locate('probabilities', name))) {
        rule.probability = probability;
        checkRule(rule, grammar.lists, () => locate('probabilities', name));
        forgetWeights(rule);
      }
    }
    for (const [name, eagerness] of Object.entries(extension.eagerness ?? {})) {
      for (const rule of rulesCalled(name, grammar.rules, locate('eagerness', name)))
        rule.eagerness = eagerness;
    }
    const disabled = extension.disable?.flatMap((name, index) => {
      const rules = rulesCalled(name, grammar.rules, locate('disable', index));
      // Whoever switches off an inherited name and also writes a rule under it wants the new rule.
      const isInherited = base.rules.some((rule) => rule.name === name || rule.group === name);
      return rules.filter((rule) => rule.inherited || !isInherited);
    });
    grammar.rules = grammar.rules.filter((rule) => !disabled?.includes(rule));
  });
}
