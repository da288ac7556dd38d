import type { Model } from '../../src/models/model.js';
import { seededRandom } from '../../src/common/random.js';
import { parseLinks } from '../../src/read/alignments.js';
import { parseSentences } from '../../src/read/sentences.js';
import type { Mode } from '../../src/match/mode.js';
import { Reorderer } from '../../src/reorder/reorderer.js';
import type { Alignment } from '../../src/tree/alignment.js';
import type { Sentence, Tree } from '../../src/tree/sentence.js';

export const links = parseLinks;

/** Plain or `word_TAG` text, or a bracketed tree. */
export const sentence = (text: string) => parseSentences(text, { needs: 'words' })[0];

/** A dependency tree from words such as `big/ADJ/2/amod`, with heads counted from 1. */
export function tree(text: string) {
  const lines = text.split(' ').map((word, index) => {
    const [form, tag, head, label] = word.split('/');
    return [index + 1, form, '_', tag, '_', '_', head, label, '_', '_'].join('\t');
  });
  return parseSentences(lines.join('\n'))[0] as Tree;
}

export const reorder = (model: Model, input: Sentence, mode: Mode = 'fuzzy') =>
  new Reorderer({ model, mode, maxJump: 0 }).reorder(input);

export function bestWords(model: Model, input: Sentence, mode?: Mode) {
  return reorder(model, input, mode)
    .order.map((word) => input.words[word].form)
    .join(' ');
}

export const allOrders = (model: Model, input: Sentence, mode: Mode = 'opt') =>
  reorder(model, input, mode)
    .nbest(10_000)
    .map(({ order }) => order.join(' '))
    .sort();

export interface Token {
  form: string;
  tag: string;
  label: string;
  head?: Token;
}

export interface Clause {
  verb: Token;
  /** Noun phrases, each a noun with or without an adjective. Those of the subject form a chain. */
  subject: Token[][];
  object: Token[];
  /** Empty, or one number that follows the object. */
  number: Token[];
  stop: Token;
}

/**
 * Verb-first clauses, translated in the order that `plant` gives. For noise, one translation in five has two
 * neighbouring words swapped, and one word in twenty has no link.
 */
export function plantedCorpus(size: number, plant: (clause: Clause) => Token[]): [Sentence[], Alignment[]] {
  const random = seededRandom(7);
  const below = (limit: number) => Math.floor(random() * limit);
  const token = (tag: string, label: string, head?: Token) => ({
    form: `${tag.toLowerCase()}${below(8)}`,
    tag,
    label,
    head,
  });
  const phrase = (label: string, head: Token) => {
    const noun = token('NOUN', label, head);
    return random() < 0.5 ? [noun] : [noun, token('ADJ', 'amod', noun)];
  };

  const [sentences, alignments]: [Sentence[], Alignment[]] = [[], []];
  while (sentences.length < size) {
    const verb = token('VERB', 'root');
    const subject = [phrase('nsubj', verb)];
    for (let more = below(3); more > 0; more--) subject.push(phrase('nmod', subject.at(-1)![0]));
    const object = phrase('obj', verb);
    const number = random() < 0.4 ? [token('NUM', 'nummod', object[0])] : [];
    const stop = token('PUNCT', 'punct', verb);
    const source = [verb, ...subject.flat(), ...object, ...number, stop];
    const target = plant({ verb, subject, object, number, stop });
    if (random() < 0.2) {
      const at = below(target.length - 1);
      target.splice(at, 2, target[at + 1], target[at]);
    }
    const words = source.map(
      ({ form, tag, head, label }) => `${form}/${tag}/${source.indexOf(head!) + 1}/${label}`,
    );
    sentences.push(tree(words.join(' ')));
    alignments.push(
      source.map((word, index) => [index, target.indexOf(word)] as const).filter(() => random() >= 0.05),
    );
  }
  return [sentences, alignments];
}

export const adjectivesFirst = ({ verb, subject, object, number, stop }: Clause) => [
  verb,
  ...[...subject, object].flatMap((phrase) => phrase.toReversed()),
  ...number,
  stop,
];

/** As `adjectivesFirst`, but for an adjective that a number follows. */
export const adjectivesFirstUnlessCounted = (clause: Clause) =>
  adjectivesFirst(clause.number.length > 0 ? { ...clause, object: clause.object.toReversed() } : clause);

export const subjectFirst = ({ verb, subject, object, number, stop }: Clause) => [
  ...subject.flat(),
  verb,
  ...object,
  ...number,
  stop,
];
