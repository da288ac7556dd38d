import { joinSegments } from '../arabic/seams.js';
import { fromBuckwalter, hasArabicLetter, toBuckwalter } from '../arabic/spelling.js';
import { checkString } from '../common/arguments.js';
import { escapeMoses, unescapeMoses } from '../tree/escapes.js';

/** Letters of one script, few enough for an affix. This spares `C++`, `+5` and `Google+`. */
const AFFIX = "(?:[\u0621-\u0652\u0670\u0671]{1,10}|[AbtvjHxdrzsSDTZEgfqklmnhwYypFNKaiuo~`{}<>|&'*$_]{1,10})";
const PREFIXES = new RegExp(`^(?:${AFFIX}\\+)+$`);
const SUFFIXES = new RegExp(`^(?:\\+${AFFIX})+$`);
/** Two symbols can be a word in Buckwalter, as `<*` is. */
const CAN_HOST = /[\p{L}\p{N}]|^[<>|][*$}]$/u;

interface Group {
  readonly prefixes: string[];
  stem: string;
  readonly suffixes: string[];
  /** The tokens as they came. */
  readonly tokens: string[];
}

const affixesOf = (token: string): string[] => token.split('+').filter(Boolean);

/** Gathers the tokens of each word. */
function group(tokens: readonly string[]): Group[] {
  const groups: Group[] = [];
  for (const token of tokens) {
    const text = unescapeMoses(token);
    const isSuffix = SUFFIXES.test(text);
    const isPrefix = PREFIXES.test(text);
    let last = groups.at(-1);
    const continues = isSuffix
      ? last && (last.stem === '' || CAN_HOST.test(last.stem))
      : last?.stem === '' && last.suffixes.length === 0 && CAN_HOST.test(text);
    if (!last || !continues) groups.push((last = { prefixes: [], stem: '', suffixes: [], tokens: [] }));
    last.tokens.push(token);
    if (isSuffix) last.suffixes.push(...affixesOf(text));
    else if (isPrefix) last.prefixes.push(...affixesOf(text));
    else last.stem = text;
  }
  return groups;
}

function spellOut({ prefixes, stem, suffixes, tokens }: Group, previousWord: string): string {
  if (tokens.length === 1 && stem !== '') return tokens[0];
  const written = tokens.join(' ');
  // Buckwalter goes to Arabic script and back letter for letter, so a Latin stem comes to no harm.
  const [read, write] = hasArabicLetter(written) ? [String, String] : [fromBuckwalter, toBuckwalter];
  const segments = { prefixes: prefixes.map(read), stem: read(stem), suffixes: suffixes.map(read) };
  const word = write(joinSegments(segments, read(unescapeMoses(previousWord))));
  return unescapeMoses(written) === written ? word : escapeMoses(word);
}

/**
 * Puts a line of segmented Arabic back together, in Arabic script or Buckwalter: `w+ s+ yqAbl +hm` becomes
 * `wsyqAblhm`. An affix with nothing to join loses its mark and stands alone.
 */
export function joinClitics(line: string): string {
  checkString(line, 'joinClitics: line');
  const words: string[] = [];
  for (const word of group(line.match(/\S+/g) ?? [])) words.push(spellOut(word, words.at(-1) ?? ''));
  return words.join(' ');
}
