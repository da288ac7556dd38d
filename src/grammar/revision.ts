import { castDraft, type Draft } from 'immer';
import { TartibError, type Origin, type WarningHandler } from '../common/error.js';
import { logOdds } from '../common/odds.js';
import type { Condition } from '../scheme/condition.js';
import { backersOf, checkBacks, narrowingBetween, provisoFor, type Narrowing } from './backers.js';
import { checkAmendment, checkExamples, checkRule, type Locator } from './check.js';
import type { Amendment, Extension, Grammar, PatternRule, Rule } from './grammar.js';
import { rulesCalled } from './suggest.js';

type Named = { readonly name: string; readonly group?: string };

const isCalled = (name: string, rule: Named): boolean => rule.name === name || rule.group === name;
const quoted = (rules: readonly Named[]): string => rules.map(({ name }) => `"${name}"`).join(', ');
const both = <C extends Condition>(old: C, added: Condition): C => ({
  ...old,
  all: [...(old.all ?? []), added],
});

/** Makes an extension's changes to a draft of its base, and has backers follow them. */
export class Revision {
  /** The rules that have a probability or an eagerness from the extension itself, and so follow no other's. */
  readonly #tuned = new Set<string>();
  /** For each rule, how far the extension moves its log odds. */
  readonly #shifts = new Map<string, number>();
  readonly #off = new Set<string>();
  readonly #followedOff = new Set<string>();
  readonly #grammar: Omit<Draft<Grammar>, 'rules'> & { rules: Rule[] };

