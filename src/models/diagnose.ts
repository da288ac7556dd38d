import { TartibError } from '../common/error.js';
import type { Sentence } from '../tree/sentence.js';
import type { LearnedModel } from './model.js';
import { spellingOf, tagOf } from './symbols.js';

/** So few words as these may miss a small model by chance. */
const TELLING_LENGTH = 50;
const LEAST_KNOWN_SHARE = 0.05;

/** Warnings about input on which a learned model would silently do next to nothing. */
export function diagnoseModel(model: LearnedModel, sample: readonly Sentence[]): TartibError[] {
  const reason = findMisfit(model, sample);
  return reason ? [new TartibError(`${reason}, so the model will do little`, sample[0]?.origin)] : [];
}

function findMisfit(model: LearnedModel, sample: readonly Sentence[]): string | undefined {
  if (model.kind === 'ripper') {
    const other = sample.find(({ kind, words }) => words.length > 0 && kind !== model.trees);
    return other && `these rules were learned from ${model.trees} trees, and the input has none`;
  }
  const words = sample.flatMap((sentence) => sentence.words);
  if (model.kind === 'pos') {
    const known = model.rules.flatMap(({ tags }) => tags.split(' '));
    const tags = words.map((word) => tagOf(word, model.tagset));
    return areUnknown(tags, known) ? `almost none of these ${model.tagset} tags is in a rule` : undefined;
  }
  const spellings = words.map(spellingOf).filter((word) => /\p{L}/u.test(word));
  const known = model.words.map(({ word }) => word);
  return areUnknown(spellings, known) ? 'almost none of these words was seen in training' : undefined;
}

function areUnknown(symbols: readonly string[], known: readonly string[]): boolean {
  const set = new Set(known);
  return (
    symbols.length >= TELLING_LENGTH &&
    symbols.filter((symbol) => set.has(symbol)).length < LEAST_KNOWN_SHARE * symbols.length
  );
}
