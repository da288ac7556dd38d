import { TartibError, type Origin } from '../../common/error.js';
import type { ConstituencyTree, Constituent, Word } from '../../tree/sentence.js';
import { MAX_DEPTH, MAX_WORDS, tooManyWords } from '../limits.js';
import { withCommas } from '../../common/counted.js';
import { reportFault, type ReadOptions } from '../options.js';
import { countLineEnds, endOfLine, matchAt, quote, withoutDirectionMarks } from '../text.js';
import { bareLabel, leafWord, slashedLeaf } from './leaf.js';
import { ESCAPE_ADVICE, isAside, isPhraseLabel, SCORE_BEFORE, tokensFor } from './tokens.js';

/** A bracket that is not yet closed. */
interface Open {
  label?: string;
  /** Several, if the word holds a space. */
  readonly atoms: string[];
  readonly children: Constituent[];
  hasBrackets: boolean;
  readonly start: number;
}

/** One tree, below any comments. Traces, and phrases of traces alone, are dropped. */
export function parseBrackets(
  text: string,
  origin: Origin & { readonly line: number },
  options: ReadOptions,
): ConstituencyTree {
  const { comments, treeStart } = readComments(text);
  const tree = text.slice(treeStart);
  const words: Word[] = [];
  const stack: Open[] = [];
  let root: Constituent | undefined;
  let doubt: readonly [reason: string, remedy: string, at: number] | undefined;
  let at = 0;
  const placeOf = (offset: number): Origin => ({
    ...origin,
    line: origin.line + countLineEnds(text.slice(0, treeStart + offset)),
  });
  const fault = (reason: string): TartibError => new TartibError(reason, placeOf(at));

  const open = (): void => {
    if (root) throw fault(`this tree ends too early; ${ESCAPE_ADVICE}`);
    if (stack.length === MAX_DEPTH)
      throw fault(`brackets nest deeper than the limit of ${withCommas(MAX_DEPTH)}`);
    if (stack.length > 0) stack[stack.length - 1].hasBrackets = true;
    stack.push({ label: undefined, atoms: [], children: [], hasBrackets: false, start: words.length });
  };
  const addLeaf = (label: string, form: string): void => {
    open();
    stack[stack.length - 1].label = label;
    stack[stack.length - 1].atoms.push(form);
    close();
  };
  const addAtom = (atom: string): void => {
    const top = stack.at(-1);
    if (!top) return;
    const slashed = atom.includes('/') && isPhraseLabel(top.label ?? '') && slashedLeaf(atom);
    if (slashed) addLeaf(slashed[1], slashed[0]);
    else if (top.label === undefined && !top.hasBrackets) top.label = withoutDirectionMarks(atom);
    else if (!top.hasBrackets || withoutDirectionMarks(atom) !== '') top.atoms.push(atom);
  };
  const addWord = (label: string, atoms: readonly string[]): void => {
    // To spaCy, a run of white space is a word.
    const form = atoms.join(' ') || (/^(_?SP|SPACE)$/.test(label) ? '_' : '');
    if (form === '') {
      if (stack.length > 0 && !isPhraseLabel(label))
        doubt ??= [`${quote(`(${label} )`)} holds no word, and ${ESCAPE_ADVICE}`, 'it is left out', at];
      return;
    }
    if (atoms.length > 1 && isPhraseLabel(label))
      doubt ??= [`the words ${quote(form)} have no tags of their own`, 'they are taken for one word', at];
    if (words.length === MAX_WORDS) throw tooManyWords(origin);
    words.push(leafWord(form, label));
  };
  const close = (): void => {
    if (stack.length === 0) throw fault(`this tree has a closing bracket too many; ${ESCAPE_ADVICE}`);
    const { label = '', atoms, children, hasBrackets, start } = stack.pop()!;
    if (hasBrackets && withoutDirectionMarks(atoms.join('')) !== '') {
      throw fault(
        `the word ${quote(atoms[0])} has no tag; each word needs brackets of its own, as in (NN word), and ${ESCAPE_ADVICE}`,
      );
    }
    const bare = bareLabel(label);
    if (!hasBrackets && bare.toUpperCase() !== '-NONE-') addWord(label, atoms);
    const constituent = { label: bare, start, end: words.length, children };
    if (stack.length === 0) root = constituent;
    else if (words.length > start) stack[stack.length - 1].children.push(constituent);
  };

  const { all } = tokensFor(tree);
  for (let match; (match = matchAt(all, tree, at));) {
    const [token] = match;
    at = all.lastIndex;
    if (token === '(') open();
    else if (token === ')') close();
    else if (token[0] !== '(') addAtom(token);
    else addLeaf(...(token.slice(1, -1).trim().split(/\s+/) as [string, string]));
  }
  if (stack.length > 0) throw fault(`this tree lacks a closing bracket; ${ESCAPE_ADVICE}`);

  const second = secondTreeIn(tree);
  if (second > 0)
    doubt ??= ['a tree seems to start here, but the one above is not closed', 'they are read as one', second];
  // Empty brackets alone are a failed parse, but `(ROOT (word))` has lost something.
  if (doubt && (words.length > 0 || /\([^\s()]+\s*\)/.test(tree)))
    reportFault(doubt[0], doubt[1], placeOf(doubt[2]), options);
  root ??= { label: '', start: 0, end: 0, children: [] };
  return { kind: 'constituency', origin, comments, words, root };
}

/** Where a line starts just as the tree's first line does, though that has words and so is no mere opening. */
function secondTreeIn(tree: string): number {
  const end = tree.indexOf('\n');
  const opening = end > 0 && tree.lastIndexOf(')', end) > 0 && /^\([^\s()]+ \(/.exec(tree);
  return opening ? tree.indexOf(`\n${opening[0]}`) + 1 : 0;
}

function readComments(text: string): { comments: string[]; treeStart: number } {
  const comments = [];
  let at = 0;
  while (at < text.length && text[at] !== '(') {
    const score = matchAt(SCORE_BEFORE, text, at);
    if (score) {
      if (!/^\d+\.?$/.test(score[1])) comments.push(`# score = ${score[1]}`);
      return { comments, treeStart: SCORE_BEFORE.lastIndex };
    }
    const end = endOfLine(text, at);
    const line = text.slice(at, end).trim();
    if (line !== '' && !isAside(line)) break;
    if (line[0] === '#') comments.push(line);
    else if (/^-?\d/.test(line)) comments.push(`# score = ${line}`);
    at = end + 1;
  }
  return { comments, treeStart: at };
}
