import { matchAt, withoutDirectionMarks } from '../text.js';
import { isAside, isFailureMark, SCORE_BEFORE } from './tokens.js';

/** `(S (` or `( (NP`, but not the prose "( see below )". */
const TREE_START = /^(\(\s*)*\((\s*[A-Z][^\s()]*|[^\s()'"]+)\s*\(|^\(\s*(\(\s*\)\s*|ROOT|TOP)\)/;
const ONE_WORD_TREE = /^(\(\s*)*\([A-Z][^\s()]* [^\s()]+\)[\s)]*($|\()/;
/** A line in brackets whose first label, if it has one, is no word of prose: `()`, `(NNP New York)`, `(. .)`. */
const SMALL_TREE = /^\([\s(]*(?:[!-'*-`{-~]+(?:##\S*)?(?=[\s)]).*)?\)[\s)]*$/;

function withoutScore(text: string): string {
  const bare = withoutDirectionMarks(text.slice(0, 1000));
  const rest = matchAt(SCORE_BEFORE, bare, 0) ? bare.slice(SCORE_BEFORE.lastIndex) : bare;
  // A row of CoNLL may be the word "(" after its id.
  return (/^\([^\s(]*\t/.test(rest) ? bare : rest).trimStart();
}

/** Whether the first of these lines starts a tree. `mayBeText` asks for more evidence. */
export function startsWithTree(lines: readonly string[], mayBeText: boolean): boolean {
  const start = withoutScore(lines.join('\n'));
  if (TREE_START.test(start) || ONE_WORD_TREE.test(start) || start.startsWith('SENTENCE_SKIPPED_'))
    return true;
  return !mayBeText && lines.every((line) => line.trim() === '' || SMALL_TREE.test(withoutScore(line)));
}

/** Whether a line that stands above the first sure tree is a sentence too, and not a title. */
export function isTreeLine(line: string, firstTree: string): boolean {
  const isLowerCase = !/[A-Z]/.test(/[^\s()]+/.exec(withoutScore(firstTree))?.[0] ?? 'A');
  const start = withoutScore(line);
  return isFailureMark(line) || SMALL_TREE.test(start) || (isLowerCase && start.startsWith('('));
}

/** Charniak's parser heads each sentence's trees with their count and its id, and each tree with its scores. */
export const isNbestList = (lines: readonly string[]): boolean =>
  /^\d+\s+\S+\s*$/.test(lines[0]) && isAside(lines[1]?.split(' ')[0] ?? '') && lines[2]?.[0] === '(';
