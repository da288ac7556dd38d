// What an author probably meant, where spelling alone does not tell.
import { isRecord } from '../common/arguments.js';
import { CONDITION_KEYS } from '../scheme/condition.js';
import type { Case, SchemeDefinition } from '../scheme/definition.js';
import { labelTest } from '../scheme/pattern.js';
import { EMBEDDED_SCHEMES } from '../scheme/schemes.generated.js';
import { ROLES, TAGS } from '../scheme/vocabulary.js';
import { featureAdvice } from './features.js';
import { suggestion } from './suggest.js';

/** Names that other formalisms use, under ours. */
const SYNONYMS: Readonly<Record<string, readonly string[]>> = {
  why: ['description', 'comment', 'reason', 'note'],
  probability: ['weight', 'p', 'score'],
  examples: ['tests', 'test'],
  parts: ['pattern', 'match', 'nodes'],
  node: ['when', 'if', 'where'],
  order: ['reorder', 'action', 'move', 'insert'],
  gives: ['expect', 'expected', 'output', 'order', 'orders'],
  tree: ['input', 'sentence'],
  unless: ['not', 'except', 'without'],
  any: ['or'],
  all: ['and'],
  matches: ['regex', 'regexp', 're', 'pattern', 'match'],
  agrees: ['agreement', 'concord'],
  in: ['on', 'features'],
  amend: ['modify', 'patch', 'override', 'change', 'narrow', 'exceptions'],
  eagerness: ['bias', 'boost'],
  disable: ['remove', 'exclude', 'off'],
  language: ['lang'],
  file: ['path', 'from'],
  definiteness: ['state'],
  has: ['child', 'children', 'dependent'],
  label: ['deprel', 'rel', 'relation'],
  pos: ['upos', 'xpos'],
  features: ['feats', 'morph'],
  before: ['left'],
  after: ['right'],
  quotations: ['quotes'],
};

/** Keys whose right form is best shown. */
const SHAPES: Readonly<Record<string, string>> = {
  rules: 'start each rule with "- name:"',
  examples: 'start each example with "- tree:"',
  parts: 'write each as "name: { role: subject }" on a line of its own, with no dash',
  order: 'list the names of parts, as in [subject, verb]',
  length: 'write 3, or { min: 1, max: 3 }',
  features: 'write { Case: Nom }',
  probability: 'write it like 0.8',
  extends: 'a grammar extends one other',
  best: 'only one order is best, so list others under "gives"',
  matches: "put single quotes round it, as in '[0-9]+'",
  all: 'write [{ prefix: Al }, { suffix: p }]',
  any: 'write [{ tag: noun }, { tag: name }]',
};

const AGREEMENT =
  'write "agrees: [gender, number]" for the head, or "agrees: { with: PART, in: [gender, number] }"; there are also definiteness, case and person';

const LANGUAGES: Readonly<Record<string, RegExp>> = {
  ar: /^(?:ar|ara|arb|arabic|msa)(?:[-_]|$)/i,
  en: /^(?:en|eng|english)(?:[-_]|$)/i,
};
const OTHER_LANGUAGES: Readonly<Record<string, string>> = {
  persian: 'fa',
  farsi: 'fa',
  hebrew: 'he',
  french: 'fr',
  german: 'de',
  turkish: 'tr',
  urdu: 'ur',
};

/** Whether a name or a code stands for one of the two languages that get special treatment. */
export const languageMeant = (text: string): string | undefined =>
  Object.keys(LANGUAGES).find((code) => LANGUAGES[code].test(text));

export function languageAdvice(text: string): string {
  const lower = text.toLowerCase();
  const named = Object.hasOwn(OTHER_LANGUAGES, lower) ? OTHER_LANGUAGES[lower] : undefined;
  const code = languageMeant(text) ?? named ?? /^[a-z]{2,3}$/.exec(lower)?.[0];
  return `"${text}" is no language code; write ${code ? `"language: ${code}"` : 'one such as ar, en, fa or he'}`;
}

export function shapeOf(key: string, path: readonly string[]): string | undefined {
  if (key === 'amend') return 'write each rule as "name:" on a line of its own, with no dash';
  if (key === 'eagerness' && path.length === 1) return 'name rules or groups, as in { NP: -1 }';
  if (path.includes('eagerness')) return 'write it like 1 for more eager, or -1 for less';
  return Object.hasOwn(SHAPES, key) ? SHAPES[key] : undefined;
}

