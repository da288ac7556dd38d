import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { parseSentences, type ReadOptions } from './read/sentences.js';
import type { Sentence } from './tree/sentence.js';

export const readText = (path: string): string => readFileSync(path, 'utf8');

export async function* readSentences(path: string, options: ReadOptions = {}): AsyncGenerator<Sentence> {
  yield* parseSentences(readText(path), { file: path, ...options });
}

export async function loadGrammar(nameOrPath: string) {
  const { SHIPPED_GRAMMARS, shippedGrammar } = await import('./grammar/shipped.js');
  if (SHIPPED_GRAMMARS.includes(nameOrPath)) return shippedGrammar(nameOrPath);
  const { parseGrammar } = await import('./grammar/parse.js');
  const read = (path: string, from = nameOrPath): { file: string; text: string } => {
    const file = resolve(dirname(from), path);
    return { file, text: readText(file) };
  };
  return parseGrammar(readText(nameOrPath), { file: nameOrPath, read });
}

export async function loadModel(path: string) {
  const { parseModel } = await import('./learn/model.js');
  return parseModel(readText(path), { file: path });
}
