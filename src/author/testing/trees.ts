import fc from 'fast-check';
import { checkArray, checkNumber, checkOneOf, checkOptions, checkString } from '../../common/arguments.js';
import type { Grammar } from '../../grammar/grammar.js';
import { grammarArgument } from '../../grammar/shipped.js';
import type { Language } from '../../scheme/vocabulary.js';
import type { ConstituencyTree, Constituent, DependencyTree, Word } from '../../tree/sentence.js';
import { isVerb, styleOf, type Kind } from './kinds.js';
import { phrasesFor } from './phrases.js';
import { plans, type Plan } from './plans.js';
import { printedAs, showTree } from './show.js';
import type { Shape, Slot } from './skeletons.js';
import { wordsOf } from './words.js';

export interface TreeOptions {
  /** Most trees then have a phrase with the words, labels and features that one of its rules asks for. */
  readonly grammar?: Grammar | string;
  /** Default: the grammar's, or `ar`. */
  readonly language?: Language;
  /** Default: 12. */
  readonly maxWords?: number;
  /** Forms to mix in with the built-in ones, such as those that your rules name. */
  readonly words?: readonly string[];
}

export interface DependencyTreeOptions extends TreeOptions {
  /** Default: `ud`. */
  readonly scheme?: 'ud' | 'catib';
  /** By default, arcs cross in some of the trees. */
  readonly projective?: boolean;
  /** By default, some of the trees have several roots. */
  readonly singleRoot?: boolean;
}

const TREE_OPTIONS = ['grammar', 'language', 'maxWords', 'words'];
const DEFAULT_MAX_WORDS = 12;
/** For a word that stands bare unless it has dependents. */
const PHRASE_OF_TAG: Readonly<Record<string, string>> = { JJ: 'ADJP', NN: 'NML', NNP: 'NP', CD: 'QP' };

/** Trees as an unreliable parser gives them: several subjects on a verb, several roots, crossing arcs. */
export function dependencyTrees(options: DependencyTreeOptions = {}): fc.Arbitrary<DependencyTree> {
  checkOptions(options, 'dependencyTrees', [...TREE_OPTIONS, 'scheme', 'projective', 'singleRoot']);
  const { scheme = 'ud', projective = false, singleRoot } = options;
  checkOneOf(scheme, 'dependencyTrees: scheme', ['ud', 'catib']);
  return drafts('dependencyTrees', options, { projective, severalRoots: !singleRoot }).map(
    ({ slots, kinds, spell }) => {
      const words = kinds.map((kind, word) => {
        const [label, tag] = kind[scheme];
        return { ...spell(word, tag), head: slots[word].head, label, deps: '', misc: '' };
      });
      return printedAs<DependencyTree>(
        { kind: 'dependency', words, origin: {}, comments: [], multiwordTokens: [], emptyNodes: [] },
        showTree,
      );
    },
  );
}

/** Penn-style trees, most with function tags and some without. */
export function constituencyTrees(options: TreeOptions = {}): fc.Arbitrary<ConstituencyTree> {
  checkOptions(options, 'constituencyTrees', TREE_OPTIONS);
  const shapes = drafts('constituencyTrees', options, { projective: true, severalRoots: false });
  return fc
    .tuple(shapes, fc.constantFrom(true, true, true, false))
    .map(([{ slots, kinds, spell }, hasFunctionTags]) => {
      const words = kinds.map((kind, word) => spell(word, kind.penn[1]));
      const root = phrase('ROOT', [bracket(slots, kinds, hasFunctionTags)]);
      return printedAs<ConstituencyTree>(
        { kind: 'constituency', words, root, origin: {}, comments: [] },
        showTree,
      );
    });
}

/** Trees that have their forms, but no scheme yet. */
function drafts(
  caller: string,
  options: TreeOptions,
  shape: Pick<Shape, 'projective' | 'severalRoots'>,
): fc.Arbitrary<Plan & { spell(word: number, pos: string): Word }> {
  const grammar =
    options.grammar === undefined ? undefined : grammarArgument(options.grammar, `${caller}: grammar`);
  const { language = grammar?.language ?? 'ar', maxWords = DEFAULT_MAX_WORDS, words = [] } = options;
  checkString(language, `${caller}: language`, 'a language code');
  checkNumber(maxWords, `${caller}: maxWords`, { least: 1, whole: true });
  checkArray(words, `${caller}: words`, 'an array of words', checkString);
  const mixedIn = grammar ? [...words, ...wordsOf(grammar)] : words;
  return plans({ ...shape, maxWords }, language, grammar && phrasesFor(grammar, words)).map((plan) => ({
    ...plan,
    spell(word, pos) {
      const [{ form: die }, kind] = [plan.slots[word], plan.kinds[word]];
      const forms = mixedIn.length > 0 && die % 3 === 2 ? mixedIn : kind.forms[styleOf(language)];
      const form = forms[Math.floor(die / 3) % forms.length];
      return { form, lemma: form, pos, xpos: '', feats: kind.feats ?? '' };
    },
  }));
}

function phrase(label: string, children: readonly Constituent[]): Constituent {
  return { label, children, start: children[0].start, end: children[children.length - 1].end };
}

function bracket(slots: readonly Slot[], kinds: readonly Kind[], hasFunctionTags: boolean): Constituent {
  const dependentsOf = (head: number): number[] =>
    slots.flatMap((slot, word) => (slot.head === head ? [word] : []));

  function project(word: number): Constituent {
    const [written, tag] = kinds[word].penn;
    const label = hasFunctionTags ? written : written.split('-')[0];
    const leaf = { label: tag, children: [], start: word, end: word + 1 };
    const parts = [leaf, ...dependentsOf(word).map(project)].sort((a, b) => a.start - b.start);
    if (!isVerb(kinds[word])) {
      return label === '' && parts.length === 1 ? leaf : phrase(label || (PHRASE_OF_TAG[tag] ?? 'X'), parts);
    }
    // The verb phrase runs from the verb's particles up to the next clause.
    const at = parts.indexOf(leaf);
    const start = parts.findLastIndex((part, index) => index < at && part.label !== 'PRT') + 1;
    const nextClause = parts.findIndex((part, index) => index > at && part.label === 'S');
    const length = (nextClause < 0 ? parts.length : nextClause) - start;
    const clause = phrase(
      'S',
      parts.toSpliced(start, length, phrase('VP', parts.slice(start, start + length))),
    );
    return label === 'S' ? clause : phrase(label, [clause]);
  }
  return project(dependentsOf(-1)[0]);
}
