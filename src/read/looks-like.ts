/** Files that are easily given in place of another. No job reads them as sentences. */
const NEVER_TEXT: readonly (readonly [RegExp, string])[] = [
  [/^\(\s*\(\s*\(\s*['"]/, 'lattices in PLF'],
  [/^(\d+-\d+[ \t]+){2}\d+-\d+(\s|$)/, 'word alignments'],
  [/^\d+ \|\|\| /, 'a Moses n-best list'],
  [
    /^(.*[ \t])?\|\|\|\s/,
    `both sides of a parallel text, as fast_align takes it; cut out one, as with awk -F ' [|]{3} ' '{ print $2 }'`,
  ],
  [/^\{\s*"format":\s*"tartib-model"/, 'a tartib model'],
  [/^(\{\s*"|\[\s*[[{]\s*[[{"])/, 'JSON'],
  [/^<(\?xml|!doctype|html)/i, 'XML or HTML'],
  [/^[\w:]+\(\S+-\d+, \S+-\d+\)$/m, "CoreNLP's typed dependencies, which lack tags and some words"],
  [/^(\S+(\t\S+)+\n){2}/, 'columns that do not start with a word id'],
  [
    /^(\d+\t[^\t\n]* [^\t\n]*\n){2}/,
    'numbered sentences, as SimAlign takes them; drop the numbers with cut -f 2',
  ],
  [/^([^\t\n]+\t[^\t\n]+\n){2}/, 'both sides of a parallel text; cut out one, as with cut -f 2'],
];

const PERHAPS_TEXT: readonly (readonly [RegExp, string])[] = [
  [/^(\d+-\d+\s+)+$/, 'word alignments'],
  [/^(rules|extends):/m, 'a grammar'],
  [/^\S+\.(conll[ux]?|ptb|mrg|txt|gz)\n$/, "a file's name, and not its contents"],
  [/^<\w/, 'XML or HTML'],
  [/^[\d\s]+$/, 'a list of numbers'],
];

/** What the start of a file seems to be, if it is not sentences. With `mayBeText`, only if that is sure. */
export function looksLike(start: string, mayBeText: boolean): string | undefined {
  const kinds = mayBeText ? NEVER_TEXT : [...NEVER_TEXT, ...PERHAPS_TEXT];
  const sample = `${start.slice(0, 2000).trim()}\n`;
  return kinds.find(([pattern]) => pattern.test(sample))?.[1];
}