  constructor(
    draft: Draft<Grammar>,
    private readonly base: Grammar,
    private readonly locate: Locator,
    private readonly warn: WarningHandler,
  ) {
    this.#grammar = draft;
    this.#grammar.rules = base.rules.map((rule) => ({
      ...rule,
      inherited: true,
      ...('unamended' in rule && {
        unamended: undefined,
        examples: rule.examples?.map((example) => ({ ...example, added: undefined })),
      }),
    }));
  }

  addRules(rules: NonNullable<Extension['rules']>): void {
    const all = this.#grammar.rules;
    rules.forEach(({ before, ...rule }, index) => {
      const locate: Locator = (...path) => this.locate('rules', index, ...path);
      checkRule(rule, this.#grammar.lists, locate);
      let place = all.findIndex(({ name }) => name === rule.name);
      if (place >= 0) all.splice(place, 1);
      if (before) place = this.#placeOf(before, locate('before'));
      all.splice(place < 0 ? all.length : place, 0, rule);
      this.#tuned.add(rule.name);
    });
    rules.forEach((rule, index) => {
      checkBacks(rule, all, this.locate('rules', index, 'backs'));
      const old = this.base.rules.find(({ name }) => name === rule.name);
      if (old) this.#followReplacement(old, rule, this.locate('rules', index));
    });
  }

  /** A rule that is replaced loses its weights, unless the extension brings new ones. */
  setWeights({ weights, rules = [], disable = [] }: Extension): void {
    const weighted = this.#grammar.rules.filter(({ name }) => this.#hasWeights(name));
    if (weights) {
      this.#grammar.weights = castDraft(structuredClone(weights));
      const lost = weighted.filter(
        (rule) => !this.#hasWeights(rule.name) && !disable.some((name) => isCalled(name, rule)),
      );
      if (lost.length === 0) return;
      const reason = `these weights replace the inherited ones, and have none for ${quoted(lost)}; to keep the inherited ones, drop this key and fit again with "tartib learn weights --only RULE"`;
      return this.warn(new TartibError(reason, this.locate('weights')));
    }
    const replaced = weighted.filter(({ inherited }) => !inherited);
    if (replaced.length === 0) return;
    const reason = `replacing ${quoted(replaced)} drops learned weights; to keep them, narrow the inherited rule with "amend"`;
    const first = rules.findIndex(({ name }) => name === replaced[0].name);
    this.#dropWeights(replaced, new TartibError(reason, this.locate('rules', first)));
  }

  amend(name: string, amendment: Amendment): void {
    const locate: Locator = (...path) => this.locate('amend', name, ...path);
    const called = this.#called(name, locate());
    if (called.length === 0) return;
    const rule = called.find((one) => one.name === name);
    if (!rule)
      throw new TartibError(`"${name}" is a group; amend its rules one by one: ${quoted(called)}`, locate());
    if ('match' in rule) throw new TartibError(`"${name}" is a function rule; replace it instead`, locate());
    checkAmendment(amendment, rule, this.#grammar.lists, locate);
    const { node, parts = {}, examples = [] } = amendment;
    checkExamples(examples, locate);
    const narrowed = Object.entries(parts).map(
      ([part, added]) => [part, both(rule.parts[part], added)] as const,
    );
    this.#change(name, {
      node: node ? both(rule.node ?? {}, node) : rule.node,
      parts: { ...rule.parts, ...Object.fromEntries(narrowed) },
      examples: [...(rule.examples ?? []), ...examples.map((example) => ({ ...example, added: true }))],
      unamended: { node: rule.node, parts: rule.parts },
    });
    this.#narrowBackers(rule, amendment, locate());
  }

  setProbabilities(probabilities: Readonly<Record<string, number>>): void {
    const changed = new Map<string, Rule>();
    for (const [name, probability] of Object.entries(probabilities)) {
      const origin = this.locate('probabilities', name);
      for (const rule of this.#called(name, origin)) {
        checkRule({ ...rule, probability }, this.#grammar.lists, () => origin);
        if (!changed.has(rule.name)) changed.set(rule.name, rule);
        // A fixed probability is all there is to a rule's odds.
        this.#change(rule.name, { probability, ...(rule.eagerness && { eagerness: 0 }) });
        this.#followProbability(changed.get(rule.name)!, probability);
        this.#tuned.add(rule.name);
      }
    }
    const lost = [...changed.values()].filter(({ name }) => this.#hasWeights(name));
    if (lost.length === 0) return;
    const [key] = Object.keys(probabilities).filter((name) => isCalled(name, lost[0]));
    const instead = `eagerness: { ${key}: ${probabilities[key] < lost[0].probability ? -1 : 1} }`;
    const reason = `a fixed probability drops the learned weights of ${quoted(lost)}; to keep them, write "${instead}" or the like instead`;
    this.#dropWeights(lost, new TartibError(reason, this.locate('probabilities')));
  }

  /** Adds to any inherited eagerness. A rule's own name counts in place of its group's. */
  setEagerness(eagerness: Readonly<Record<string, number>>): void {
    for (const [name, value] of Object.entries(eagerness)) {
      for (const rule of this.#called(name, this.locate('eagerness', name))) {
        if (rule.name !== name && Object.hasOwn(eagerness, rule.name)) continue;
        this.#shifts.set(rule.name, (this.#shifts.get(rule.name) ?? 0) + value);
        this.#change(rule.name, { eagerness: (rule.eagerness ?? 0) + value });
        this.#tuned.add(rule.name);
      }
    }
  }

  disable(names: readonly string[]): void {
    names.forEach((name, index) => {
      // Whoever switches off an inherited name and also writes a rule under it wants the new rule.
      const isInherited = this.base.rules.some((rule) => isCalled(name, rule));
      for (const rule of this.#called(name, this.locate('disable', index))) {
        if (!rule.inherited && isInherited) continue;
        this.#off.add(rule.name);
        for (const backer of backersOf(rule.name, this.#grammar.rules))
          this.#followedOff.add(backer.rule.name);
      }
    });
  }

  /** Passes on changes of odds to backers, and removes what is switched off. */
  finish(): void {
    const grammar = this.#grammar;
    const followed = new Map<string, number>();
    const untuned = grammar.rules.filter(({ name }) => !this.#tuned.has(name));
    for (const [name, shift] of this.#shifts) {
      for (const { rule } of backersOf(name, untuned)) {
        followed.set(rule.name, Math.min(shift, followed.get(rule.name) ?? Infinity));
      }
    }
    for (const { name, eagerness = 0 } of untuned) {
      if (followed.get(name)) this.#change(name, { eagerness: eagerness + followed.get(name)! });
    }
    const isKept = ({ name }: Rule): boolean => !this.#off.has(name) && !this.#followedOff.has(name);
    grammar.rules.forEach((rule, index) => {
      if (isKept(rule) || this.#off.has(rule.name)) return;
      const before = grammar.rules.slice(index).find(isKept)?.name;
      (grammar.retired ??= []).push({ name: rule.name, group: rule.group, before });
    });
    grammar.rules = grammar.rules.filter(isKept);
  }

  #followReplacement(old: Rule, replacement: Rule, origin: Origin): void {
    this.#followProbability(old, replacement.probability);
    const narrowing = narrowingBetween(old, replacement);
    // Backers that come with the replacement were written for it.
    const inherited = this.#grammar.rules.filter((rule) => rule.inherited);
    if (narrowing) return this.#narrowBackers(replacement as PatternRule, narrowing, origin, inherited);
    const backers = backersOf(old.name, inherited).map(({ rule }) => rule);
    this.#retire(backers, `the new "${old.name}" has other parts or another order`, origin);
  }

  /** A fixed probability says nothing for the parser being wrong, so it never makes a guess bolder. */
  #followProbability({ name, probability: old, eagerness = 0 }: Rule, probability: number): void {
    this.#shifts.set(name, Math.min(0, logOdds(probability) - logOdds(old) - eagerness));
  }

  #narrowBackers(rule: PatternRule, narrowing: Narrowing, origin: Origin, among = this.#grammar.rules): void {
    if (!narrowing.node && Object.keys(narrowing.parts ?? {}).length === 0) return;
    for (const backer of backersOf(rule.name, among)) {
      const proviso = provisoFor(backer, rule, narrowing);
      if (typeof proviso === 'string') {
        this.#retire(
          [backer.rule],
          `there is no part "${proviso}" to carry the new conditions of "${rule.name}"`,
          origin,
        );
      } else {
        this.#change(backer.rule.name, {
          provisos: [...((backer.rule as PatternRule).provisos ?? []), proviso],
        });
      }
    }
  }

  #retire(backers: readonly Rule[], reason: string, origin: Origin): void {
    if (backers.length === 0) return;
    for (const { name } of backers) this.#followedOff.add(name);
    const subject =
      backers.length > 1 ? `the backers ${quoted(backers)} are` : `the backer ${quoted(backers)} is`;
    this.warn(
      new TartibError(`${subject} switched off, as ${reason}; to keep such a guess, write your own`, origin),
    );
  }

  /** A backer that went with its rule can still be named, to no effect. */
  #called(name: string, origin: Origin): Rule[] {
    const { rules, retired } = this.#grammar;
    const isGone =
      !rules.some((rule) => isCalled(name, rule)) && retired?.some((rule) => isCalled(name, rule));
    return isGone ? [] : rulesCalled(name, rules, origin);
  }

  #placeOf(name: string, origin: Origin): number {
    const { rules, retired } = this.#grammar;
    const next = this.#called(name, origin)[0]?.name ?? retired?.find((rule) => isCalled(name, rule))?.before;
    return rules.findIndex((rule) => rule.name === next);
  }

  #change(name: string, keys: Partial<PatternRule>): void {
    const { rules } = this.#grammar;
    const index = rules.findIndex((rule) => rule.name === name);
    rules[index] = { ...rules[index], ...keys };
  }

  #hasWeights(name: string): boolean {
    return Object.hasOwn(this.#grammar.weights?.rules ?? {}, name);
  }

  #dropWeights(rules: readonly Rule[], warning: TartibError): void {
    for (const { name } of rules) delete this.#grammar.weights!.rules[name];
    this.warn(warning);
  }
}
