import { TartibError } from '../../error.js';
import type { Grammar } from '../../grammar/grammar.js';
import { shippedGrammar } from '../../grammar/shipped.js';
import type { Weights } from '../../grammar/weights.js';
import { GrammarProposer } from '../../reorder/grammar-proposer.js';
import { checkCorpus, type TrainingOptions } from '../training.js';
import { fitEdges } from './fit-edges.js';
import { fitRules } from './fit-rules.js';
import { observe, type AlignedCorpus } from './observe.js';

export interface WeightsOptions extends TrainingOptions {
  /** Default: `ar-en`. Its own weights play no part. */
  readonly grammar?: Grammar | string;
  readonly scheme?: string;
}

/** Fits a grammar's probabilities to parsed, aligned text. Several parses of one text may be given. */
export function learnWeights(corpora: readonly AlignedCorpus[], options: WeightsOptions = {}): Weights {
  const { grammar: chosen = 'ar-en', scheme, onProgress } = options;
  const grammar = typeof chosen === 'string' ? shippedGrammar(chosen) : chosen;
  const blank: Weights = {
    format: 'tartib-model',
    version: 1,
    kind: 'weights',
    grammar: grammar.name,
    edges: {},
    rules: {},
  };
  const proposerWith = (weights: Weights): GrammarProposer =>
    new GrammarProposer({ ...grammar, weights }, scheme);
  const unweighted = proposerWith(blank);
  if (unweighted.edits) {
    throw new TartibError(
      `"${grammar.name}" inserts or deletes words, which links cannot judge; switch those rules off`,
    );
  }
  for (const { sentences, alignments } of corpora) checkCorpus(sentences, alignments);
  const observations = corpora.flatMap((corpus) => observe(corpus, unweighted));

  onProgress?.('ranking the edges of fuzzy parts');
  const edges = fitEdges(observations, unweighted);
  const onPass = (pass: number): void => onProgress?.(`fitting the rules, pass ${pass}`);
  return { ...blank, edges, rules: fitRules(observations, proposerWith({ ...blank, edges }), onPass) };
}
