import { TartibError, type WarningHandler } from '../../src/common/error.js';
import { parseExampleTree } from '../../src/author/examples/compact-tree.js';
import { parseGrammar } from '../../src/grammar/parse.js';
import { Reorderer } from '../../src/reorder/reorderer.js';

export const SUBJECT = `version: 1
language: ar
rules:
  - name: subject
    why: English puts the subject first.
    parts:
      verb: { head: true, tag: verb }
      subject: { role: subject }
    order: [subject, verb]
    probability: 0.8
    examples:
      - tree: wSl/VERB [nsubj Alwzyr/NOUN]
        gives: Alwzyr wSl
      - tree: wSl/VERB [obj Alwzyr/NOUN]
        fires: false
`;

/** The grammar above with one piece of text changed. */
export function changed(from: string, to: string) {
  if (!SUBJECT.includes(from)) throw new Error(`the grammar has no "${from}"`);
  return SUBJECT.replace(from, () => to);
}

/** Reads `main.yaml`, which may name the other files. */
export const grammarOf = (
  text: string,
  files: Record<string, string> = {},
  onWarning: WarningHandler = () => {},
) =>
  parseGrammar(text, {
    onWarning,
    file: 'main.yaml',
    read(file) {
      if (!(file in files)) throw new TartibError('no such file', { file });
      return { file, text: files[file] };
    },
  });

export function bestOrder(grammar, tree: string, mode: 'force' | 'fuzzy' = 'force') {
  const { order, words } = new Reorderer({ grammar, mode }).reorder(parseExampleTree(tree));
  return order.map((word) => words[word].form).join(' ');
}

export function warningsOf(text: string, files: Record<string, string> = {}) {
  const warnings: string[] = [];
  grammarOf(text, files, ({ message }) => warnings.push(message));
  return warnings;
}

/** Every path in fuzzy mode, with no budget. */
export function allOrders(grammar, tree: string) {
  const reordering = new Reorderer({ grammar, density: Infinity }).reorder(parseExampleTree(tree));
  return reordering
    .nbest(1000)
    .map(({ order }) => order.map((word) => reordering.words[word].form).join(' '));
}
