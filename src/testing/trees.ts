import fc from 'fast-check';
import type { Language } from '../scheme/vocabulary.js';
import type { ConstituencyTree, Constituent, DependencyTree, Word } from '../tree/sentence.js';
import { chooseKinds, isVerb, type Kind } from './kinds.js';
import { printedAs, showTree } from './show.js';
import { skeletons, type Slot } from './skeletons.js';

export interface TreeOptions {
  /** Default: `ar`. */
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

const DEFAULT_MAX_WORDS = 12;
/** For a word that stands bare unless it has dependents. */
const PHRASE_OF_TAG: Readonly<Record<string, string>> = { JJ: 'ADJP', NN: 'NML', NNP: 'NP', CD: 'QP' };

/** Trees as an unreliable parser gives them: several subjects on a verb, several roots, crossing arcs. */
export function dependencyTrees(options: DependencyTreeOptions = {}): fc.Arbitrary<DependencyTree> {
  const { language = 'ar', maxWords = DEFAULT_MAX_WORDS, scheme = 'ud', projective = false } = options;
  return skeletons({
    maxWords,
    projective,
    severalRoots: !options.singleRoot,
    headsFirst: language === 'ar',
  }).map((slots) => {
    const words = chooseKinds(slots, language).map((kind, word) => {
      const [label, tag] = kind[scheme];
      return {
        ...wordOf(slots[word], kind, tag, options),
        head: slots[word].head,
        label,
        deps: '',
        misc: '',
      };
    });
    return printedAs<DependencyTree>(
      { kind: 'dependency', words, origin: {}, comments: [], multiwordTokens: [], emptyNodes: [] },
      showTree,
    );
  });
}

/** Penn-style trees, most with function tags and some without. */
export function constituencyTrees(options: TreeOptions = {}): fc.Arbitrary<ConstituencyTree> {
  const { language = 'ar', maxWords = DEFAULT_MAX_WORDS } = options;
  const shapes = skeletons({
    maxWords,
    projective: true,
    severalRoots: false,
    headsFirst: language === 'ar',
  });
  return fc.tuple(shapes, fc.constantFrom(true, true, true, false)).map(([slots, hasFunctionTags]) => {
    const kinds = chooseKinds(slots, language);
    const words = kinds.map((kind, word) => wordOf(slots[word], kind, kind.penn[1], options));
    const root = phrase('ROOT', [bracket(slots, kinds, hasFunctionTags)]);
    return printedAs<ConstituencyTree>(
      { kind: 'constituency', words, root, origin: {}, comments: [] },
      showTree,
    );
  });
}

function wordOf(slot: Slot, kind: Kind, pos: string, { language = 'ar', words = [] }: TreeOptions): Word {
  const forms = words.length > 0 && slot.form % 3 === 2 ? words : kind.forms[language];
  const form = forms[Math.floor(slot.form / 3) % forms.length];
  return { form, lemma: form, pos, xpos: '', feats: '' };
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
