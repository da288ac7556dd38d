import { fromBuckwalter, normalizeArabic } from '../arabic/spelling.js';
import type { SentenceView } from './data.js';

/** Direction marks, and the marks on a clitic that was split off. */
const UNSEEN = /[\p{Cf}]|(?<=.)[+#]|[+#](?=.)/gu;
const ARABIC_DIGITS = /[\u0660-\u0669\u06f0-\u06f9]/g;

/** One spelling for all the ways to type a word. */
const fold = (text: string): string =>
  normalizeArabic(text.normalize('NFKC').replace(UNSEEN, ''))
    .replace(ARABIC_DIGITS, (digit) => String(digit.charCodeAt(0) % 16))
    .toLowerCase();

/** A sentence as it is searched. */
interface Index {
  readonly forms: readonly string[];
  readonly glosses: readonly string[];
  /** The id and the translation. */
  readonly notes: string;
}

const indexes = new WeakMap<SentenceView, Index>();

function indexOf(sentence: SentenceView): Index {
  const { id, translation, links, words, ownWords } = sentence;
  const own = words.slice(0, ownWords);
  const index = indexes.get(sentence) ?? {
    forms: own.map(({ form }) => fold(form)),
    glosses: own.map(({ gloss = '' }) => fold(gloss)),
    notes: fold([id, translation, ...(links?.hasText ? links.target : [])].join(' ')),
  };
  indexes.set(sentence, index);
  return index;
}

/** Writing a word with its clitics drops the article's Alif after Lam, and opens a Ta Marbuta. */
const join = (stem: string, next: string): string =>
  stem.endsWith('ل') && stem.length <= 2 && next.startsWith('ال')
    ? stem + next.slice(1)
    : stem.replace(/ة$/, 'ت') + next;

/** The words that hold the term, and the runs of words that spell it, as when it was pasted unsegmented. */
function wordsSpelling(term: string, forms: readonly string[]): number[] {
  return forms.flatMap((form, first) => {
    if (form.includes(term)) return [first];
    const run = [first];
    let text = form;
    for (let next = first + 1; next < forms.length && text.length < term.length; next++) {
      text = join(text, forms[next]);
      run.push(next);
    }
    return text === term ? run : [];
  });
}

/**
 * The words that a search finds, or undefined unless the sentence has every word sought, in any order.
 * Diacritics count on neither side, and Buckwalter finds Arabic script.
 */
export function wordsFound(sentence: SentenceView, search: string): Set<number> | undefined {
  const found = new Set<number>();
  if (search === '' || search === String(sentence.number)) return found;
  const { forms, glosses, notes } = indexOf(sentence);
  // A comma or a quotation mark that was pasted with a word is a word of its own in a parse.
  for (const typed of search.replace(/[،؛؟«»"]/g, ' ').match(/\S+/g) ?? [search]) {
    const term = fold(typed);
    const words = [
      ...[...new Set([term, fold(fromBuckwalter(typed))])].flatMap((spelling) =>
        wordsSpelling(spelling, forms),
      ),
      ...[...glosses.keys()].filter((word) => glosses[word].includes(term)),
    ];
    if (words.length === 0 && !notes.includes(term)) return undefined;
    for (const word of words) found.add(word);
  }
  return found;
}
