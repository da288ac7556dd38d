import { TartibError, type Origin } from '../error.js';
import type { Alignment, Link } from '../tree/alignment.js';
import type { Sentence } from '../tree/sentence.js';

export function parseAlignments(text: string, { file }: Origin = {}): Alignment[] {
  if (text === '') return [];
  return text
    .replace(/\n$/, '')
    .split('\n')
    .map((line, index) => parseLinks(line, { file, line: index + 1 }));
}

/** One line of `source-target` pairs. */
export function parseLinks(line: string, origin: Origin = {}): Alignment {
  return (line.match(/\S+/g) ?? []).map((pair): Link => {
    const match = /^(\d+)-(\d+)$/.exec(pair);
    if (!match) throw new TartibError(`"${pair}" is not a link such as 0-1`, origin);
    return [Number(match[1]), Number(match[2])];
  });
}

export function checkAlignments(
  alignments: readonly Alignment[],
  sentences: readonly Sentence[],
  { file }: Origin = {},
): void {
  if (alignments.length !== sentences.length) {
    throw new TartibError(`${alignments.length} lines of links for ${sentences.length} sentences`, { file });
  }
}
