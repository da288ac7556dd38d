import { rankedOrders } from './nbest.js';
import { sentenceId } from '../tree/sentence.js';
import { DEFAULT_NBEST, type Writer, type WriterOptions } from './options.js';
import { rounded, shortProbabilities } from './probabilities.js';
import { spell } from './tokens.js';

const JSON_VERSION = 1;

/** One object a line: the words, the lattice, the best orders, and the rules behind them. */
export function jsonWriter(options: WriterOptions): Writer {
  return (reordering, sentenceIndex) => {
    const { sentence, words, lattice, matches } = reordering;
    const forms = spell(words, 'form', options);
    const lemmas = spell(words, 'lemma', options);
    const probabilities = shortProbabilities(reordering);
    const record = {
      version: JSON_VERSION,
      sentence: sentenceIndex,
      id: sentenceId(sentence),
      words: words.map(({ pos }, word) => ({
        form: forms[word],
        lemma: lemmas[word],
        pos,
        inserted: word >= sentence.words.length || undefined,
      })),
      order: reordering.order,
      lattice: {
        goal: lattice.goal,
        edges: lattice.edges.map(({ from, to, word }, edge) => ({
          from,
          to,
          word,
          probability: probabilities[edge],
        })),
      },
      matches: matches.map(({ rule, probability, parts }) => ({
        rule,
        probability: rounded(probability),
        parts: parts.map(({ name, start, end, fuzzy }) => ({ name, start, end, fuzzy: fuzzy || undefined })),
      })),
      nbest: rankedOrders(reordering, options.nbest ?? DEFAULT_NBEST).map(({ order, probability }) => ({
        order,
        probability: rounded(probability),
        matches: reordering.matchesBehind(order).map((match) => matches.indexOf(match)),
      })),
    };
    return `${JSON.stringify(record)}\n`;
  };
}
