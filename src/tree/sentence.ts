import type { Origin } from '../common/error.js';

/** A syntactic word. A field that the file leaves out is the empty string. */
export interface Word {
  readonly form: string;
  readonly lemma: string;
  /** The UPOS or CPOSTAG column, or the tag of a bracketed tree's leaf. */
  readonly pos: string;
  /** The XPOS or POSTAG column. */
  readonly xpos: string;
  /** The FEATS column, such as `Case=Nom|Number=Sing`. */
  readonly feats: string;
}

export interface DependencyWord extends Word {
  /** The 0-based index of the governing word, or -1 for a root. */
  readonly head: number;
  readonly label: string;
  readonly deps: string;
  readonly misc: string;
}

/** The words from `start` up to, but not including, `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A line such as `3-4`, which spells the words of its span as one token. */
export interface MultiwordToken extends Span {
  readonly form: string;
  readonly misc: string;
}

/** A line such as `8.1`, which is no word. */
export interface EmptyNode {
  /** The ten CoNLL-U columns as written, the id first. */
  readonly columns: readonly string[];
}

interface SentenceBase {
  /** Where the sentence starts. */
  readonly origin: Origin;
  /** Comment lines as written, `#` included. */
  readonly comments: readonly string[];
}

export interface DependencyTree extends SentenceBase {
  readonly kind: 'dependency';
  readonly words: readonly DependencyWord[];
  readonly multiwordTokens: readonly MultiwordToken[];
  readonly emptyNodes: readonly EmptyNode[];
  /** Set when the heads form no tree (a cycle, a head out of range). Such a sentence keeps its order. */
  readonly broken?: true;
}

/** A phrase, or a word under its tag when it has no children. Traces are left out. */
export interface Constituent extends Span {
  /** As written, such as `NP-SBJ-1`. */
  readonly label: string;
  readonly children: readonly Constituent[];
}

export interface ConstituencyTree extends SentenceBase {
  readonly kind: 'constituency';
  readonly words: readonly Word[];
  readonly root: Constituent;
}

/** Tokenised text, with or without tags. */
export interface FlatSentence extends SentenceBase {
  readonly kind: 'flat';
  readonly words: readonly Word[];
}

export type Tree = DependencyTree | ConstituencyTree;
export type Sentence = Tree | FlatSentence;

/** The least that a job needs to know about a sentence. */
export type Annotation = 'tree' | 'tags' | 'words';

/** Whether a sentence has a tree that rules can work on. */
export const isSound = (sentence: Sentence): sentence is Tree =>
  sentence.kind !== 'flat' &&
  sentence.words.length > 0 &&
  !(sentence.kind === 'dependency' && sentence.broken);

/** Whether a parser gave up, and left a sentence's place without its words. */
export const isFailedParse = ({ kind, words }: Sentence): boolean => kind !== 'flat' && words.length === 0;

/** The value of a comment such as `# sent_id = a1`. */
export function commentValue({ comments }: Sentence, key: string): string | undefined {
  for (const comment of comments) {
    const [, found, value] = /^#\s*([^\s=]+)\s*=(.*)/.exec(comment) ?? [];
    if (found === key) return value.trim();
  }
  return undefined;
}

export const sentenceId = (sentence: Sentence): string | undefined => commentValue(sentence, 'sent_id');
