import type { Constituent, Sentence } from './sentence.js';

/** For a sentence that is kept. Its own strings are pieces of the file's text, and would keep all of that alive. */
export function copyOf(sentence: Sentence): Sentence {
  if (sentence.kind !== 'constituency') return structuredClone(sentence);
  const { root, ...rest } = sentence;
  return { ...structuredClone(rest), root: copyOfPhrase(root) };
}

/** `structuredClone` runs out of stack on a deep tree. */
function copyOfPhrase({ label, start, end, children }: Constituent): Constituent {
  return { label: structuredClone(label), start, end, children: children.map(copyOfPhrase) };
}
