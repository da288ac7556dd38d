import { TartibError, type Origin } from '../../error.js';
import type { ConstituencyTree, Constituent, Word } from '../../tree/sentence.js';
import { plainWord } from '../flat.js';
import { MAX_DEPTH, MAX_WORDS, tooManyWords, withCommas } from '../limits.js';
import { countLineEnds, endOfLine, quote, withoutDirectionMarks } from '../text.js';
import { BRACKET_AS_WORD, isAside } from './tokens.js';

const TOKEN = new RegExp(`${BRACKET_AS_WORD.source}|[()]|[^ \\t\\n\\v\\f()]+`, 'g');
const ESCAPED_BRACKET = /-[LR][RSC]B-/g;
const BRACKETS: Record<string, string> = {
  '-LRB-': '(',
  '-RRB-': ')',
  '-LSB-': '[',
  '-RSB-': ']',
  '-LCB-': '{',
  '-RCB-': '}',
};

/** A bracket that is not yet closed. */
interface Open {
  label?: string;
  /** Several, if the word holds a space. */
  readonly atoms: string[];
  readonly children: Constituent[];
  hasBrackets: boolean;
  readonly start: number;
}

/** One tree whose brackets balance, below any comments. Traces, and phrases of traces alone, are dropped. */
export function parseBrackets(text: string, origin: Origin & { readonly line: number }): ConstituencyTree {
  const { comments, treeStart } = readComments(text);
  const words: Word[] = [];
  const stack: Open[] = [];
  let root: Constituent = { label: '', start: 0, end: 0, children: [] };
  const fault = (reason: string): TartibError =>
    new TartibError(reason, { ...origin, line: origin.line + countLineEnds(text.slice(0, TOKEN.lastIndex)) });

  const open = (): void => {
    if (stack.length === MAX_DEPTH)
      throw fault(`brackets nest deeper than the limit of ${withCommas(MAX_DEPTH)}`);
    if (stack.length > 0) stack[stack.length - 1].hasBrackets = true;
    stack.push({ label: undefined, atoms: [], children: [], hasBrackets: false, start: words.length });
  };
  const addAtom = (atom: string): void => {
    const top = stack.at(-1);
    if (!top) return;
    if (top.label === undefined && !top.hasBrackets) top.label = withoutDirectionMarks(atom);
    else if (!top.hasBrackets || withoutDirectionMarks(atom) !== '') top.atoms.push(atom);
  };
  const close = (): void => {
    const { label = '', atoms, children, hasBrackets, start } = stack.pop()!;
    const form = atoms.join(' ');
    if (hasBrackets && withoutDirectionMarks(form) !== '') {
      throw fault(
        `the word ${quote(atoms[0])} has no tag; each word needs brackets of its own, as in (NN word)`,
      );
    }
    if (!hasBrackets && form !== '' && label.toUpperCase() !== '-NONE-') {
      if (words.length === MAX_WORDS) throw tooManyWords(origin);
      words.push(
        plainWord(
          form.replace(ESCAPED_BRACKET, (name) => BRACKETS[name]),
          label,
        ),
      );
    }
    const constituent = { label, start, end: words.length, children };
    if (stack.length === 0) root = constituent;
    else if (words.length > start) stack[stack.length - 1].children.push(constituent);
  };

  TOKEN.lastIndex = treeStart;
  for (let match; (match = TOKEN.exec(text));) {
    const [token] = match;
    if (token === '(') open();
    else if (token === ')') close();
    else if (token[0] !== '(') addAtom(token);
    else {
      open();
      token.slice(1, -1).split(' ').forEach(addAtom);
      close();
    }
  }
  return { kind: 'constituency', origin, comments, words, root };
}

function readComments(text: string): { comments: string[]; treeStart: number } {
  const comments = [];
  let at = 0;
  while (at < text.length && text[at] !== '(') {
    const end = endOfLine(text, at);
    const line = text.slice(at, end).trim();
    if (line !== '' && !isAside(line)) break;
    if (line[0] === '#') comments.push(line);
    at = end + 1;
  }
  return { comments, treeStart: at };
}
