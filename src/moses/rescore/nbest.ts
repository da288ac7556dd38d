import { TartibError, type Origin } from '../../common/error.js';
import { parseLinks } from '../../read/alignments.js';
import type { Alignment } from '../../tree/alignment.js';

const SEPARATOR = '|||';
const [ID, WORDS, FEATURES] = [0, 1, 2];
const FIELDS_BEFORE_LINKS = 4;

/** One line of a Moses n-best list: `id ||| words ||| features ||| total ||| links`. */
export interface Hypothesis {
  /** The 0-based number of the source sentence. */
  readonly id: number;
  readonly wordCount: number;
  /** Without their `=`. */
  readonly featureNames: readonly string[];
  readonly alignment: Alignment;
  readonly fields: readonly string[];
}

export function parseHypothesis(line: string, origin: Origin): Hypothesis {
  const fields = line.split(SEPARATOR);
  if (fields.length < FIELDS_BEFORE_LINKS || !/^\s*\d+\s*$/.test(fields[ID])) {
    throw new TartibError(
      'this is no line of a Moses n-best list: id ||| words ||| features ||| total ||| links',
      origin,
    );
  }
  // Moses prints the phrase segmentation, such as 0-1=0, before the links.
  const links = fields.at(-1)!;
  if (fields.length === FIELDS_BEFORE_LINKS || links.includes('=')) {
    throw new TartibError(
      'this line has no word links; decode with -print-alignment-info-in-n-best true',
      origin,
    );
  }
  return {
    id: Number(fields[ID]),
    wordCount: fields[WORDS].match(/[^ \t]+/g)?.length ?? 0,
    featureNames: fields[FEATURES].match(/\S+(?==(\s|$))/g) ?? [],
    alignment: parseLinks(links, origin),
    fields,
  };
}

/** The line with more features. Each is numbered as in Moses, after any of the same name that the line has. */
export function withFeatures(
  { fields, featureNames }: Hypothesis,
  features: readonly (readonly [name: string, value: number])[],
): string {
  const taken = new Set(featureNames);
  const added = features.map(([name, value]) => {
    let number = 0;
    while (taken.has(`${name}${number}`)) number++;
    taken.add(`${name}${number}`);
    return `${name}${number}= ${Number(value.toFixed(6))}`;
  });
  return fields.with(FEATURES, `${fields[FEATURES].trimEnd()} ${added.join(' ')} `).join(SEPARATOR);
}
