// What an author probably meant, where spelling alone does not tell.
import { EMBEDDED_SCHEMES } from '../embedded.generated.js';
import type { SchemeDefinition } from '../scheme/definition.js';
import { labelTest } from '../scheme/pattern.js';
import { ROLES, TAGS } from '../scheme/vocabulary.js';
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
  any: 'write [{ tag: noun }, { tag: name }]',
};

export const shapeOf = (key: string): string | undefined =>
  Object.hasOwn(SHAPES, key) ? SHAPES[key] : undefined;

function synonymOrSpelling(name: string, known: readonly string[]): string {
  const ours = known.find((one) => Object.hasOwn(SYNONYMS, one) && SYNONYMS[one].includes(name));
  return ours ? `did you mean "${ours}"?` : suggestion(name, known);
}

export function keyAdvice(name: string, value: unknown, known: readonly string[]): string {
  const [, key, rest] = /^(\w+)[:=](.+)$/.exec(name) ?? [];
  if (known.includes(key)) return `write "${key}: ${rest}", with a colon and a space`;
  if (known.includes('features')) {
    if (value === null) return 'put brackets round several values, as in [a, b]';
    if (/^[A-Z]/.test(name) && !known.includes(name.toLowerCase()))
      return `write "features: { ${name}: ${String(value)} }"`;
    if (name === 'head') return 'only a part can be the head; "parent" tests the word above';
    if (name === 'optional') return 'a part that may be missing goes under "with"';
  }
  return synonymOrSpelling(name, known);
}

export function valueAdvice(key: string, value: string, known: readonly string[]): string {
  const several = value.split(/\s*[|,،]\s*|\s+or\s+|\s+/);
  if (several.length > 1 && several.every((one) => known.includes(one)))
    return `write [${several.join(', ')}]`;
  if ((key === 'role' || key === 'tag') && !known.includes(value.toLowerCase())) {
    const [other, names, raw] =
      key === 'role' ? (['tag', TAGS, 'label'] as const) : (['role', ROLES, 'pos'] as const);
    if (names.some((name) => name === value)) return `write "${other}: ${value}"`;
    const meaning = meaningInSchemes(raw, value);
    if (meaning) return `write "${key}: ${meaning}", or "${raw}: ${value}" for one scheme alone`;
  }
  return synonymOrSpelling(value, known);
}

/** The role of a treebank's label, or the tag of its part of speech, by the plainest case that names it. */
function meaningInSchemes(key: 'label' | 'pos', value: string): string | undefined {
  return (JSON.parse(EMBEDDED_SCHEMES) as SchemeDefinition[])
    .flatMap(
      ({ roles, tags }) =>
        (key === 'label' ? [...roles] : [...tags]) as (typeof roles | typeof tags)[number][],
    )
    .filter((one) => one[key] !== undefined && labelTest(one[key])(value))
    .sort((a, b) => Object.keys(a).length - Object.keys(b).length)[0]?.is;
}
