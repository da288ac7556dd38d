import type { Grammar } from '../grammar/grammar.js';
import { memoize } from '../common/memoize.js';
import { spellingFor } from '../scheme/spelling.js';
import { hashOf, NOTHING, valueOf, type Value } from './value.js';

/** What a form or a lemma shows wherever it stands. No tagger can get these wrong. */
export interface Lexeme {
  readonly word: Value;
  /** Without the article. */
  readonly stem: Value;
  /** An index into MARKINGS. */
  readonly marking: number;
  /** The article and the ending, which show definiteness, gender and number, as in `the-ية`. */
  readonly shape: Value;
  /** The pattern of an Arabic verbal noun or participle, such as `تفعيل`. */
  readonly pattern: Value;
  /** The first of the weights' word lists that holds it. */
  readonly list: Value | undefined;
  /** For the lists' entries of two words that start with it, the list by the second word. */
  readonly pairs: ReadonlyMap<Value, Value> | undefined;
}

export const MARKINGS = ['bare', 'article', 'accusative', 'indefinite', 'capital'] as const;

const ARTICLE = /^(ال|لل|[وبف]ال)(?=.)/;
const ENDINGS: Readonly<Record<string, RegExp>> = {
  ar: /(?<=..)(ية|ة|ات|يين|ين|ون|ان|يا|ي|ا)$/,
  en: /(?<=...)(ing|ed|ly|al|ic|an|s)$/,
};

/** In normalised spelling. A noun for an action mostly keeps its object behind it in English. */
const PATTERNS = Object.entries({
  استفعال: /^است(..ا.|.ا.ة)$/,
  افتعال: /^ا(.ت|ن.|ت).ا.$/,
  إفعال: /^ا(..ا.|.ا.ة)$/,
  تفعيل: /^ت..ي[^ا]$/,
  تفاعل: /^ت.ا..$/,
  مفاعلة: /^م.ا..ة$/,
  مفعول: /^م..و.ة?$/,
  فاعل: /^.ا..ة?$/,
}).map(([name, letters]) => [valueOf(name), letters] as const);

function markingOf(text: string, spelt: string, language: string): (typeof MARKINGS)[number] {
  if (language !== 'ar') return /^[A-Z]/.test(text) ? 'capital' : 'bare';
  if (ARTICLE.test(spelt)) return 'article';
  if (/(\u064b|F)[اA]?$/.test(text)) return 'accusative';
  return /[\u064c\u064d]$/.test(text) ? 'indefinite' : 'bare';
}

function shapeOf(spelt: string, stem: string, language: string): string {
  if (/^[\d٠-٩]/.test(spelt)) return /^[12١٢][\d٠-٩]{3}$/.test(spelt) ? 'year' : 'digits';
  const ending = Object.hasOwn(ENDINGS, language) ? ENDINGS[language].exec(stem)?.[0] : undefined;
  return `${stem === spelt ? '' : 'the'}-${ending ?? ''}`;
}

/**
 * Looks words up for one grammar. Only lists that its weights were fitted with count, so a new list changes no
 * score. Fitting has to write what it found, and so passes `valueOf`.
 */
export function lexemesOf({ language, lists, weights }: Grammar, toValue = hashOf): (text: string) => Lexeme {
  const spell = spellingFor(language);
  const listed = new Map<string, Value>();
  const pairs = new Map<string, Map<Value, Value>>();
  for (const name of weights?.lists?.toReversed() ?? []) {
    for (const entry of Object.hasOwn(lists, name) ? lists[name] : []) {
      const [first, second, third] = entry.trim().split(/\s+/).map(spell);
      if (second === undefined) listed.set(first, valueOf(name));
      else if (third === undefined)
        pairs.set(first, (pairs.get(first) ?? new Map<Value, Value>()).set(hashOf(second), valueOf(name)));
    }
  }
  return memoize((text) => {
    const spelt = spell(text);
    const stem = language === 'ar' ? spelt.replace(ARTICLE, '') : spelt;
    return {
      word: toValue(spelt),
      stem: toValue(stem),
      marking: MARKINGS.indexOf(markingOf(text, spelt, language)),
      shape: toValue(shapeOf(spelt, stem, language)),
      pattern:
        language === 'ar' ? (PATTERNS.find(([, letters]) => letters.test(stem))?.[0] ?? NOTHING) : NOTHING,
      list: listed.get(spelt) ?? listed.get(stem),
      pairs: pairs.get(spelt) ?? pairs.get(stem),
    };
  });
}
