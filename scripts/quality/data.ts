// The aligned corpora behind the shipped weights. See docs/evaluation.md.
import { join } from 'node:path';
import type { AlignedCorpus } from '../../src/index.js';
import { parseAlignments, parseSentences } from '../../src/index.js';
import { readText } from '../../src/node.js';

export interface NamedCorpus extends AlignedCorpus {
  readonly name: string;
}

export const PARSED_NEWS = ['stanford', 'hit', 'udpipe'].map((parser) => `news/parsed.${parser}`);
export const PARSED_PUD = ['stanford', 'udpipe', 'crossval'].map((parser) => `pud/ar.${parser}`);

/** Reads NAME.conllu and NAME.align. */
export function readAligned(name: string): AlignedCorpus {
  return {
    sentences: parseSentences(readText(`${name}.conllu`), { file: `${name}.conllu` }),
    alignments: parseAlignments(readText(`${name}.align`), { file: `${name}.align` }),
  };
}

/** How much each corpus counts. Users have parser output, and original Arabic. */
const IMPORTANCE = { goldNews: 1, parsed: 0.6, goldPud: 0.2 };

/** What a shipped grammar's weights are fitted on. */
export function corporaFor(grammar: string, folder: string): NamedCorpus[] {
  const read = (name: string): NamedCorpus => ({ name, ...readAligned(join(folder, name)) });
  if (grammar === 'en-ar') return [read('pud/en.gold')];
  return [
    ...['news/gold.v1', 'news/gold.v2'].map((name) => ({ ...read(name), importance: IMPORTANCE.goldNews })),
    ...PARSED_NEWS.map((name) => ({ ...read(name), importance: IMPORTANCE.parsed })),
    { ...read('pud/ar.gold'), importance: IMPORTANCE.goldPud, translated: true },
    ...PARSED_PUD.map((name) => ({ ...read(name), importance: IMPORTANCE.parsed, translated: true })),
  ];
}
