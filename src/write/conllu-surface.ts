import { respell, type Spelling } from '../arabic/script.js';
import { miscValue } from './notes.js';
import type { DependencyTree } from '../tree/sentence.js';

interface Spelled {
  readonly form: string;
  readonly misc: string;
}

/** What stands between two spaces in the text: one word, or a multiword token. */
interface SurfaceToken extends Spelled {
  readonly words: readonly (Spelled & { readonly index: number })[];
}

const withoutSpacing = (misc: string): string =>
  misc
    .split('|')
    .filter((item) => !/^Spaces?After=/.test(item))
    .join('|');

/**
 * The tokens in their new order. A multiword token lasts if its words stay together, and a note on the
 * space after a token lasts if the same word still follows.
 */
export function surfaceTokens(
  tree: DependencyTree,
  order: readonly number[],
  spelling: Spelling,
): SurfaceToken[] {
  const { words, multiwordTokens } = tree;
  const forms = respell(
    [...words, ...multiwordTokens].map(({ form }) => form),
    spelling,
  );
  const ranges = new Map(
    multiwordTokens.map((token, rank) => [token.start, { ...token, form: forms[words.length + rank] }]),
  );
  const miscAt = (place: number, misc: string): string =>
    (order[place + 1] ?? words.length) === order[place] + 1 ? misc : withoutSpacing(misc);
  const wordAt = (place: number): SurfaceToken['words'][number] => {
    const index = order[place];
    return { index, form: forms[index], misc: miscAt(place, words[index].misc) };
  };

  const tokens: SurfaceToken[] = [];
  for (let place = 0; place < order.length; place += tokens[tokens.length - 1].words.length) {
    const range = ranges.get(order[place]);
    const places = Array.from({ length: range ? range.end - range.start : 0 }, (_, step) => place + step);
    if (range && places.length > 1 && places.every((at, step) => order[at] === range.start + step)) {
      const misc = miscAt(places[places.length - 1], range.misc);
      tokens.push({ form: range.form, misc, words: places.map(wordAt) });
    } else {
      const word = wordAt(place);
      tokens.push({ form: word.form, misc: word.misc, words: [word] });
    }
  }
  return tokens;
}

const spellOut = (tokens: readonly Spelled[]): string =>
  tokens
    .map(({ form, misc }) => (form || '_') + (miscValue(misc, 'SpaceAfter') === 'No' ? '' : ' '))
    .join('')
    .trimEnd();

/** The comments, with those that spell out the sentence brought up to date. */
export function refreshComments(tree: DependencyTree, tokens: readonly SurfaceToken[]): string[] {
  // The columns of CoNLL-U Plus input are not the ones written.
  const comments = tree.comments.filter((comment) => !/^#\s*global\.columns\s*=/.test(comment));
  const words = tokens.flatMap((token) => token.words);
  if (words.every(({ index, form }, place) => index === place && form === tree.words[index].form)) {
    return comments;
  }
  const transliterated = tokens.map(({ misc }) => ({ form: miscValue(misc, 'Translit') ?? '', misc }));
  const fresh = new Map([
    ['text', spellOut(tokens)],
    ['treeTokens', words.map(({ form }) => form).join(' ')],
  ]);
  if (transliterated.every(({ form }) => form)) fresh.set('translit', spellOut(transliterated));
  return comments.map((comment) => {
    const key = /^#\s*(\w+)\s*=/.exec(comment)?.[1] ?? '';
    return fresh.has(key) ? `# ${key} = ${fresh.get(key)}` : comment;
  });
}
