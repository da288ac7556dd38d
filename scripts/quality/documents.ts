import { sentenceId, type Sentence } from '../../src/tree/sentence.js';

/** PUD's ids, such as n01001011, start with their document's. */
const DOCUMENT_ID_LENGTH = 6;

/** Each sentence's fold. Documents are dealt out in turn, so that none is both trained and tested on. */
export function crossValidationFolds(sentences: readonly Sentence[], count: number): number[] {
  const documents = new Map<string, number>();
  return sentences.map((sentence, index) => {
    const document = sentenceId(sentence)?.slice(0, DOCUMENT_ID_LENGTH) ?? `#${index}`;
    if (!documents.has(document)) documents.set(document, documents.size);
    return documents.get(document)! % count;
  });
}
