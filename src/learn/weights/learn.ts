import {
  checkArray,
  checkFunction,
  checkNumber,
  checkObject,
  checkOptions,
  checkSentence,
  checkString,
} from '../../common/arguments.js';
import { TartibError } from '../../common/error.js';
import { withoutEagerness, type Grammar } from '../../grammar/grammar.js';
import { grammarArgument } from '../../grammar/shipped.js';
import { rulesCalled } from '../../grammar/suggest.js';
import type { Weights } from '../../grammar/weights.js';
import { GrammarProposer } from '../../moves/grammar-proposer.js';
import { checkCorpus, type TrainingOptions } from '../training.js';
import { fitEnds } from './fit-ends.js';
import { fitRules } from './fit-rules.js';
import { observe, type AlignedCorpus, type Observation } from './observe.js';
import { Sample } from './sample.js';

export interface WeightsOptions extends TrainingOptions {
  /** Default: `ar-en`. Its own weights play no part, unless `only` is given. */
  readonly grammar?: Grammar | string;
  readonly scheme?: string;
  /** Rules or groups to fit. The grammar's other weights are kept as they are. */
  readonly only?: readonly string[];
}

/** Fits a grammar's probabilities to parsed, aligned text. Several parses of one text may be given. */
export function learnWeights(corpora: readonly AlignedCorpus[], options: WeightsOptions = {}): Weights {
  checkArguments(corpora, options);
  const { grammar: chosen = 'ar-en', scheme, only, onProgress } = options;
  // Eagerness goes on top of the weights, which would otherwise learn to cancel it.
  const grammar = withoutEagerness(grammarArgument(chosen, 'learnWeights: grammar'));
  const rules = only ? [...new Set(only.flatMap((name) => rulesCalled(name, grammar.rules)))] : grammar.rules;
  const proposerWith = (weights: Weights): GrammarProposer =>
    new GrammarProposer({ ...grammar, weights }, scheme);
  let kept = only && grammar.weights ? without(rules, grammar.weights, grammar) : blank(grammar);
  const proposer = proposerWith(kept);
  if (proposer.edits) {
    throw new TartibError(
      `"${grammar.name}" inserts or deletes words, which links cannot judge; switch those rules off`,
    );
  }
  const sample = new Sample<Observation>();
  for (const corpus of corpora) {
    const alignments = checkCorpus(corpus.sentences, corpus.alignments);
    for (const one of observe({ ...corpus, alignments }, proposer))
      sample.offer(one.tree.words.length, () => one);
  }
  const observations = sample.items;

  if (!only) {
    onProgress?.('ranking the ends of fuzzy parts');
    kept = { ...kept, edges: fitEnds(observations, proposer) };
  }
  const onPass = (pass: number): void => onProgress?.(`fitting the rules, pass ${pass}`);
  return { ...kept, rules: { ...kept.rules, ...fitRules(observations, proposerWith(kept), rules, onPass) } };
}

function checkArguments(corpora: readonly AlignedCorpus[], options: WeightsOptions): void {
  const expected = 'an object with sentences and alignments';
  checkArray(corpora, 'learnWeights: corpora', `an array, each item ${expected}`, (corpus, name) =>
    checkObject(corpus, name, expected, 'sentences', 'alignments'),
  );
  for (const { gold = [], importance = 1 } of corpora) {
    checkArray(gold, 'learnWeights: gold', 'an array of sentences', checkSentence);
    checkNumber(importance, 'learnWeights: importance', { least: 0, most: 100 });
  }
  checkOptions(options, 'learnWeights', ['grammar', 'scheme', 'only', 'onProgress']);
  checkArray(options.only ?? [], 'learnWeights: only', 'an array of names of rules or groups', checkString);
  if (options.onProgress !== undefined) checkFunction(options.onProgress, 'learnWeights: onProgress');
}

function blank({ name, lists }: Grammar): Weights {
  return {
    format: 'tartib-model',
    version: 2,
    kind: 'weights',
    grammar: name,
    lists: Object.keys(lists),
    edges: {},
    rules: {},
  };
}

function without(rules: readonly { name: string }[], weights: Weights, { name }: Grammar): Weights {
  const others = Object.entries(weights.rules).filter(([own]) => !rules.some((rule) => rule.name === own));
  return structuredClone({ ...weights, grammar: name, rules: Object.fromEntries(others) });
}
