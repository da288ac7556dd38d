import { respell, type Spelling } from '../arabic/script.js';
import { TartibError } from '../common/error.js';
import type { DependencyTree, FlatSentence } from '../tree/sentence.js';
import { refreshComments, surfaceTokens } from './conllu-surface.js';
import { requirePermutations } from './edits.js';
import type { Writer } from './options.js';
import { spell } from './tokens.js';

/** Turns an id of the source, such as `3` or `3.1`, into the new one. */
type Renumber = (id: string) => string;

const row = (columns: readonly string[]): string => columns.map((column) => column || '_').join('\t');

/** An empty node keeps its place behind its word. Ids that name no word, 0 among them, stay. */
function renumbering(order: readonly number[]): Renumber {
  const ids = new Map(order.map((word, place) => [String(word + 1), String(place + 1)]));
  return (id) => id.replace(/^\d+/, (word) => ids.get(word) ?? word);
}

function renumberDeps(deps: string, renumber: Renumber): string {
  if (!/^\d/.test(deps)) return deps;
  const rank = (dep: string): number[] => /^(\d*)\.?(\d*)/.exec(dep)!.slice(1).map(Number);
  // The format wants them sorted by head.
  return deps
    .split('|')
    .map(renumber)
    .sort((a, b) => rank(a)[0] - rank(b)[0] || rank(a)[1] - rank(b)[1])
    .join('|');
}

/** The lines of the empty nodes, by the source id of the word that they follow. */
function emptyNodeRows(tree: DependencyTree, renumber: Renumber, spelling: Spelling): Map<number, string[]> {
  const rows = new Map<number, string[]>();
  const forms = tree.words.map((word) => word.form);
  for (const { columns } of tree.emptyNodes) {
    const [id, form, lemma, pos, xpos, feats, head, label, deps = '', misc = ''] = columns;
    const spelled = respell([...forms, form, lemma], spelling).slice(-2);
    const copyOf = misc.replace(/(?<=(?:^|\|)CopyOf=)\d+/, renumber);
    const line = row([
      renumber(id),
      ...spelled,
      pos,
      xpos,
      feats,
      head,
      label,
      renumberDeps(deps, renumber),
      copyOf,
    ]);
    const after = Math.min(parseInt(id), forms.length);
    rows.set(after, [...(rows.get(after) ?? []), line]);
  }
  return rows;
}

function withoutHeads({ origin, comments, words }: FlatSentence): DependencyTree {
  const unattached = words.map((word) => ({ ...word, head: NaN, label: '', deps: '', misc: '' }));
  return { kind: 'dependency', origin, comments, words: unattached, multiwordTokens: [], emptyNodes: [] };
}

function toLines(tree: DependencyTree, order: readonly number[], spelling: Spelling): string[] {
  const renumber = renumbering(order);
  const lemmas = spell(tree.words, 'lemma', spelling);
  const emptyNodes = emptyNodeRows(tree, renumber, spelling);
  const tokens = surfaceTokens(tree, order, spelling);

  const lines = [...refreshComments(tree, tokens), ...(emptyNodes.get(0) ?? [])];
  let id = 1;
  for (const token of tokens) {
    const size = token.words.length;
    if (size > 1) lines.push(row([`${id}-${id + size - 1}`, token.form, ...Array(7).fill(''), token.misc]));
    for (const { index, form, misc } of token.words) {
      const { pos, xpos, feats, head, label, deps } = tree.words[index];
      const governor = Number.isNaN(head) ? '' : renumber(String(head + 1));
      const relations = [governor, label, renumberDeps(deps, renumber)];
      lines.push(row([String(id++), form, lemmas[index], pos, xpos, feats, ...relations, misc]));
      lines.push(...(emptyNodes.get(index + 1) ?? []));
    }
  }
  return lines;
}

/** CoNLL-U in the most probable order, renumbered. */
export function conlluWriter(spelling: Spelling): Writer {
  return (reordering, sentenceIndex) => {
    const { sentence } = reordering;
    if (sentence.kind === 'constituency') {
      throw new TartibError(
        'a bracketed tree has no heads to write as "conllu"; the format "tree" writes it reordered',
        sentence.origin,
      );
    }
    requirePermutations(reordering, 'the format "conllu"');
    const tree = sentence.kind === 'flat' ? withoutHeads(sentence) : sentence;
    const lines = toLines(tree, reordering.order, spelling);
    // A blank line alone would not be read back as a sentence.
    return `${lines.join('\n') || `# sent_id = ${sentenceIndex + 1}`}\n\n`;
  };
}
