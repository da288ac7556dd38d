// Parsers differ in how they write the same tree. This puts their words, tags and labels in the scheme's own terms.
import { memoize } from '../common/memoize.js';
import { unescapeWord } from '../tree/escapes.js';
import type { ConstituencyTree, Constituent, DependencyTree, Tree, Word } from '../tree/sentence.js';
import type { Retagging, SchemeDefinition } from './definition.js';
import { labelTest, wildcards } from './pattern.js';
import { spellingFor } from './spelling.js';
import { listOf } from './vocabulary.js';

const HYPHEN = 0x2d;
const AMPERSAND = 0x26;

/** Labels that show a run of words tagged X to be no foreign name. */
const STRUCTURE = /^(nsubj|d?obj|obl|amod|case|mark|cc|punct)/i;

/** A word at its place in a bracketed tree. */
interface Leaf {
  readonly form: string;
  readonly phrase: string;
  readonly siblings: readonly Constituent[];
  readonly index: number;
}

export class Dialects {
  /** Whether the scheme has a meaning for a tag, rather than a guess. */
  readonly knowsTag: (tag: string) => boolean;
  readonly #phraseFor: (label: string) => string;
  readonly #retaggingsFor: (tag: string) => readonly { is: string; fits: (leaf: Leaf) => boolean }[];
  readonly #spell: (word: string) => string;

  constructor({ tags, retag = [], phrases = {}, lists = {} }: SchemeDefinition, language: string) {
    this.#spell = spellingFor(language);
    const isOwn = labelTest(
      tags.flatMap(({ pos, any = [] }) => [pos, ...any.map((one) => one.pos)].flatMap(listOf)),
    );
    const cases = retag.map((one) => ({
      is: one.is,
      fitsTag: one.pos === undefined ? undefined : wildcards(one.pos),
      fits: this.#leafTest(one, lists),
    }));
    this.knowsTag = memoize((tag) => isOwn(tag) || cases.some(({ fitsTag }) => fitsTag?.(tag)));
    this.#retaggingsFor = memoize((tag) => cases.filter(({ fitsTag }) => fitsTag?.(tag) ?? !isOwn(tag)));
    const synonyms = Object.entries(phrases).map(([own, others]) => ({ own, fits: labelTest(others) }));
    this.#phraseFor = memoize((label) => {
      const synonym = synonyms.find(({ fits }) => fits(label));
      return synonym ? `${synonym.own}=${label}` : label;
    });
  }

  /** The tree itself if it is in the scheme's terms already, as nearly all are. */
  translate(tree: Tree): Tree {
    const translated = tree.kind === 'dependency' ? withoutPlaceholders(tree) : this.#relabelled(tree);
    if (!translated.words.some(isEscaped)) return translated;
    const words = translated.words.map((word) => ({ ...word, form: unescapeWord(word.form) }));
    return { ...translated, words } as Tree;
  }

  /** A word's new tag goes in `xpos`, which a bracketed tree leaves free, so that rules can ask for either. */
  #relabelled(tree: ConstituencyTree): ConstituencyTree {
    if (!this.#isForeign(tree.root)) return tree;
    const words = [...tree.words];
    const visit = (
      node: Constituent,
      phrase: string,
      siblings: readonly Constituent[],
      index: number,
    ): Constituent => {
      if (node.children.length > 0) {
        const label = this.#phraseFor(node.label);
        const children = [];
        for (const [at, child] of node.children.entries())
          children.push(visit(child, label, node.children, at));
        return { ...node, label, children };
      }
      const word = words[node.start];
      const leaf = { form: this.#spell(word.form), phrase, siblings, index };
      const tag = this.#retaggingsFor(node.label).find(({ fits }) => fits(leaf))?.is;
      if (tag === undefined) return node;
      words[node.start] = { ...word, xpos: tag };
      return { ...node, label: tag };
    };
    return { ...tree, root: visit(tree.root, '', [tree.root], 0), words };
  }

  #isForeign({ label, children, start, end }: Constituent): boolean {
    if (children.length === 0) return end > start && this.#retaggingsFor(label).length > 0;
    for (const child of children) if (this.#isForeign(child)) return true;
    return this.#phraseFor(label) !== label;
  }

  #leafTest(retagging: Retagging, lists: NonNullable<SchemeDefinition['lists']>): (leaf: Leaf) => boolean {
    const { form, list, matches, inside, place } = retagging;
    const forms = new Set([...listOf(form), ...listOf(list).flatMap((name) => lists[name])].map(this.#spell));
    const pattern = matches === undefined ? undefined : new RegExp(matches, 'u');
    const fitsPhrase = inside === undefined ? undefined : labelTest(inside);
    return (leaf) =>
      (forms.size === 0 || forms.has(leaf.form)) &&
      (pattern?.test(leaf.form) ?? true) &&
      (fitsPhrase?.(leaf.phrase) ?? true) &&
      (place === undefined || isAt(place, leaf));
  }
}

function isAt(place: NonNullable<Retagging['place']>, { siblings, index }: Leaf): boolean {
  if (place === 'alone') return siblings.length === 1;
  return place === 'first' ? index === 0 : !(siblings[index + 1]?.children.length === 0);
}

function isEscaped({ form }: Word): boolean {
  const first = form.charCodeAt(0);
  return (first === HYPHEN || first === AMPERSAND) && form.length > 3;
}

/** A parser without a tagger writes X for every word. Without it, the scheme goes by the labels. */
function withoutPlaceholders(tree: DependencyTree): DependencyTree {
  const { words } = tree;
  if (!words.every(({ pos }) => pos === 'X') || !words.some(({ label }) => STRUCTURE.test(label)))
    return tree;
  return {
    ...tree,
    words: words.map((word) => ({ ...word, pos: '', xpos: word.xpos === 'X' ? '' : word.xpos })),
  };
}
