import { checkObject, checkString } from '../../common/arguments.js';
import { TartibError, type Origin } from '../../common/error.js';
import { parseSentences } from '../../read/sentences.js';
import type { DependencyTree, Tree, Word } from '../../tree/sentence.js';

/** A bracket, or a run of other characters in which a backslash makes the next one ordinary. */
const TOKEN = /[[\]]|(?:\\.?|[^\s[\]\\])+/gs;
/** A slash that no backslash escapes. */
const SLASH = /(?<=(?<!\\)(?:\\\\)*)\//;
const FEATURES = /^[^=|]+=[^|]+(\|[^=|]+=[^|]+)*$/;
const CONLL = /^(#.*\n\s*)*1(-\d+)?[ \t]+[^\s[]+[ \t].*\n\s*\d/;
const ROOT_LABEL = /^(root|---)$/i;

interface Bracket {
  readonly label: string;
  head?: number;
  readonly dependents: number[];
}

/**
 * Reads the tree of an example: a bracketed tree, CoNLL rows, or the compact notation, as in
 * `wSl/VERB [nsubj Alwzyr/NOUN/Case=Nom/wzyr]`.
 */
export function parseExampleTree(text: string, origin: Origin = {}): Tree {
  checkString(text, 'parseExampleTree: text');
  checkObject(origin, 'parseExampleTree: origin', 'an object such as { file, line }');
  const source = text.trim();
  try {
    const tree = source.startsWith('(') || CONLL.test(source) ? parseAsFile(source) : parseCompact(source);
    return { ...tree, origin };
  } catch (error) {
    throw error instanceof TartibError ? new TartibError(error.reason, origin) : error;
  }
}

function parseAsFile(text: string): Tree {
  const trees = parseSentences(`${text}\n`, { strict: true });
  if (trees.length !== 1) throw new TartibError(`an example holds one tree, and this holds ${trees.length}`);
  return trees[0] as Tree;
}

function parseCompact(text: string): DependencyTree {
  const words: (Word & { head: number; label: string; deps: string; misc: string })[] = [];
  const top: Bracket = { label: '', dependents: [] };
  const open = [top];
  const tokens = text.match(TOKEN) ?? [];

  for (let at = 0; at < tokens.length; at++) {
    const bracket = open[open.length - 1];
    if (tokens[at] === '[') {
      const label = tokens[++at] ?? ']';
      if (/^[[\]]$|\//.test(label)) throw new TartibError('a label must follow "[", as in [nsubj word/NOUN]');
      open.push({ label, dependents: [] });
    } else if (tokens[at] === ']') {
      if (bracket === top) throw new TartibError('one "]" too many; as a word, write it \\]');
      const { head, label, dependents } = open.pop()!;
      if (head === undefined)
        throw new TartibError(`[${label} ...] has no head; leave one word outside its inner brackets`);
      for (const dependent of dependents) words[dependent].head = head;
      open[open.length - 1].dependents.push(head);
    } else {
      const word = parseWord(tokens[at]);
      if (bracket.head !== undefined) {
        const both = `"${words[bracket.head].form}" and "${word.form}"`;
        throw new TartibError(`${both} cannot both head one phrase; put [label ...] round the dependent`);
      }
      bracket.head = words.push({ ...word, head: -1, label: bracket.label, deps: '', misc: '' }) - 1;
    }
  }
  if (open.length > 1) throw new TartibError(`[${open[open.length - 1].label} ... lacks its "]"`);
  if (words.length === 0) throw new TartibError('the tree has no words');

  // A bracket labelled as a root stays one, since CATiB allows several.
  for (const dependent of top.dependents.filter((word) => !ROOT_LABEL.test(words[word].label))) {
    if (top.head === undefined)
      throw new TartibError('the tree has no root; leave one word outside all brackets');
    words[dependent].head = top.head;
  }
  if (top.head !== undefined) {
    // The root's label counts when the scheme is detected, so it has to be of a kind with the others.
    words[top.head].label = words.some(({ label }) => /^[A-Z-]+$/.test(label)) ? '---' : 'root';
  }
  return { kind: 'dependency', words, origin: {}, comments: [], multiwordTokens: [], emptyNodes: [] };
}

function parseWord(token: string): Word {
  const [form, pos = '', ...rest] = token.split(SLASH).map((field) => field.replace(/\\(.)/gs, '$1'));
  const features = rest.filter((field) => FEATURES.test(field));
  const lemmas = rest.filter((field) => !FEATURES.test(field));
  if (
    form === '' ||
    pos.includes('=') ||
    features.length > 1 ||
    lemmas.length > 1 ||
    lemmas[0]?.includes('=')
  ) {
    throw new TartibError(
      `cannot read "${token}"; write form/POS/Feat=Val|Feat=Val/lemma, and a slash in a word as \\/`,
    );
  }
  return { form, lemma: lemmas[0] ?? '', pos, xpos: '', feats: features[0] ?? '' };
}