function synonymOrSpelling(name: string, known: readonly string[]): string {
  const ours = known.find((one) => Object.hasOwn(SYNONYMS, one) && SYNONYMS[one].includes(name));
  return ours ? `did you mean "${ours}"?` : suggestion(name, known);
}

export function keyAdvice(
  name: string,
  value: unknown,
  known: readonly string[],
  path: readonly string[],
): string {
  const [, key, rest] = /^(\w+)[:=](.+)$/.exec(name) ?? [];
  if (known.includes(key)) return `write "${key}: ${rest}", with a colon and a space`;
  const misplaced = path[0] === 'amend' ? amendmentAdvice(name, value, path) : undefined;
  if (misplaced) return misplaced;
  if (path.at(-1) === 'agrees' && !synonymOrSpelling(name, known).startsWith('did')) return AGREEMENT;
  if (known.includes('features')) {
    if (['gender', 'number', 'case', 'person'].includes(name) && value !== null) {
      const feature = name[0].toUpperCase() + name.slice(1);
      const advice = featureAdvice(name, String(value))?.reason ?? '';
      return `write "features: { ${/write "(.*)"/.exec(advice)?.[1] ?? `${feature}: ...`} }"`;
    }
    if (value === null) return 'put brackets round several values, as in [a, b]';
    if (/^[A-Z]/.test(name) && !known.includes(name.toLowerCase()))
      return `write "features: { ${name}: ${String(value)} }"`;
    if (name === 'head') return 'only a part can be the head; "parent" tests the word above';
    if (name === 'optional') return 'a part that may be missing goes under "with"';
  }
  return synonymOrSpelling(name, known);
}

/** For keys that belong to a rule or a condition, but not at this place in an amendment. */
function amendmentAdvice(
  name: string,
  value: unknown,
  [, rule, ...below]: readonly string[],
): string | undefined {
  if (
    below.length === 2 &&
    below[0] === 'parts' &&
    ['head', 'with', 'until', 'adjacent', 'fuzzy'].includes(name)
  ) {
    return 'an amendment only adds conditions; to change this, replace the rule under "rules"';
  }
  if (below.length > 0) return undefined;
  if (name === 'probability' || name === 'eagerness')
    return `write "eagerness: { ${rule}: -1 }" beside "amend"`;
  if (['order', 'anchor', 'delete', 'mirror', 'over', 'speculative', 'group', 'why'].includes(name)) {
    return 'an amendment only adds conditions and examples; to change this, replace the rule under "rules"';
  }
  if ((CONDITION_KEYS as string[]).includes(name))
    return `put it on a part, as in "parts: { noun: { ${name}: ... } }"`;
  const isCondition = isRecord(value) && CONDITION_KEYS.some((key) => key in value);
  return isCondition && !SYNONYMS.node.includes(name) ? `write "parts: { ${name}: ... }"` : undefined;
}

export function valueAdvice(key: string, value: string, known: readonly string[]): string {
  const several = value.split(/\s*[|,،]\s*|\s+or\s+|\s+/);
  if (several.length > 1 && several.every((one) => known.includes(one)))
    return `write [${several.join(', ')}]`;
  if ((key === 'role' || key === 'tag') && !known.includes(value.toLowerCase())) {
    const [other, names, raw] =
      key === 'role' ? (['tag', TAGS, 'label'] as const) : (['role', ROLES, 'pos'] as const);
    if (names.some((name) => name === value)) return `write "${other}: ${value}"`;
    const meanings = meaningsInSchemes(raw, value);
    // A label such as obl is shared by several roles, none of which could stand in for it.
    if (key === 'role' && meanings.length > 1) {
      return `write "label: ${value}" for one scheme alone, or choose from "role: [${meanings.join(', ')}]"`;
    }
    if (meanings.length > 0)
      return `write "${key}: ${meanings[0]}", or "${raw}: ${value}" for one scheme alone`;
  }
  const advice = synonymOrSpelling(value, known);
  return key === 'agrees' && !advice.startsWith('did') ? AGREEMENT : advice;
}

/** The roles of a treebank's label, or the tags of its part of speech. That of the plainest case comes first. */
function meaningsInSchemes(key: 'label' | 'pos', value: string): string[] {
  const cases = (JSON.parse(EMBEDDED_SCHEMES) as SchemeDefinition[])
    .flatMap(({ roles, tags }): readonly Case<string>[] => (key === 'label' ? roles : tags))
    .filter((one) => one[key] !== undefined && labelTest(one[key])(value))
    .sort((a, b) => Object.keys(a).length - Object.keys(b).length);
  return [...new Set(cases.map(({ is }) => is))];
}
