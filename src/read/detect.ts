import { TartibError } from '../common/error.js';
import { isConll2012Row } from './brackets/conll-2012.js';
import { isNbestList, isTreeLine, startsWithTree } from './brackets/detect.js';
import { isAside } from './brackets/tokens.js';
import { detectConll, isRowLike } from './conll/detect.js';
import { isBlank } from './conll/loose-row.js';
import { findTagMark } from './flat.js';
import { looksLike } from './looks-like.js';
import type { ReadOptions } from './options.js';
import type { Layout } from './splitter.js';
import { quote, withoutDirectionMarks } from './text.js';

/** Above the first sentence, this many lines of other text pass as a title. */
const MOST_TITLE_LINES = 5;
/** How many lines from a possible first sentence are looked at. */
const LOOK_AHEAD = 20;

const isComment = (line: string): boolean => /^\s*"?#/.test(withoutDirectionMarks(line));
const isTitle = (line: string): boolean => !isBlank(line) && !isComment(line);

interface Detected {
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
    if (isNbestList(ahead)) {
      const reason =
        "this looks like a parser's n best trees with their scores; keep one tree for each sentence";
      throw new TartibError(reason, { file, line: index + 1 });
    }
    const layout = layoutAt(ahead, mayBeText);
    if (layout) return { layout, skip: titleLength(lines.slice(0, index), line, layout, options) };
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

function layoutAt(lines: readonly string[], mayBeText: boolean): Layout | undefined {
  if (isConll2012Row(lines[0])) return { format: 'conll-2012' };
  return startsWithTree(lines, mayBeText) ? { format: 'brackets' } : detectConll(lines, mayBeText);
}

/** How many of the lines above the first sure sentence to skip. Any that may be a sentence is left to its reader. */
function titleLength(
  above: readonly string[],
  first: string,
  { format }: Layout,
  options: ReadOptions,
): number {
  const isData = (line: string): boolean =>
    isTitle(line) && (format === 'brackets' ? isTreeLine(line, first) : isRowLike(line));
  const data = above.findIndex(isData);
  const top = data < 0 ? above : above.slice(0, data);
  const isProse = (line: string): boolean => isTitle(line) && !(format === 'brackets' && isAside(line));
  const prose = top.findIndex(isProse);
  // With one sentence a line, nothing tells a title from a sentence that the parser gave back unparsed.
  if (prose >= 0 && format === 'brackets') {
    const reason = `${quote(top[prose].trim())} is no tree, and is skipped as a title; if it stands for a sentence, write (()) in its place`;
    options.onWarning?.(new TartibError(reason, { file: options.file, line: prose + 1 }));
  }
  const isSkipped = (line: string): boolean =>
    isProse(line) || (line.trim() !== '' && format !== 'conll' && isBlank(line));
  return top.findLastIndex(isSkipped) + 1;
}
