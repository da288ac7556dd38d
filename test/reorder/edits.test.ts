import { describe, expect, it } from 'vitest';
import { parseExampleTree } from '../../src/author/examples/compact-tree.js';
import { followPath } from '../../src/lattice/paths.js';
import { Reorderer } from '../../src/reorder/reorderer.js';
import { listPaths } from '../../src/author/testing/index.js';

const rule = (name, parts, order, more = {}) => ({ name, why: '', parts, order, probability: 0.8, ...more });
const head = { head: true };
const dropObject = rule('drop', { head, object: { role: 'object' } }, ['head'], { delete: 'object' });
const swapAdjective = rule('swap', { head, adjective: { role: 'adjective' } }, ['adjective', 'head']);
const markObject = rule('mark', { object: { role: 'object' } }, ['+to', 'object']);
const closeObject = rule('close', { head, object: { role: 'object' } }, ['object', '+end']);

function reorder(rules, mode, text = 'verb/VERB [obj noun/NOUN [amod one/ADJ] [amod two/ADJ]]') {
  const grammar = { name: 'edits', language: 'ar' as const, lists: {}, keepWhole: [], rules };
  const result = new Reorderer({ grammar, mode }).reorder(parseExampleTree(text));
  const spell = (order) => order.map((word) => result.words[word].form).join(' ');
  const paths = listPaths(result.lattice).map(({ order }) => spell(order));
  return { result, best: spell(result.order), paths: paths.sort() };
}

describe('a rule that deletes', () => {
  it.each(['opt', 'fuzzy'])('can end a path early in %s mode', (mode) => {
    const { result, paths } = reorder([dropObject], mode);
    expect(paths).toEqual(['verb', 'verb noun one two']);
    expect(followPath(result.lattice, [0])).toHaveLength(1);
    expect(followPath(result.lattice, [0, 1, 2, 3])).toHaveLength(4);
  });

  it.each(['force', 'opt', 'fuzzy'])(
    'is not outvoted in %s mode by matches among the deleted words',
    (mode) => {
      expect(reorder([dropObject, swapAdjective], mode).best).toBe('verb');
    },
  );

  it('is named behind its path only', () => {
    const { result } = reorder([dropObject], 'opt');
    expect(result.matchesBehind([0]).map((match) => match.rule)).toEqual(['drop']);
    expect(result.matchesBehind([0, 1, 2, 3])).toEqual([]);
  });
});

describe('a rule that inserts', () => {
  it('leaves room for a move on the very same words', () => {
    expect(reorder([markObject, swapAdjective], 'force').best).toBe('verb to one two noun');
  });

  it('can add to the end of the sentence', () => {
    expect(reorder([markObject, closeObject], 'opt', 'verb/VERB [obj noun/NOUN]').paths).toEqual([
      'verb noun',
      'verb noun end',
      'verb to noun',
      'verb to noun end',
    ]);
  });
});

it.each(['force', 'opt'])('two rules that undo each other give the source order in %s mode', (mode) => {
  const undo = {
    ...swapAdjective,
    name: 'undo',
    parts: { head, adjective: {} },
    order: ['head', 'adjective'],
  };
  expect(reorder([swapAdjective, undo], mode, 'noun/NOUN [amod one/ADJ]').best).toBe('noun one');
});
