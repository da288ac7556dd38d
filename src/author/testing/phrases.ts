// Phrases that are built to a rule's conditions. Chance alone would hardly ever put a listed word in the right role.
import fc from 'fast-check';
import type { Grammar, PartPattern, PatternRule } from '../../grammar/grammar.js';
import { entriesOf, type Condition } from '../../scheme/condition.js';
import { regexTest } from '../../scheme/regex.js';
import { listOf, type OneOrMore, type Role } from '../../scheme/vocabulary.js';
import { isVerb, KIND_OF_ROLE, KIND_OF_TAG, styleOf, type Kind } from './kinds.js';
import { wordsOf } from './words.js';

/** A word with its dependents. */
export interface Sprig {
  readonly kind: Kind;
  readonly before: Sprig[];
  readonly after: Sprig[];
}

export interface PlannedPhrase extends Sprig {
  /** Whether the rule wants it under another word. */
  readonly isEmbedded: boolean;
}

const LEADING: readonly (Role | undefined)[] = [
  'preposition',
  'subordinator',
  'conjunction',
  'negation',
  'particle',
  'auxiliary',
  'determiner',
];
const LONGEST_PADDING = 50;

export const sizeOf = ({ before, after }: Sprig): number =>
  [...before, ...after].reduce((size, sprig) => size + sizeOf(sprig), 1);

/** Phrases on which one of the grammar's pattern rules is likely to match. Exceptions are left to chance. */
export function phrasesFor(
  grammar: Grammar,
  extraWords: readonly string[],
): fc.Arbitrary<PlannedPhrase> | undefined {
  const rules = grammar.rules.filter((rule) => 'parts' in rule);
  if (rules.length === 0) return undefined;
  const vocabulary = [...extraWords, ...wordsOf(grammar)];
  const dice = fc.array(fc.nat(5039), { minLength: 16, maxLength: 16 });
  return fc
    .noBias(fc.tuple(fc.constantFrom(...rules), dice))
    .map(([rule, throws]) => new Planner(grammar, vocabulary, throws).phrase(rule));
}

class Planner {
  #thrown = 0;

  constructor(
    private readonly grammar: Grammar,
    private readonly vocabulary: readonly string[],
    private readonly throws: readonly number[],
  ) {}

  phrase({ node = {}, parts, over }: PatternRule): PlannedPhrase {
    const patterns = Object.values(parts).map((part) => this.#flat(part));
    const headAt = patterns.findIndex(({ head }) => head);
    const wishes = patterns.map((part) => (part.head ? part : (part.parent ?? {})));
    const own = this.#flat({ all: over === 'words' ? [] : [...wishes, node] });
    const tag = own.tag ?? (own.role ? undefined : this.#pick(['verb', 'noun'] as const));
    const head = this.#sprig({ ...own, tag });
    const [before, after]: Sprig[][] = [[], []];
    patterns.forEach((part, index) => {
      if (index === headAt) return;
      const isBefore = headAt < 0 ? part.side === 'before' : index < headAt;
      const neighbours = [part.previous, part, part.next].filter((one) => one !== undefined);
      (isBefore ? before : after).push(...neighbours.map((one) => this.#sprig(this.#flat(one))));
    });
    return {
      kind: head.kind,
      before: [...head.before, ...before],
      after: [...after, ...head.after],
      isEmbedded:
        own.clause === 'embedded' || [own.role, own.parent, own.side].some((key) => key && key !== 'root'),
    };
  }

  #sprig(condition: Condition): Sprig {
    const role = this.#pick(condition.role);
    const [form, ...rest] = this.#form(condition)?.trim().split(/\s+/) ?? [];
    const fixed = rest.map((word) => this.#sprig({ role: 'fixed', form: word }));
    const sprig: Sprig = { kind: this.#kind(condition, role, form), before: [], after: fixed };
    for (const dependent of listOf(condition.has).map((one) => this.#flat(one))) {
      const side = dependent.side ?? (LEADING.includes(listOf(dependent.role)[0]) ? 'before' : 'after');
      sprig[side].push(this.#sprig(dependent));
    }
    if (condition.first || role === 'pp') {
      const opener = role === 'pp' ? 'preposition' : 'determiner';
      sprig.before.unshift(this.#sprig({ role: opener, ...this.#flat(condition.first ?? {}) }));
    }
    const { length = 1 } = condition;
    const least = Math.min(LONGEST_PADDING, typeof length === 'number' ? length : (length.min ?? 1));
    const last = condition.last ? [this.#sprig(this.#flat(condition.last))] : [];
    while (sizeOf(sprig) + last.length < least) {
      sprig.after.push(this.#sprig({ role: isVerb(sprig.kind) ? 'object' : 'adjective' }));
    }
    sprig.after.push(...last);
    return sprig;
  }

  #kind(condition: Condition, role: Role | undefined, form: string | undefined): Kind {
    const tag = this.#pick(condition.tag) ?? (/^\p{P}+$/u.test(form ?? '') ? 'punctuation' : undefined);
    const byRole = role ? KIND_OF_ROLE[role] : KIND_OF_TAG[tag ?? 'noun'];
    const byTag = tag ? KIND_OF_TAG[tag] : byRole;
    const [label, pos] = [condition.label, condition.pos].map((one) => this.#pick(one)?.replace(/[*?]/g, ''));
    const written = (scheme: 'ud' | 'catib' | 'penn'): [string, string] => [
      label || byRole[scheme][0],
      pos || byTag[scheme][1],
    ];
    // Some roles, such as negation, are known by their words.
    const { forms } = byTag.ud[1] === byRole.ud[1] ? byRole : byTag;
    const forForm = [form ?? this.#affixed(condition, this.#pick(forms[styleOf(this.grammar.language)])!)];
    const features = Object.entries(condition.features ?? {}).map(
      ([name, values]) => `${name}=${this.#pick(values)}`,
    );
    return {
      ud: written('ud'),
      catib: written('catib'),
      penn: written('penn'),
      forms: { ar: forForm, en: forForm },
      feats: features.sort().join('|'),
    };
  }

  #form(condition: Condition): string | undefined {
    const named = [
      ...listOf(condition.form),
      ...listOf(condition.lemma),
      ...entriesOf(condition, this.grammar),
    ];
    const pattern = this.#pick(condition.matches);
    if (pattern === undefined) return this.#pick(named);
    const candidates = named.length > 0 ? named : this.vocabulary;
    return this.#pick(candidates.filter(regexTest(pattern, this.grammar.language)));
  }

  #affixed({ prefix, suffix }: Condition, stem: string): string {
    const [start = '', end = ''] = [this.#pick(prefix), this.#pick(suffix)];
    // Affixes in Buckwalter need a stem in Buckwalter.
    return start + (/[a-z]/i.test(start + end) && !/[a-z]/i.test(stem) ? 'ktb' : stem) + end;
  }

  /** One condition with the keys of all under `all`, and of one under `any`. */
  #flat({ all = [], any, ...own }: PartPattern): PartPattern {
    const inner = [...all, ...listOf(this.#pick(any))].map((one) => this.#flat(one));
    return inner.reduce(
      (merged, one) => ({ ...merged, ...one, has: [...listOf(merged.has), ...listOf(one.has)] }),
      own,
    );
  }

  #pick<T>(values: OneOrMore<T> | undefined): T | undefined {
    const all = listOf(values);
    return all.length > 1 ? all[this.throws[this.#thrown++ % this.throws.length] % all.length] : all[0];
  }
}
