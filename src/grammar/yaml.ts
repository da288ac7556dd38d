import {
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  visit,
  type Document,
  type Node,
} from 'yaml';
import { TartibError, type Origin } from '../common/error.js';
import type { Locator } from './check.js';

/** The largest shipped grammar is under a twentieth of this. */
const MAX_CHARACTERS = 1_000_000;
const MAX_DEPTH = 40;
/** Aliases of aliases multiply, so a short file could stand for a huge one. */
const MAX_ALIAS_USES = 1000;

const HINTS: Readonly<Record<string, string>> = {
  TAB_AS_INDENT: 'indent with spaces',
  BAD_INDENT: 'line up the keys that belong together',
  DUPLICATE_KEY: 'give each key once; "has" and "unless" take a list',
  RESOURCE_EXHAUSTION: 'nest less deeply',
  MULTIPLE_DOCS: 'keep one grammar in a file',
};
const QUOTING_HINT = `check the brackets, and put quotes round text that holds ": " or starts with one of [ { > | & * ' " @`;

/** The data in a YAML text, and a way to find the line of any of it. */
export function readYaml(text: string, file?: string): { data: unknown; locate: Locator } {
  if (text.length > MAX_CHARACTERS) {
    throw new TartibError(`a grammar holds at most ${MAX_CHARACTERS} characters`, { file });
  }
  const lineCounter = new LineCounter();
  // Text pasted from a web page or a word processor brings no-break spaces.
  const source = text.replaceAll('\ufeff', '').replaceAll('\u00a0', ' ');
  const fence = source.split('\n').findIndex((line) => line.startsWith('```'));
  if (fence >= 0)
    throw new TartibError('this is a Markdown fence; remove the line', { file, line: fence + 1 });
  const document = parseDocument(source, { lineCounter, prettyErrors: false, logLevel: 'error' });
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;
  const [fault] = [...document.errors, ...document.warnings];
  if (fault) {
    const message = fault.message.split('\n')[0];
    // An unclosed bracket is noticed only on the line after it.
    const isUnclosed = /must be sufficiently indented and end with/.test(message);
    const at = isUnclosed ? source.slice(0, fault.pos[0]).trimEnd().length : fault.pos[0];
    const hint = isUnclosed ? 'close the bracket' : (HINTS[fault.code] ?? QUOTING_HINT);
    throw new TartibError(`not valid YAML: ${message}; ${hint}`, { file, line: lineAt(at) });
  }
  checkAnchors(document, (offset) => ({ file, line: lineAt(offset) }));

  const locate: Locator = (...path) => {
    let node: unknown = document.contents;
    let marker = node;
    for (const step of path) {
      const pair = isMap(node)
        ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step)
        : undefined;
      node = pair ? pair.value : isSeq(node) ? node.items[Number(step)] : undefined;
      if (!isNode(pair?.key ?? node)) break;
      marker = pair?.key ?? node;
    }
    return { file, line: lineAt((marker as Node | null)?.range?.[0] ?? 0) };
  };

  let data: unknown;
  try {
    data = document.toJS({ maxAliasCount: MAX_ALIAS_USES });
  } catch (error) {
    if (!(error instanceof ReferenceError)) throw error;
    throw new TartibError(
      `an anchor is used over ${MAX_ALIAS_USES} times, counting aliases of aliases; use fewer`,
      { file },
    );
  }
  checkDepth(data, [], locate);
  return { data, locate };
}

/** Buckwalter has `*` and `&` as letters, where YAML takes them for an alias and an anchor. */
function checkAnchors(document: Document, originAt: (offset: number) => Origin): void {
  const anchors = new Map<string, Node>();
  const used = new Set<string>();
  const fault = (text: string, what: string, node: Node): TartibError =>
    new TartibError(
      `YAML reads "${text}" as ${what}; if it is a word, put quotes round the text`,
      originAt(node.range?.[0] ?? 0),
    );
  visit(document, {
    Node(_, node) {
      if (node.anchor) anchors.set(node.anchor, node);
      if (!isAlias(node)) return;
      if (!anchors.has(node.source))
        throw fault(`*${node.source}`, 'an alias, and no anchor above has that name', node);
      used.add(node.source);
    },
  });
  for (const [name, node] of anchors) {
    if (isScalar(node) && !used.has(name)) throw fault(`&${name}`, 'an anchor, which nothing uses', node);
  }
}

/** Also catches an alias that refers to itself. */
function checkDepth(data: unknown, path: readonly string[], locate: Locator): void {
  if (typeof data !== 'object' || data === null) return;
  if (path.length > MAX_DEPTH)
    throw new TartibError(`a grammar nests at most ${MAX_DEPTH} deep`, locate(...path));
  for (const [key, value] of Object.entries(data)) checkDepth(value, [...path, key], locate);
}
