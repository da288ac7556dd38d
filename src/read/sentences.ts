import type { WarningHandler } from '../error.js';
import type { Annotation, Constituent, Sentence, Word } from '../tree/sentence.js';

export interface ReadOptions {
  /** The name that messages give the input. */
  readonly file?: string;
  /** The least annotation to accept. Default: `tree`. */
  readonly needs?: Annotation;
  /** Makes a broken tree an error. */
  readonly strict?: boolean;
  readonly onWarning?: WarningHandler;
}

const field = (cell = '_'): string => (cell === '_' ? '' : cell);
const word = (form: string, pos = ''): Word => ({ form, lemma: '', pos, xpos: '', feats: '' });

export function parseSentences(text: string, { file }: ReadOptions = {}): Sentence[] {
  if (text.trim() === '') return [];
  if (/^\s*\(/.test(text)) return parseBrackets(text, file);
  if (/^1\t/m.test(text)) return parseConll(text, file);
  const tagged = /^(\S+_\S+\s+)+$/.test(`${text} `);
  return text
    .replace(/\n$/, '')
    .split('\n')
    .map((line, index) => ({
      kind: 'flat',
      origin: { file, line: index + 1 },
      comments: [],
      words: (line.match(/\S+/g) ?? []).map((token) =>
        tagged
          ? word(token.slice(0, token.lastIndexOf('_')), token.slice(token.lastIndexOf('_') + 1))
          : word(token),
      ),
    }));
}

function parseConll(text: string, file?: string): Sentence[] {
  let next = 1;
  return text
    .trim()
    .split(/\n\n+/)
    .map((block) => {
      const lines = block.split('\n');
      const origin = { file, line: next };
      next += lines.length + 1;
      const rows = lines.filter((line) => line[0] !== '#').map((line) => line.split('\t'));
      return {
        kind: 'dependency',
        origin,
        comments: lines.filter((line) => line[0] === '#'),
        words: rows
          .filter(([id]) => /^\d+$/.test(id))
          .map((c) => ({
            form: c[1],
            lemma: field(c[2]),
            pos: field(c[3]),
            xpos: field(c[4]),
            feats: field(c[5]),
            head: Number(c[6]) - 1,
            label: field(c[7]),
            deps: field(c[8]),
            misc: field(c[9]),
          })),
        multiwordTokens: rows
          .filter(([id]) => id.includes('-'))
          .map((c) => ({
            start: parseInt(c[0]) - 1,
            end: Number(c[0].split('-')[1]),
            form: c[1],
            misc: field(c[9]),
          })),
        emptyNodes: rows.filter(([id]) => id.includes('.')).map((columns) => ({ columns })),
      };
    });
}

function parseBrackets(text: string, file?: string): Sentence[] {
  const tokens = text.match(/[()]|[^\s()]+/g)!;
  const sentences: Sentence[] = [];
  let at = 0;
  const phrase = (words: Word[]): Constituent => {
    const label = tokens[++at] === '(' ? '' : tokens[at++];
    const start = words.length;
    const children: Constituent[] = [];
    while (tokens[at] === '(') children.push(phrase(words));
    if (tokens[at] !== ')') {
      const form = tokens[at++].replace('-LRB-', '(').replace('-RRB-', ')');
      if (label !== '-NONE-') words.push(word(form, label));
    }
    at++;
    return { label, start, end: words.length, children: children.filter((child) => child.end > child.start) };
  };
  while (at < tokens.length) {
    const words: Word[] = [];
    sentences.push({ kind: 'constituency', origin: { file }, comments: [], words, root: phrase(words) });
  }
  return sentences;
}
