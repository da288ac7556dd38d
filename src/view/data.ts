// What the command works out, and the page's script draws.
import type { Script } from '../arabic/script.js';
import type { Change } from '../author/diff/diff.js';
import type { Lattice } from '../lattice/lattice.js';
import type { Match } from '../match/match.js';
import type { Alignment } from '../tree/alignment.js';

/** On one page. */
export const MOST_SENTENCES = 2000;

export interface PageData {
  readonly title: string;
  /** The script in which the page opens. */
  readonly script: Script;
  /** Of the grammar or model shown, and of the one that it is compared with. */
  readonly names?: readonly [own: string, versus: string];
  readonly sentences: readonly SentenceView[];
}

export interface SentenceView {
  /** Its place in the file, from 1. */
  readonly number: number;
  readonly id?: string;
  readonly translation?: string;
  /** The sentence's own words, then those that rules insert. */
  readonly words: readonly WordView[];
  readonly ownWords: number;
  /** A bracketed tree, with children before their parents. Nested, a deep one would overflow the stack. */
  readonly constituents?: readonly ConstituentView[];
  readonly lattice: Lattice;
  readonly matches: readonly MatchView[];
  /** The most probable first. */
  readonly orders: readonly OrderView[];
  readonly paths: number;
  readonly links?: LinksView;
  /** The same sentence under another grammar or model, and the changes from its best order to this one's. */
  readonly versus?: { readonly sentence: SentenceView; readonly changes: readonly Change[] };
}

export interface ConstituentView {
  readonly label: string;
  readonly start: number;
  readonly childCount: number;
}

export interface WordView {
  /** Arabic words are always in Arabic script here. */
  readonly form: string;
  readonly pos: string;
  readonly gloss?: string;
  readonly head?: number;
  readonly label?: string;
}

export interface MatchView extends Match {
  /** The most probable of the sentence's `orders` that this match is behind. */
  readonly order?: number;
}

export interface OrderView {
  readonly order: readonly number[];
  readonly probability: number;
  /** Indices into the sentence's `matches`. */
  readonly matches: readonly number[];
  /** Its place among the most probable orders, from 1. The source order and a rule's path may have none. */
  readonly rank?: number;
  readonly isSource?: boolean;
  readonly crossings?: number;
}

export interface LinksView {
  readonly alignment: Alignment;
  /** The target sentence's words or, without its text, their indices. */
  readonly target: readonly string[];
  readonly hasText: boolean;
  /** In the source order. */
  readonly crossings: number;
}
