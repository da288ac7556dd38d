import { checkOptions, checkSentence } from '../../common/arguments.js';
import { TartibError, type WarningHandler } from '../../common/error.js';
import type { Grammar } from '../../grammar/grammar.js';
import { checkedCondition, parseCondition } from '../../grammar/parse.js';
import { Reorderer } from '../../reorder/reorderer.js';
import type { Analysis } from '../../scheme/analysis.js';
import { compileCondition, type Condition } from '../../scheme/condition.js';
import { ROLES, TAGS, type Role, type Tag } from '../../scheme/vocabulary.js';
import { isSound, type Sentence, type Span } from '../../tree/sentence.js';

export interface FindOptions {
  /** The grammar, or the name of the shipped one, that gives the language and the word lists. Default: `ar-en`. */
  readonly grammar?: Grammar | string;
  readonly scheme?: string;
  readonly onWarning?: WarningHandler;
}

/** A phrase's span, and its head word as rules see it. */
export interface FoundPhrase extends Span {
  readonly head: number;
  readonly role: Role;
  readonly tag: Tag;
  /** These three are as the file writes them. A word with no lemma has its form for one. */
  readonly label: string;
  readonly form: string;
  readonly lemma: string;
}

export type Finder = (sentence: Sentence) => FoundPhrase[];

/** Finds a sentence's phrases that meet a rule's condition, given as an object or in YAML, by their head words' order. */
export function createFinder(where: Condition | string, options: FindOptions = {}): Finder {
  checkOptions(options, 'createFinder', ['grammar', 'scheme', 'onWarning']);
  const { onWarning } = options;
  const { grammar, analyse } = new Reorderer({ grammar: options.grammar, scheme: options.scheme })
    .grammarProposer!;
  const condition =
    typeof where === 'string'
      ? parseCondition(where, { grammar, onWarning })
      : checkedCondition(where, grammar.lists, 'createFinder: where', onWarning);
  const holds = compileCondition(condition, grammar);

  return (sentence) => {
    checkSentence(sentence, 'finder: sentence');
    if (sentence.kind === 'flat' && sentence.words.length > 0)
      throw new TartibError('this sentence has no tree to search', sentence.origin);
    if (!isSound(sentence)) return [];
    const analysis = analyse(sentence);
    return [...sentence.words.keys()]
      .filter((word) => holds(analysis, word))
      .map((head) => describe(analysis, head));
  };
}

function describe(analysis: Analysis, head: number): FoundPhrase {
  const { form, lemma } = analysis.words[head];
  return {
    ...analysis.phrase(head),
    head,
    role: ROLES[analysis.role[head]],
    tag: TAGS[analysis.tag[head]],
    label: analysis.label[head],
    form,
    lemma: lemma || form,
  };
}
