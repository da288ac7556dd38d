import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type Node } from 'yaml';
import { TartibError } from '../error.js';
import type { Locator } from './check.js';

/** The largest shipped grammar is under a twentieth of this. */
const MAX_CHARACTERS = 1_000_000;
const MAX_DEPTH = 40;

const HINTS: Readonly<Record<string, string>> = {
  TAB_AS_INDENT: 'indent with spaces',
  BAD_INDENT: 'line up the keys that belong together',
  DUPLICATE_KEY: 'give each key once; "has" and "unless" take a list',
  MULTIPLE_DOCS: 'keep one grammar in a file',
};
const QUOTING_HINT = `check the brackets, and put quotes round text that holds ": " or starts with one of [ { > | & * ' " @`;

/** The data in a YAML text, and a way to find the line of any of it. */
export function readYaml(text: string, file?: string): { data: unknown; locate: Locator } {
  if (text.length > MAX_CHARACTERS) {
    throw new TartibError(`a grammar holds at most ${MAX_CHARACTERS} characters`, { file });
  }
  const lineCounter = new LineCounter();
  const document = parseDocument(text.replaceAll('\ufeff', ''), { lineCounter, prettyErrors: false });
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;
  const [fault] = [...document.errors, ...document.warnings];
  if (fault) {
    const reason = `${fault.message.split('\n')[0]}; ${HINTS[fault.code] ?? QUOTING_HINT}`;
    throw new TartibError(`not valid YAML: ${reason}`, { file, line: lineAt(fault.pos[0]) });
  }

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
    data = document.toJS();
  } catch (error) {
    throw new TartibError(`not valid YAML: ${(error as Error).message}; ${QUOTING_HINT}`, { file });
  }
  checkDepth(data, [], locate);
  return { data, locate };
}

/** Also catches an alias that refers to itself. */
function checkDepth(data: unknown, path: readonly string[], locate: Locator): void {
  if (typeof data !== 'object' || data === null) return;
  if (path.length > MAX_DEPTH)
    throw new TartibError(`a grammar nests at most ${MAX_DEPTH} deep`, locate(...path));
  for (const [key, value] of Object.entries(data)) checkDepth(value, [...path, key], locate);
}
