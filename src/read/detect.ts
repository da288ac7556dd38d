import { TartibError } from '../error.js';
import { isAside, isFailedParse } from './brackets/tokens.js';
import { detectConll } from './conll/detect.js';
import { isBlank } from './conll/loose-row.js';
import { findTagMark } from './flat.js';
import { looksLike } from './looks-like.js';
import type { ReadOptions } from './options.js';
import type { Layout } from './splitter.js';
import { withoutDirectionMarks } from './text.js';

/** Above the first sentence, this many lines of other text pass as a title. */
const MOST_TITLE_LINES = 5;
/** How many lines from a possible first sentence are looked at. */
const LOOK_AHEAD = 20;

/** `(S (` or `( (NP`, but not the prose "( see below )". */
const TREE_START = /^(\(\s*)*\((\s*[A-Z][^\s()]*|[^\s()'"]+)\s*\(|^\(\s*(\(\s*\)\s*|ROOT|TOP)\)/;
const ONE_WORD_TREE = /^(\(\s*)*\([A-Z][^\s()]* [^\s()]+\)[\s)]*($|\()/;

const isComment = (line: string): boolean => /^\s*"?#/.test(withoutDirectionMarks(line));
const isTitle = (line: string): boolean => !isBlank(line) && !isComment(line);

export interface Detected {
  readonly layout: Layout;
  /** How many lines at the top are a title. */
  readonly skip: number;
}

/** A file's format, from its first lines. Undefined if it takes more lines to tell. */
export function detect(lines: readonly string[], isAll: boolean, options: ReadOptions): Detected | undefined {
  const { file, needs = 'tree' } = options;
  const mayBeText = needs !== 'tree';
  const others: number[] = [];
  for (let index = 0; index < lines.length && others.length <= MOST_TITLE_LINES; index++) {
    const line = lines[index];
    if (isBlank(line)) continue;
    const ahead = lines.slice(index, index + LOOK_AHEAD);
    const layout = detectConll(ahead, mayBeText) ?? detectBrackets(ahead);
    if (layout) return { layout, skip: lines.slice(0, index).findLastIndex(isTitle) + 1 };
    // A tree that is spread over lines may not have shown itself yet.
    if (!isAll && /^(\(\s*)+[^\s()]*\s*$/.test(ahead.join(' ').trimStart())) return undefined;
    if (!isComment(line) && !isAside(line)) others.push(index);
  }

  const filled = lines.filter((line) => !isBlank(line));
  if (others.length === 0 && !isAll) return undefined;
  const hasOnlyComments = filled.every(isComment);
  if (hasOnlyComments && (!mayBeText || filled.some((line) => /^#\s*sent_id/.test(line)))) {
    return { layout: { format: 'conll' }, skip: 0 };
  }
  // Text is answered line by line. Anything else is an error, which can wait for a sentence below a title.
  if (!mayBeText && !isAll && others.length <= MOST_TITLE_LINES) return undefined;

  const sample = filled.filter(isTitle).slice(0, LOOK_AHEAD);
  const kind = looksLike(sample.join('\n'), mayBeText);
  const tagMark = findTagMark(sample);
  const origin = { file, line: (others[0] ?? 0) + 1 };
  if (kind) throw new TartibError(`this looks like ${kind}; expected ${EXPECTED[needs]}`, origin);
  if (needs === 'words' || (needs === 'tags' && (tagMark || filled.length === 0))) {
    return { layout: { format: 'text', tagMark }, skip: 0 };
  }
  const step = needs === 'tree' ? 'parsing' : 'tagging';
  const looks = tagMark ? 'tagged text' : 'plain text';
  throw new TartibError(
    `this looks like ${looks}, which needs ${step} first; expected ${EXPECTED[needs]}`,
    origin,
  );
}

const EXPECTED = {
  tree: 'CoNLL-U, CoNLL-X or bracketed trees',
  tags: 'word_TAG text, CoNLL or bracketed trees',
  words: 'tokenised text, CoNLL or bracketed trees',
};

function detectBrackets(lines: readonly string[]): Layout | undefined {
  const start = withoutDirectionMarks(lines.join('\n').slice(0, 1000)).trimStart();
  const isTree = TREE_START.test(start) || ONE_WORD_TREE.test(start) || isFailedParse(lines[0]);
  return isTree ? { format: 'brackets' } : undefined;
}
