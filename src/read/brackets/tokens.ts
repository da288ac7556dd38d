/** Some parsers leave a bracket in the text unescaped. Under a tag for punctuation, it is still a word. */
export const BRACKET_AS_WORD = /\((?:PUNCT?|PNX|-[LR]RB-) [()]\)/y;

/** Lines between trees that are no part of any: comments, and the Penn Treebank's headers and markup. */
export const isAside = (line: string): boolean => /^\s*(#|;;|%%|\*x\*|<.*>\s*$)/.test(line);

/** What CoreNLP prints in place of a tree. */
export const isFailedParse = (line: string): boolean => /^\s*SENTENCE_SKIPPED_OR_UNPARSABLE\s*$/.test(line);
