import fc from 'fast-check';
import type { Language } from '../../scheme/vocabulary.js';
import { chooseKinds, KIND_OF_ROLE, styleOf, type Kind } from './kinds.js';
import { sizeOf, type PlannedPhrase, type Sprig } from './phrases.js';
import { skeletons, type Shape, type Slot } from './skeletons.js';

/** A tree before any scheme spells it. */
export interface Plan {
  readonly slots: readonly Slot[];
  readonly kinds: readonly Kind[];
}

/** Random trees. Given `phrases`, most of them have one of those at their start or their end. */
export function plans(
  size: Omit<Shape, 'headsFirst'>,
  language: Language,
  phrases?: fc.Arbitrary<PlannedPhrase>,
): fc.Arbitrary<Plan> {
  const shape = { ...size, headsFirst: styleOf(language) === 'ar' };
  const random = skeletons(shape).map((slots) => ({ slots, kinds: chooseKinds(slots, language) }));
  if (!phrases) return random;
  const planned = phrases.chain((phrase) => {
    const room = shape.maxWords - sizeOf(phrase);
    if (room < 0) return random;
    const rest = room === 0 ? fc.constant([]) : skeletons({ ...shape, maxWords: room, severalRoots: false });
    return rest.map((slots) => joined(phrase, slots, language));
  });
  return fc.oneof(random, { arbitrary: planned, weight: 3 });
}

function joined(phrase: PlannedPhrase, rest: readonly Slot[], language: Language): Plan {
  const isEmbedded = phrase.isEmbedded && rest.length > 0;
  const slots = isEmbedded ? [...rest] : [];
  const kinds: Kind[] = [];
  const place = ({ kind, before, after }: Sprig, head: number): number => {
    const word = slots.length + before.reduce((size, sprig) => size + sizeOf(sprig), 0);
    for (const sprig of before) place(sprig, word);
    kinds[slots.push({ head, kind: 0, form: 0 }) - 1] = kind;
    for (const sprig of after) place(sprig, word);
    return word;
  };
  if (isEmbedded) {
    place(
      phrase,
      rest.findIndex(({ head }) => head < 0),
    );
  } else {
    const root = place({ ...phrase, kind: asRoot(phrase.kind) }, -1);
    const offset = slots.length;
    slots.push(...rest.map((slot) => ({ ...slot, head: slot.head < 0 ? root : slot.head + offset })));
  }
  return { slots, kinds: chooseKinds(slots, language, kinds) };
}

function asRoot(kind: Kind): Kind {
  const { ud, catib, penn } = KIND_OF_ROLE.root;
  const phrase = kind.ud[1] === ud[1] ? penn[0] : 'NP';
  return { ...kind, ud: [ud[0], kind.ud[1]], catib: [catib[0], kind.catib[1]], penn: [phrase, kind.penn[1]] };
}
