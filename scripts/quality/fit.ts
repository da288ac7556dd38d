import { extendGrammar, learnWeights, type AlignedCorpus, type Weights } from '../../src/index.js';

/** Putting a quotation first is a habit of PUD's translators, which must not rub off on the weights. */
const HABITS: Readonly<Record<string, string[]>> = { 'ar-en': ['quotation'] };

/** How the shipped weights are fitted. */
export function fitShipped(grammar: string, corpora: readonly AlignedCorpus[]): Weights {
  const weights = learnWeights(corpora, { grammar });
  const only = HABITS[grammar];
  const original = corpora.filter(({ translated }) => !translated);
  return only ? learnWeights(original, { grammar: extendGrammar(grammar, { weights }), only }) : weights;
}
