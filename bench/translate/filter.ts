import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { wordsOf } from './corpus.js';
import { asText, type Steps } from './steps.js';

/** Makes the test of whether one of the sentences has all the words of a phrase, in any order. */
export function couldOccurIn(sentences: readonly string[]): (phrase: string) => boolean {
  const bags = sentences.map((sentence) => new Set(wordsOf(sentence)));
  const bagsWith = new Map<string, Set<string>[]>();
  for (const bag of bags) {
    for (const word of bag) (bagsWith.get(word) ?? bagsWith.set(word, []).get(word)!).push(bag);
  }
  return (phrase) => {
    const words = phrase.split(' ');
    const rarest = words
      .map((word) => bagsWith.get(word) ?? [])
      .reduce((a, b) => (b.length < a.length ? b : a));
    return rarest.some((bag) => words.every((word) => bag.has(word)));
  };
}

function filterTable(table: Buffer, keeps: (phrase: string) => boolean): Buffer {
  const kept: Buffer[] = [];
  for (let start = 0, end; start < table.length; start = end) {
    end = table.indexOf('\n', start) + 1 || table.length;
    if (keeps(table.toString('utf8', start, table.indexOf(' ||| ', start))))
      kept.push(table.subarray(start, end));
  }
  return Buffer.concat(kept);
}

/**
 * Cuts a system's tables down to a test set, and gives the new `moses.ini`. Moses's own filter cannot read
 * lattices; this one serves every order of the sentences.
 */
export function filterSystem(steps: Steps, system: string, sentences: readonly string[]): string {
  const folder = steps.run('filter', [system, steps.store(asText(sentences))], (folder) => {
    const keeps = couldOccurIn(sentences);
    const trained = readFileSync(join(system, 'moses.ini'), 'utf8');
    const filtered = trained.replace(/(?<=path=)\S+-table\S*\.gz/g, (table) => {
      const path = join(folder, basename(table, '.gz'));
      writeFileSync(path, filterTable(gunzipSync(readFileSync(table)), keeps));
      return path;
    });
    writeFileSync(join(folder, 'moses.ini'), filtered);
  });
  return join(folder, 'moses.ini');
}
