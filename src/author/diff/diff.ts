import { checkLinks, checkOptions, checkReordering } from '../../common/arguments.js';
import { TartibError } from '../../common/error.js';
import type { Match } from '../../match/match.js';
import type { Reordering } from '../../reorder/reordering.js';
import { countCrossings, targetPositions, type Alignment } from '../../tree/alignment.js';
import type { Span } from '../../tree/sentence.js';

/** One stretch of a sentence in which two best orders differ. The words on either side of it agree. */
export interface Change {
  /** The rule responsible: of those gained and lost, the one whose probability changed most. */
  readonly rule: string;
  /** The rules that move these words only after, and only before. A rule with another span is in both. */
  readonly gained: readonly string[];
  readonly lost: readonly string[];
  /** Places in each reordering's `order`. */
  readonly before: Span;
  readonly after: Span;
  /** The crossings that the change takes away, given links. Negative if it adds some. */
  readonly removed?: number;
}

export interface DiffOptions {
  /** The sentence's links, by which to judge each change. */
  readonly alignment?: Alignment;
}

/** Stands for the rule where no match accounts for a change. */
const NO_RULE = '(no rule)';

/** Where two reorderings of one sentence differ in their best order, from first to last. Empty if they agree. */
export function diffOrders(before: Reordering, after: Reordering, options: DiffOptions = {}): Change[] {
  checkReordering(before, 'diffOrders: before');
  checkReordering(after, 'diffOrders: after');
  checkOptions(options, 'diffOrders', ['alignment']);
  const { alignment } = options;
  if (alignment !== undefined) checkLinks(alignment, 'diffOrders: alignment');
  const { words, origin } = before.sentence;
  if (!haveSameWords(before, after))
    throw new TartibError(
      'diffOrders compares two reorderings of one sentence, and these are of two',
      origin,
    );
  const stray = alignment?.find(([source]) => source >= words.length);
  if (stray)
    throw new TartibError(
      `the link ${stray.join('-')} does not fit this sentence of ${words.length} words`,
      origin,
    );
  const stretches = differingStretches(keysOf(before), keysOf(after));
  if (stretches.length === 0) return [];

  const [old, current] = [new Side(before), new Side(after)];
  const positions = alignment && targetPositions(alignment, words.length);
  return stretches.map(([was, is]) => {
    const [wordsBefore, wordsAfter] = [old.wordsAt(was), current.wordsAt(is)];
    const moved = wordsBefore.filter((word) => word < words.length && wordsAfter.includes(word));
    return {
      ...(moved.length > 0
        ? blameMove(old, current, moved)
        : blameEdit(old, current, wordsBefore, wordsAfter)),
      before: was,
      after: is,
      ...(positions && {
        removed: countCrossings(wordsBefore, positions) - countCrossings(wordsAfter, positions),
      }),
    };
  });
}

function haveSameWords({ sentence: a }: Reordering, { sentence: b }: Reordering): boolean {
  return (
    a === b ||
    (a.words.length === b.words.length && a.words.every(({ form }, at) => form === b.words[at].form))
  );
}

/** A word of the sentence by its index, and an inserted word by its form, since each grammar numbers its own. */
type Key = number | string;

const keysOf = ({ order, words, sentence }: Reordering): Key[] =>
  order.map((word) => (word < sentence.words.length ? word : words[word].form));

/** Cuts both orders wherever the same words lie behind, and keeps the pieces that differ. */
function differingStretches(a: readonly Key[], b: readonly Key[]): [Span, Span][] {
  const [inA, inB] = [new Set(a), new Set(b)];
  const isShared = (key: Key): boolean => typeof key === 'number' && inA.has(key) && inB.has(key);
  const stretches: [Span, Span][] = [];
  let [i, j] = [0, 0];
  while (i < a.length || j < b.length) {
    if (a[i] === b[j]) {
      [i, j] = [i + 1, j + 1];
      continue;
    }
    const [startA, startB] = [i, j];
    // The shared words that only one order has got to so far.
    const open = new Set<Key>();
    for (;;) {
      while (i < a.length && !isShared(a[i])) i++;
      while (j < b.length && !isShared(b[j])) j++;
      if (open.size === 0 && (i > startA || j > startB)) break;
      for (const key of [a[i++], b[j++]]) if (!open.delete(key)) open.add(key);
      if (open.size === 0) break;
    }
    stretches.push([
      { start: startA, end: i },
      { start: startB, end: j },
    ]);
  }
  return stretches;
}

