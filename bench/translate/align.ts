import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { wordsOf } from './corpus.js';
import { asText, readLines, type Steps } from './steps.js';
import { sh, shell, type Tools } from './tools.js';

/** For each sentence, the indices of its words in some order. */
export type Orders = readonly (readonly number[])[];

export const sourceOrders = (source: readonly string[]): Orders =>
  source.map((line) => [...wordsOf(line).keys()]);

export const inOrder = (source: readonly string[], orders: Orders): string[] =>
  source.map(wordsOf).map((words, at) => orders[at].map((word) => words[word]).join(' '));

/** Carries links from the words in one order over to the same words in another. */
export function carryLinks(links: readonly string[], from: Orders, to: Orders): string[] {
  return links.map((line, at) =>
    line.replace(/\d+(?=-)/g, (place) => String(to[at].indexOf(from[at][Number(place)]))),
  );
}

/** Links by grow-diag-final-and. eflomal samples at random, so each `run` gives other links. */
export function align(
  steps: Steps,
  { aligner, atools }: Tools,
  source: readonly string[],
  english: readonly string[],
  run: number,
): string[] {
  const pairs = asText(source.map((line, at) => `${line} ||| ${english[at]}`));
  const folder = steps.run('align', [steps.store(pairs), aligner, run], (folder) => {
    writeFileSync(join(folder, 'pairs'), pairs);
    shell(
      folder,
      basename(aligner).includes('eflomal')
        ? sh`${aligner} -i pairs -f forward -r reverse`
        : sh`${aligner} -i pairs -d -o -v >forward; ${aligner} -i pairs -d -o -v -r >reverse`,
      sh`${atools} -i forward -j reverse -c grow-diag-final-and >links`,
    );
  });
  return readLines(join(folder, 'links'));
}
