import fc from 'fast-check';

/** What one word does as a tree grows from left to right. Zeros, which shrinking aims at, give a flat tree. */
interface Throw {
  /** Which word of the tree's right spine it hangs on. */
  readonly depth: number;
  /** How many of that word's last dependents it takes over. */
  readonly adopts: number;
  /** Another head for it once the tree stands, which is how arcs come to cross. */
  readonly movesTo: number | undefined;
  /** Which of the kinds of word that fit there it is, and which form of that kind. */
  readonly kind: number;
  readonly form: number;
}

/** A word before it has a name in any scheme. */
export interface Slot extends Pick<Throw, 'kind' | 'form'> {
  readonly head: number;
}

export interface Shape {
  readonly maxWords: number;
  readonly projective: boolean;
  readonly severalRoots: boolean;
  /** Whether heads mostly come first, as in Arabic. */
  readonly headsFirst: boolean;
}

const rarely = <T, U>(usual: T, rare: fc.Arbitrary<U>, odds: number): fc.Arbitrary<T | U> =>
  fc.oneof({ withCrossShrink: true }, { arbitrary: fc.constant(usual), weight: odds }, rare);

/** Every tree of the given shape can come out. */
export function skeletons({ maxWords, projective, severalRoots, headsFirst }: Shape): fc.Arbitrary<Slot[]> {
  const die = fc.noBias(fc.nat(5039));
  const throws = fc.record({
    depth: die,
    adopts: rarely(0, fc.integer({ min: 1, max: 3 }), headsFirst ? 4 : 1),
    movesTo: projective ? fc.constant(undefined) : rarely(undefined, die, 7),
    kind: die,
    form: die,
  });
  const mayFallApart = severalRoots ? rarely(false, fc.constant(true), 3) : fc.constant(false);
  return fc
    .tuple(fc.array(throws, { minLength: 1, maxLength: maxWords, size: 'max' }), mayFallApart)
    .map(([words, fallsApart]) => {
      const heads = grow(words, fallsApart);
      words.forEach(({ movesTo }, word) => {
        if (movesTo !== undefined) rehang(heads, word, movesTo % words.length);
      });
      return words.map(({ kind, form }, word) => ({ head: heads[word], kind, form }));
    });
}

function grow(words: readonly Throw[], severalRoots: boolean): number[] {
  const heads: number[] = [];
  words.forEach(({ depth, adopts }, word) => {
    const spine: number[] = [];
    for (let above = word - 1; above >= 0; above = heads[above]) spine.unshift(above);
    if (word === 0 || severalRoots || adopts > 0) spine.push(-1);
    const head = spine[depth % spine.length];
    const siblings = heads.flatMap((above, other) => (above === head && other > head ? [other] : []));
    if (adopts > 0) for (const sibling of siblings.slice(-adopts)) heads[sibling] = word;
    heads.push(head);
  });
  return heads;
}

function rehang(heads: number[], word: number, head: number): void {
  for (let above = head; above >= 0; above = heads[above]) if (above === word) return;
  heads[word] = head;
}
