import type { Origin, WarningHandler } from '../common/error.js';
import type { Condition, WordLists } from '../scheme/condition.js';
import type { Language, OneOrMore, Role, Tag } from '../scheme/vocabulary.js';
import type { Span, Word } from '../tree/sentence.js';
import type { Weights } from './weights.js';

/** The version of the grammar files that this release writes and reads. */
export const GRAMMAR_VERSION = 1;

/** A grammar with everything that it extends folded in. */
export interface Grammar {
  readonly name: string;
  readonly description?: string;
  /** The language of the sentences that it reorders. */
  readonly language: Language;
  readonly lists: WordLists;
  readonly keepWhole: readonly Whole[];
  /** Punctuation marks that a move crosses or carries only for a reason. */
  readonly walls?: readonly string[];
  readonly rules: readonly Rule[];
  readonly weights?: Weights;
  /** @internal Backers that went with their rule, each with the rule that came next. Extensions may still name them. */
  readonly retired?: readonly { readonly name: string; readonly group?: string; readonly before?: string }[];
}

/** What one grammar changes in another. */
export interface Extension {
  readonly name?: string;
  readonly description?: string;
  /** Words are added to a list of the same name. */
  readonly lists?: WordLists;
  readonly keepWhole?: readonly Whole[];
  /** They replace the inherited ones. */
  readonly walls?: readonly string[];
  /** Each replaces the rule of its name, or goes in front of the rule named in `before`, or else last. */
  readonly rules?: readonly (Rule & { readonly before?: string })[];
  /** Narrows rules, which keep their places, examples and weights. */
  readonly amend?: Readonly<Record<string, Amendment>>;
  /** Fixed probabilities for rules or groups, in place of their learned weights. */
  readonly probabilities?: Readonly<Record<string, number>>;
  /** For rules or groups, a number to add to their log odds. They keep their learned weights. */
  readonly eagerness?: Readonly<Record<string, number>>;
  /** Rules or groups to switch off. */
  readonly disable?: readonly string[];
  readonly weights?: Weights;
  /** Hears of learned weights that are dropped, and of likely slips. By default they go to the console. */
  readonly onWarning?: WarningHandler;
}

/** Conditions that must hold as well as a rule's own, and more examples for it. */
export interface Amendment {
  readonly node?: Condition;
  readonly parts?: Readonly<Record<string, Condition>>;
  readonly examples?: readonly Example[];
}

/** What no rule may cut in two. */
export type Whole = 'names' | 'quotations' | 'brackets';

export type Rule = PatternRule | FunctionRule;

/** Names of rules. Where parts are named otherwise, each rule's name leads to `{ itsPart: ownPart }`. */
type Backed = OneOrMore<string> | Readonly<Record<string, Readonly<Record<string, string>>>>;

interface RuleBase {
  readonly name: string;
  readonly why: string;
  /** A name under which several rules are switched off or re-weighted together. */
  readonly group?: string;
  /** How often the rule should apply where it matches. Learned weights shift it by context. */
  readonly probability: number;
  /** Added to the rule's log odds, on top of its weights. */
  readonly eagerness?: number;
  /** The rules that this one only backs up against parser errors. It follows what an extension does to them. */
  readonly backs?: Backed;
  /** A rare move, or a guess at what the parser got wrong, which only `fuzzy` mode tries. */
  readonly speculative?: boolean;
  /** Several matches on one node end up in the opposite order, rather than in their source order. */
  readonly mirror?: boolean;
  readonly examples?: readonly Example[];
  /** Set on the rules that a grammar has from the one it extends. */
  readonly inherited?: boolean;
  readonly origin?: Origin;
}

export interface PatternRule extends RuleBase {
  /** With `words`, the parts are words side by side, however the parser attached them. Default: `phrases`. */
  readonly over?: 'phrases' | 'words';
  /** What must hold of the phrase whose parts these are. */
  readonly node?: Condition;
  /** In source order. */
  readonly parts: Readonly<Record<string, PartPattern>>;
  /** Names of parts, and words to insert written as `+word`. */
  readonly order: readonly string[];
  /** The part that stays where it is: by default the head if `order` names it, else the first part there. */
  readonly anchor?: string;
  readonly delete?: OneOrMore<string>;
  /** @internal On a backer, one for each narrowing of a rule that it backs. */
  readonly provisos?: readonly Proviso[];
  /** @internal The conditions as they were before this grammar amended them. */
  readonly unamended?: Pick<PatternRule, 'node' | 'parts'>;
}

/** @internal The parts of a narrowed rule, each with its new condition and the backer's `own` name for it. */
export type Proviso = readonly {
  readonly name: string;
  readonly own?: string;
  readonly head?: boolean;
  readonly roles?: readonly Role[];
  readonly condition?: Condition;
}[];

export interface PartPattern extends Condition {
  /** The head word alone, rather than a dependent's phrase. */
  readonly head?: boolean;
  /** Neighbouring parts of the same node that go along with this one. */
  readonly with?: Condition;
  /** In a rule over words: the part runs on up to the next such word, or to the end of the sentence. */
  readonly until?: Condition;
  /** The part starts right where the one before it ends. */
  readonly adjacent?: boolean;
  /** The parser may have got the part's end wrong. */
  readonly fuzzy?: boolean;
}

/** A rule for what patterns cannot say. */
export interface FunctionRule extends RuleBase {
  /**
   * Called for each phrase of two or more words. Each list that it returns is one match: some of
   * `node.parts`, in their new order.
   */
  readonly match: (node: Phrase) => Iterable<readonly Phrase[]> | undefined;
}

/** A phrase as rules see it, in any scheme. */
export interface Phrase extends Span {
  /** The head word, and its index in the sentence. */
  readonly word: Word;
  readonly index: number;
  readonly role: Role;
  readonly tag: Tag;
  /** As the file writes it. */
  readonly label: string;
  /** Whether this is the head word alone, as a part of its own phrase. */
  readonly isHead: boolean;
  readonly parent: Phrase | undefined;
  /** The head word and each dependent's phrase, in source order. A head word has none. */
  readonly parts: readonly Phrase[];
  /** Tests a condition, written as in a grammar file. */
  is(condition: Condition): boolean;
}

/** Orders are written as the words themselves, with spaces between them. */
export interface Example {
  /** A compact dependency tree, or a bracketed one. */
  readonly tree: string;
  readonly gloss?: string;
  /**
   * The mode to run it in: `opt`, or for a speculative rule `fuzzy` without learned weights. Only `default`
   * has the budget and the jump limit, and so runs as `tartib reorder` does with no flags.
   */
  readonly mode?: 'force' | 'opt' | 'span' | 'fuzzy' | 'default';
  /** The most probable order. It implies `mode: default`. */
  readonly best?: string;
  /** Orders that must be among the paths. */
  readonly gives?: OneOrMore<string>;
  /** Orders that must not. */
  readonly never?: OneOrMore<string>;
  /** Whether the rule must match somewhere in the tree: true by default. */
  readonly fires?: boolean;
  /** @internal Set when this grammar's amendment gave it to the rule. */
  readonly added?: boolean;
  readonly origin?: Origin;
}

export const isInsertion = (item: string): boolean => item.startsWith('+');

export const withoutEagerness = (grammar: Grammar): Grammar => ({
  ...grammar,
  rules: grammar.rules.map((rule) => (rule.eagerness ? { ...rule, eagerness: 0 } : rule)),
});