const keyOf = ({ rule, parts }: Match): string =>
  `${rule} ${parts.map(({ start, end }) => `${start}-${end}`)}`;

const holding =
  (word: number) =>
  ({ start, end }: Span): boolean =>
    start <= word && word < end;

/** One of the two reorderings, and the matches behind its best order. */
class Side {
  readonly #reordering: Reordering;
  readonly #order: readonly number[];
  readonly #places: number[] = [];
  readonly #applied: Map<string, Match>;
  readonly #probabilities: Map<string, number>;

  constructor(reordering: Reordering) {
    this.#reordering = reordering;
    this.#order = reordering.order;
    this.#order.forEach((word, place) => (this.#places[word] = place));
    this.#applied = new Map(reordering.matchesBehind(this.#order).map((match) => [keyOf(match), match]));
    this.#probabilities = new Map(reordering.matches.map((match) => [keyOf(match), match.probability]));
  }

  wordsAt({ start, end }: Span): number[] {
    return this.#order.slice(start, end);
  }

  /** The matches that apply here and not on the other side. */
  matchesBeyond(other: Side): Match[] {
    return [...this.#applied].flatMap(([key, match]) => (other.#applied.has(key) ? [] : [match]));
  }

  /** The rules that insert any of the words `present` here, or delete any of those `absent`. */
  rulesEditing(present: readonly number[], absent: readonly number[]): string[] {
    const { sentence, moves: offered } = this.#reordering;
    const inserted = present.filter((word) => word >= sentence.words.length);
    const deleted = absent.filter((word) => word < sentence.words.length);
    const applied = offered.all
      .filter(({ matches }) => matches.every((match) => this.#applied.has(keyOf(match))))
      .sort((a, b) => a.matches.length - b.matches.length);
    // Such words are in no part of a match, so the simplest move that makes the edit names the rule.
    const moves = [
      ...inserted.map((word) => applied.find(({ pieces }) => pieces.some(holding(word)))),
      ...deleted.map((word) =>
        applied.find((move) => holding(word)(move) && !move.pieces.some(holding(word))),
      ),
    ];
    const matches = moves.flatMap((move) => move?.matches ?? []);
    // Of a move's several matches, one with a single part can do nothing but edit.
    const editors = matches.filter(({ parts }) => parts.length < 2);
    return [...new Set((editors.length > 0 ? editors : matches).map(({ rule }) => rule))];
  }

  probabilityOf(match: Match): number {
    return this.#probabilities.get(keyOf(match)) ?? 0;
  }

  /** Whether a match's parts stand in its order here too, by whatever rule. */
  agreesWith({ parts }: Match): boolean {
    let reached = -1;
    return parts.every(({ start, end }) => {
      const places = this.#places.slice(start, end).filter((place) => place !== undefined);
      const follows = places.every((place) => place > reached);
      reached = Math.max(reached, ...places);
      return follows;
    });
  }
}

type Blame = Pick<Change, 'rule' | 'gained' | 'lost'>;

const touching =
  (words: readonly number[]) =>
  ({ parts }: Match): boolean =>
    words.some((word) => parts.some(holding(word)));

/** For a stretch in which no word moves, but some are inserted or deleted. */
function blameEdit(before: Side, after: Side, was: readonly number[], is: readonly number[]): Blame {
  const [gained, lost] = [after.rulesEditing(is, was), before.rulesEditing(was, is)];
  return { rule: gained[0] ?? lost[0] ?? NO_RULE, gained, lost };
}

function blameMove(before: Side, after: Side, words: readonly number[]): Blame {
  const gained = after.matchesBeyond(before).filter(touching(words));
  const lost = before.matchesBeyond(after).filter(touching(words));
  const decisive = [
    ...gained.filter((match) => !before.agreesWith(match)),
    ...lost.filter((match) => !after.agreesWith(match)),
  ];
  const suspects = decisive.length > 0 ? decisive : [...gained, ...lost];
  // Where an edit stops one rule, another often steps in. The edited one is that whose probability changed.
  const shift = (match: Match): number => Math.abs(after.probabilityOf(match) - before.probabilityOf(match));
  const [culprit] = suspects.toSorted((a, b) => shift(b) - shift(a));
  const rules = new Set(suspects.map(({ rule }) => rule));
  const named = (matches: readonly Match[]): string[] =>
    [...new Set(matches.map(({ rule }) => rule))].filter((rule) => rules.has(rule));
  return { rule: culprit?.rule ?? NO_RULE, gained: named(gained), lost: named(lost) };
}
