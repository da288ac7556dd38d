import { filled } from '../common/arrays.js';
import { memoize } from '../common/memoize.js';
import type { Analysis, Features } from './analysis.js';
import { compileCondition, type Lexicon } from './condition.js';
import type { Inferences, SchemeDefinition } from './definition.js';
import { wildcards } from './pattern.js';

/** Bounds on what is remembered, well above any real tag set. */
const TAG_CAPACITY = 500;
const FEATS_PER_TAG = 2000;

/** The UD features that a tag and a FEATS column stand for. */
export function featureReader(
  table: SchemeDefinition['features'] = {},
): (tag: string) => (feats: string) => Features {
  const meanings = Object.entries(table).flatMap(([name, values]) =>
    Object.entries(values).map(([value, patterns]) => ({ name, value, fits: wildcards(patterns) })),
  );
  const read = (items: readonly string[]): Features => {
    const features = new Map<string, string>();
    for (const item of items) {
      const [name, value] = item.split('=');
      if (value) features.set(name, value);
      for (const meaning of meanings) if (meaning.fits(item)) features.set(meaning.name, meaning.value);
    }
    return features;
  };
  return memoize((tag) => memoize((feats) => read([tag, ...feats.split('|')]), FEATS_PER_TAG), TAG_CAPACITY);
}

/** Gives a finished analysis its words' features, with those that the file leaves out inferred on first use. */
export function featureInferrer(
  inferences: Inferences,
  lexicon: Lexicon,
): (analysis: Analysis) => (word: number) => Features {
  const compiled = Object.entries(inferences).map(([name, cases]) => ({
    name,
    cases: cases.map(({ is, ...condition }) => ({
      is,
      holds: compileCondition(condition, lexicon),
      // Words with equal features share one map, by which clues remember them.
      results: new WeakMap<Features, Features>(),
    })),
  }));

  return (analysis) => {
    const known = filled<Features | undefined>(analysis.words.length, undefined);
    const infer = (word: number): void => {
      let features = (known[word] = analysis.writtenFeatures(word));
      for (const { name, cases } of compiled) {
        const found = features.has(name) ? undefined : cases.find(({ holds }) => holds(analysis, word));
        if (!found) continue;
        const { is, results } = found;
        if (!results.has(features)) results.set(features, new Map(features).set(name, is));
        features = known[word] = results.get(features)!;
      }
    };
    return (word) => {
      if (known[word]) return known[word];
      // A word may agree with its head. Heads go first, so that a long chain needs no deep recursion.
      const chain = [];
      for (let at = word; at >= 0 && !known[at]; at = analysis.head[at]) chain.push(at);
      chain.reverse().forEach(infer);
      return known[word]!;
    };
  };
}
