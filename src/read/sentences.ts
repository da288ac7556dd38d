import { checkString } from '../common/arguments.js';
import type { Sentence } from '../tree/sentence.js';
import { BlockReader, parseBlock } from './blocks.js';
import { checkedOptions, type ReadOptions } from './options.js';
import { cleanText } from './text.js';

export type { ReadOptions } from './options.js';

/** Reads CoNLL-U, CoNLL-X or bracketed trees and, where `needs` allows, tagged or plain text. */
export function parseSentences(text: string, options: ReadOptions = {}): Sentence[] {
  checkString(text, 'parseSentences: text', "a file's contents as a string");
  options = checkedOptions(options, 'parseSentences');
  const sentences: Sentence[] = [];
  for (const blocks of new BlockReader(options).read(cleanText(text), true)) {
    for (const block of blocks) sentences.push(parseBlock(block, options));
  }
  return sentences;
}
