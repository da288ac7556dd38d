const PHRASES =
  'ROOT|TOP|S1|S|SG|SQ|SINV|SBARQ?|(?:WH)?(?:NP|PP|ADJP|ADVP)|NPB|NX|NML|NAC|VP|PRT|PRN|QP|UCP|RRC|FRAG|CONJP|LST|X';
const PHRASE_LABEL = new RegExp(`^(?:${PHRASES})(?:[-=~]|$)`, 'i');

/** Whether a label is one of the Penn treebanks' for a phrase, and so no word's tag. */
export const isPhraseLabel = (label: string): boolean => PHRASE_LABEL.test(label);

const bracketUnder = (tag: string): string => String.raw`\([ \t]*${tag}[ \t]+[()][ \t]*\)`;

/** Some tools leave a bracket in the text unescaped, as in `(PUNC ()` and `(NN ) )`. */
const UNDER_PUNCTUATION = bracketUnder('(?:PUNCT?|PNX|-[LR]RB-)');
const UNDER_ANY_TAG = bracketUnder(String.raw`(?!(?:${PHRASES}|-NONE|_?SP|SPACE)[-=~\s])[^\s()]+`);

/** One way to cut a tree into tokens. */
interface Tokens {
  /** Global: a leaf whose word is a bracket, a bracket, or anything else. */
  readonly all: RegExp;
  /** Sticky: the first of those, if the text has any. */
  readonly bracketWord?: RegExp;
}

const tokens = (bracketWord: string): Tokens => ({
  all: new RegExp(String.raw`${bracketWord}|[()]|[^ \t\n\v\f()]+`, 'gi'),
  bracketWord: new RegExp(bracketWord, 'iy'),
});
const PLAIN: Tokens = { all: /[()]|[^ \t\n\v\f()]+/g };
const CAUTIOUS = tokens(UNDER_PUNCTUATION);
const EAGER = tokens(UNDER_ANY_TAG);

/** `(NN ))` is the word ")", or an empty leaf and its phrase's end. Which of them balances decides. */
export function tokensFor(text: string): Tokens {
  if (!/[ \t][()][ \t]*\)/.test(text)) return PLAIN;
  return !balances(text, EAGER) && balances(text, CAUTIOUS) ? CAUTIOUS : EAGER;
}

function balances(text: string, { all }: Tokens): boolean {
  let depth = 0;
  for (const token of text.match(all) ?? []) {
    if (token === '(') depth++;
    else if (token === ')' && --depth < 0) return false;
  }
  return depth === 0;
}

export const ESCAPE_ADVICE = 'a bracket in a word must be written -LRB- or -RRB-';

const NUMBER = String.raw`[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?`;
const GAP = String.raw`[ \t]*(?:(?:\|\|\||:)[ \t]*)?`;

/** Sticky: the score or the sentence number that a parser prints in front of a tree. */
export const SCORE_BEFORE = new RegExp(
  String.raw`[ \t]*(?:${NUMBER}(?![\d.])${GAP}){0,2}(${NUMBER})${GAP}(?=\()`,
  'iy',
);
/** Sticky: the same at the end of a tree's last line. NLTK writes `(p=0.01)`. */
export const SCORE_AFTER = new RegExp(String.raw`${GAP}(?:${NUMBER}|\(p=${NUMBER}\))[ \t]*(?=\n|$)`, 'iy');

/** Lines between trees that are no part of any: comments, a score, and the Penn Treebank's headers and markup. */
export const isAside = (line: string): boolean =>
  /^\s*(#|;;|%%|\*x\*|<.*>\s*$|-?\d+\.\d+(e[-+]?\d+)?\s*$)/.test(line);

/** What CoreNLP and Bikel's parser print in place of a tree. */
export const isFailureMark = (line: string): boolean =>
  /^\s*(SENTENCE_SKIPPED_OR_UNPARSABLE|null)\s*$/.test(line);
