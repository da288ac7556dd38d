import { normalizeArabic } from '../arabic/spelling.js';
import type { Word } from '../tree/sentence.js';
import type { Tagset } from './settings.js';

export const SENTENCE_START = '<s>';
export const SENTENCE_END = '</s>';

const PENN_TAGS = {
  ADJ: 'JJ JJR JJS AFX DTJJ DTJJR ADJ_NUM',
  ADP: 'IN',
  ADV: 'RB RBR RBS WRB',
  AUX: 'MD',
  CCONJ: 'CC CONJ',
  DET: 'DT PDT WDT',
  INTJ: 'UH',
  NOUN: 'NN NNS DTNN DTNNS NOUN_QUANT',
  NUM: 'CD',
  PART: 'POS RP TO',
  PRON: 'EX PRP PRP$ WP WP$',
  PROPN: 'NNP NNPS DTNNP DTNNPS',
  PUNCT: ". , : `` '' -LRB- -RRB- HYPH NFP PUNC",
  SYM: '$ #',
  VERB: 'VB VBD VBG VBN VBP VBZ',
  X: 'FW LS',
};
const UNIVERSAL_TAG = new Map(
  Object.entries(PENN_TAGS).flatMap(([universal, penn]) => penn.split(' ').map((tag) => [tag, universal])),
);

/** Models separate symbols with spaces, so none may hold one or be empty. */
export const toSymbol = (text: string): string => text.replace(/\s/g, '_') || '_';

/** Coarse tags are universal ones, which Penn tags are mapped to. Fine tags are XPOS, where there is one. */
export function tagOf({ pos, xpos }: Word, tagset: Tagset): string {
  if (tagset === 'fine') return toSymbol(xpos || pos);
  const tag = pos || xpos;
  return UNIVERSAL_TAG.get(tag) ?? toSymbol(tag);
}

export const spellingOf = ({ form }: Word): string => toSymbol(normalizeArabic(form));

/** An order of strings that does not depend on the locale, so that models are the same everywhere. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
