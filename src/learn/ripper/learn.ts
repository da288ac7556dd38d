import { TartibError } from '../../common/error.js';
import { header } from '../../models/header.js';
import { RuleMatcher, type Conditions } from '../../models/ripper/match.js';
import type { RipperModel, RipperRule } from '../../models/ripper/model.js';
import { TAGSETS } from '../../models/settings.js';
import type { Alignment } from '../../tree/alignment.js';
import { isFailedParse, type Sentence, type Tree } from '../../tree/sentence.js';
import type { Examples, Rule } from '../induction/examples.js';
import { induceRules } from '../induction/ripper.js';
import { RIPPER_DEFAULTS, type RipperOptions } from '../options.js';
import { checkCorpus, optionFields, rounded } from '../training.js';
import { linkedSentences, type LinkedSentence } from '../unlinked.js';
import { collectExamples, conditionsOf } from './examples.js';
import { SwapLabels } from './labels.js';

/** Learns rules that swap two sequences of words, after Elming and Habash. It needs trees of either kind. */
export function learnRipper(
  sentences: readonly Sentence[],
  links: readonly Alignment[],
  options: RipperOptions = {},
): RipperModel {
  const fields = optionFields('learnRipper', options, RIPPER_DEFAULTS);
  const { onProgress } = options;
  const tagset = fields.oneOf('tags', TAGSETS);
  const threshold = fields.probability('threshold');
  const sample = fields.count('sample', 1);
  const alignments = checkCorpus(sentences, links, 'learnRipper');
  const corpus = linkedSentences(treesOfOneKind(sentences), alignments, tagset).filter(
    ({ sentence }) => sentence.kind === 'constituency' || !sentence.broken,
  );
  if (corpus.length === 0) {
    throw new TartibError('there is nothing to learn from: every linked tree is broken', sentences[0].origin);
  }

  function* labelled(stage: string, part: readonly LinkedSentence<Tree>[]): Generator<SwapLabels> {
    for (const [index, sentence] of part.entries()) {
      onProgress?.(`${stage}: sentence ${index + 1} of ${part.length}`);
      yield new SwapLabels(sentence, tagset);
    }
  }

  const sampled = evenlySpaced(corpus, sample);
  const wordCount = sampled.reduce((sum, sentence) => sum + sentence.tags.length, 0);
  const examples = collectExamples(labelled('collecting examples', sampled), wordCount, threshold);
  const conditions = surestFirst(induceRules(examples, onProgress), examples).map((rule) =>
    conditionsOf(rule, examples),
  );
  const rules = withProbabilities(conditions, labelled('estimating probabilities', corpus));
  return {
    ...header('ripper'),
    tagset,
    trees: corpus[0].sentence.kind,
    rules: rules.filter(({ probability }) => probability >= threshold),
  };
}

function treesOfOneKind(sentences: readonly Sentence[]): Tree[] {
  const { kind } = sentences.find(({ words }) => words.length > 0) ?? sentences[0];
  return sentences.map((sentence) => {
    if (sentence.kind === 'flat') throw new TartibError('RIPPER rules need parsed text', sentence.origin);
    if (sentence.kind === kind || isFailedParse(sentence)) return sentence;
    const reason = `a ${sentence.kind} tree follows ${kind} trees, and RIPPER rules are for one kind`;
    throw new TartibError(reason, sentence.origin);
  });
}

function evenlySpaced<T>(items: readonly T[], most: number): T[] {
  const length = Math.min(most, items.length);
  return Array.from({ length }, (_, index) => items[Math.floor((index * items.length) / length)]);
}

/** A swap gets the probability of the first rule that covers it, which should be the best evidence for it. */
function surestFirst(rules: readonly Rule[], examples: Examples): Rule[] {
  const odds = new Map(
    rules.map((rule) => {
      const { positives, negatives } = examples.covered(rule, examples.all);
      return [rule, (positives.length + 1) / (negatives.length + 1)];
    }),
  );
  return rules.toSorted((a, b) => odds.get(b)! - odds.get(a)!);
}

/** The share of a rule's swaps that are made, with one of each outcome added so that no rule is certain. */
function withProbabilities(rules: readonly Conditions[], sentences: Iterable<SwapLabels>): RipperRule[] {
  const matcher = new RuleMatcher(rules);
  const tallies = rules.map(() => ({ covered: 0, swapped: 0 }));
  for (const labels of sentences) {
    for (const swap of matcher.coveredSwaps(labels.features)) {
      const swapped = labels.labelOf(swap);
      if (swapped !== undefined) tallies[swap.rule].covered++;
      if (swapped) tallies[swap.rule].swapped++;
    }
  }
  return rules.flatMap((rule, index) => {
    const { swapped, covered } = tallies[index];
    return swapped === 0
      ? []
      : { ...rule, probability: Math.min(rounded((swapped + 1) / (covered + 2)), 0.999) };
  });
}
