import fc from 'fast-check';
import { checkNumber, checkOptions, checkString } from '../../common/arguments.js';
import {
  GRAMMAR_VERSION,
  type Grammar,
  type PartPattern,
  type PatternRule,
  type Whole,
} from '../../grammar/grammar.js';
import type { Condition } from '../../scheme/condition.js';
import type { Language } from '../../scheme/vocabulary.js';
import { printedAs } from './show.js';

export interface GrammarOptions {
  /** Default: `ar`. */
  readonly language?: Language;
  /** Default: 4. */
  readonly maxRules?: number;
  /** Whether rules may also insert and delete words. Default: false. */
  readonly edits?: boolean;
}

/** Loose enough to match the generated trees often. */
const CONDITIONS: readonly Condition[] = [
  {},
  { role: 'subject' },
  { role: ['subject', 'object'] },
  { role: 'adjective' },
  { role: ['genitive', 'possessive', 'adjective'] },
  { role: ['pp', 'adverbial', 'clause', 'conjunct'] },
  { tag: ['noun', 'name'] },
  { length: { min: 2 } },
  { length: 1, unless: { tag: 'punctuation' } },
];
const HEADS: readonly PartPattern[] = [
  {},
  { tag: 'verb' },
  { tag: 'noun' },
  { clause: 'matrix' },
  { with: { role: ['particle', 'negation', 'auxiliary', 'preposition'] } },
];
const NAMES = ['a', 'b', 'c'];

/** Valid grammars whose rules make no linguistic sense, and get in each other's way. */
export function grammars(options: GrammarOptions = {}): fc.Arbitrary<Grammar> {
  checkOptions(options, 'grammars', ['language', 'maxRules', 'edits']);
  const { language = 'ar', maxRules = 4, edits = false } = options;
  checkString(language, 'grammars: language', 'a language code');
  checkNumber(maxRules, 'grammars: maxRules', { least: 1, whole: true });
  return fc
    .tuple(
      fc.array(rules(edits), { minLength: 1, maxLength: maxRules }),
      fc.subarray<Whole>(['names', 'quotations', 'brackets']),
    )
    .map(([unnamed, keepWhole]) => {
      const rules = unnamed.map((rule, index) => ({ name: `rule-${index + 1}`, ...rule }));
      return printedAs<Grammar>({ name: 'generated', language, lists: {}, keepWhole, rules }, (grammar) =>
        JSON.stringify({ version: GRAMMAR_VERSION, ...grammar }),
      );
    });
}

function rules(edits: boolean): fc.Arbitrary<Omit<PatternRule, 'name'>> {
  return fc.constantFrom(2, 2, 3).chain((count) => {
    const names = NAMES.slice(0, count);
    const actions = edits ? fc.oneof(permutations(names), editsOf(names)) : permutations(names);
    return fc
      .record({
        parts: partsNamed(names),
        action: actions,
        anchor: fc.option(fc.nat(2), { nil: undefined, freq: 2 }),
        overWords: fc.constantFrom(false, false, false, false, true),
        mirror: fc.boolean(),
        probability: fc.integer({ min: 5, max: 95 }).map((percent) => percent / 100),
      })
      .map(({ action, anchor, overWords, ...rule }) => {
        const placed = action.order.filter((name) => names.includes(name));
        const anchored = anchor === undefined ? {} : { anchor: placed[anchor % placed.length] };
        const hasHead = Object.values(rule.parts).some((part) => part.head);
        const over = overWords && !hasHead ? { over: 'words' as const } : {};
        return { why: 'Generated.', ...over, ...rule, ...action, ...anchored };
      });
  });
}

/** One place past the last part means that no part has the property. */
function partsNamed(names: readonly string[]): fc.Arbitrary<PatternRule['parts']> {
  const length = { minLength: names.length, maxLength: names.length };
  return fc
    .record({
      conditions: fc.array(fc.constantFrom(...CONDITIONS), length),
      headCondition: fc.constantFrom(...HEADS),
      head: fc.constantFrom(0, 0, 1, names.length),
      fuzzy: fc.constantFrom(names.length, names.length, names.length - 1, 0),
      adjacent: fc.constantFrom(names.length, names.length, names.length, 1),
    })
    .map(({ conditions, headCondition, head, fuzzy, adjacent }) => {
      const patternAt = (index: number): PartPattern => ({
        ...(index === head ? { head: true, ...headCondition } : conditions[index]),
        ...(index === fuzzy && index !== head && { fuzzy: true }),
        ...(index === adjacent && { adjacent: true }),
      });
      return Object.fromEntries(names.map((name, index) => [name, patternAt(index)]));
    });
}

type Action = Pick<PatternRule, 'order' | 'delete'>;

function permutations(names: string[]): fc.Arbitrary<Action> {
  return fc
    .shuffledSubarray(names, { minLength: 2 })
    .map((order) => ({ order: order.join() === order.toSorted().join() ? order.toReversed() : order }));
}

function editsOf(names: string[]): fc.Arbitrary<Action> {
  return fc
    .tuple(fc.shuffledSubarray(names, { minLength: 1 }), fc.nat(names.length), fc.boolean())
    .map(([kept, place, inserts]) => {
      const deleted = names.find((name) => !kept.includes(name));
      const order = inserts || !deleted ? kept.toSpliced(place, 0, '+new') : kept;
      return (deleted && place % 2 === 0) || !order.includes('+new') ? { order, delete: deleted } : { order };
    });
}
