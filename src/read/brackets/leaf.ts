import { ontoNotesFields, unescapeBrackets } from '../../tree/escapes.js';
import type { Word } from '../../tree/sentence.js';
import { plainWord } from '../flat.js';

/** What OntoNotes and the SPMRL treebanks write for want of a lemma. */
const NO_LEMMA = /^(DEFAULT|TBupdate|clitics|nolemma|_)$/;

/** A label without SPMRL's `##features##`, or the `~head~2~1` of Collins's parser. */
export function bareLabel(label: string): string {
  const end = label.search(/##|~/);
  return end > 0 ? label.slice(0, end) : label;
}

/** The word of a leaf, with the lemma and the features that some treebanks pack into it. */
export function leafWord(text: string, label: string): Word {
  if (!text.includes('#') && !label.includes('#')) return plainWord(unescapeBrackets(text), label);
  const features = /.##(.*?)(?:##)?$/.exec(label)?.[1].split('|') ?? [];
  const isLemma = (feature: string): boolean => /^lem(ma)?=/.test(feature);
  const [form = text, lemma = ''] = ontoNotesFields(text) ?? [
    text,
    features.find(isLemma)?.replace(/^\w+=/, ''),
  ];
  return {
    ...plainWord(unescapeBrackets(form), bareLabel(label)),
    lemma: NO_LEMMA.test(lemma) ? '' : unescapeBrackets(lemma),
    feats: features.filter((feature) => feature.includes('=') && !isLemma(feature)).join('|'),
  };
}

/** Collins's parser writes a leaf as `word/TAG`, without brackets. Gives the two. */
export const slashedLeaf = (atom: string): string[] | undefined =>
  /^(.+)\/([A-Z][A-Z$]+|PUNC.*|-[LR]RB-|[.,:$#`']+)$/.exec(atom)?.slice(1);
