import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { GrammarProposer } from '../../src/moves/grammar-proposer.js';
import { Reorderer } from '../../src/reorder/reorderer.js';
import { constituencyTrees, dependencyTrees, grammars, listPaths } from '../../src/author/testing/index.js';
import { forAll, product, range, TIMEOUT } from './support.js';

const projectiveTrees = fc.oneof(
  dependencyTrees({ maxWords: 8, projective: true }),
  constituencyTrees({ maxWords: 8 }),
);

/** Where the rules match, from the engine. How the matches combine is worked out here, on plain lists. */
function matchesOf(grammar, tree) {
  const proposer = new GrammarProposer(grammar);
  const analysis = proposer.analyse(tree);
  const matches = proposer
    .clusters(analysis, 'opt', [])
    .flatMap((cluster) => cluster.map(({ parsed }) => parsed));
  return { matches, analysis };
}

/** Each phrase is its head and its dependents' phrases, which the node's matches rearrange in turn. */
function applyAll(matches, { dependents, head }): (number | string)[] {
  const spell = (node: number) => {
    let items: (number | string)[] = [node, ...dependents[node]].sort((a, b) => a - b);
    for (const { parts, action } of matches.filter((match) => match.node === node)) {
      const isIn = (item, index) => parts[index].start <= item && item < parts[index].end;
      const gathered = action.order.flatMap((part) =>
        typeof part === 'string' ? [part] : items.filter((item) => isIn(item, part)),
      );
      const anchor = parts[action.anchor].word;
      const isLifted = (item) => gathered.includes(item) || action.deleted.some((part) => isIn(item, part));
      if (!items.includes(anchor)) continue;
      items = items.flatMap((item) =>
        item === anchor ? gathered : typeof item === 'number' && isLifted(item) ? [] : [item],
      );
    }
    return items.flatMap((item) => (item === node || typeof item === 'string' ? [item] : spell(item)));
  };
  return range(0, head.length).flatMap((word) => (head[word] < 0 ? spell(word) : []));
}

const subsetsOf = (matches) => product(matches.map((match) => [[], [match]])).map((chosen) => chosen.flat());
const describeMatch = (rule, parts) =>
  `${rule} ${parts.map(({ start, end }) => `${start}-${end}`).join(' ')}`;
const describeMatches = (matches) =>
  matches
    .map(({ rule, parts, action }) =>
      describeMatch(
        rule.name,
        action.order.flatMap((part) => parts[part] ?? []),
      ),
    )
    .sort()
    .join();

describe.each([false, true])('generated grammars on projective trees, with edits %s', (edits) => {
  // Wholes and rules over words have parts that are no phrases, and fuzzy parts of matrix clauses may not nest.
  const plain = grammars({ edits, maxRules: 3 }).map((grammar) => ({
    ...grammar,
    keepWhole: [],
    rules: JSON.parse(
      JSON.stringify(grammar.rules, (key, value) => (key === 'fuzzy' || key === 'over' ? undefined : value)),
    ),
  }));
  const spelled = ({ words, sentence }, order) =>
    order.map((word) => (word < sentence.words.length ? word : words[word].form)).join(' ');

  it('force mode applies every match', TIMEOUT, () => {
    forAll(
      [plain, projectiveTrees],
      (grammar, tree) => {
        const { matches, analysis } = matchesOf(grammar, tree);
        const result = new Reorderer({ grammar, mode: 'force' }).reorder(tree);
        expect(spelled(result, result.order)).toBe(applyAll(matches, analysis).join(' '));
      },
      500,
    );
  });

  it('opt mode applies each match or not', TIMEOUT, () => {
    forAll(
      [plain, projectiveTrees],
      (grammar, tree) => {
        const { matches, analysis } = matchesOf(grammar, tree);
        fc.pre(matches.length <= 8);
        const result = new Reorderer({ grammar, mode: 'opt', maxJump: 0 }).reorder(tree);
        expect(new Set(listPaths(result.lattice).map(({ order }) => spelled(result, order)))).toEqual(
          new Set(subsetsOf(matches).map((chosen) => applyAll(chosen, analysis).join(' '))),
        );
      },
      500,
    );
  });

  it('the matches behind a path give that path', TIMEOUT, () => {
    forAll(
      [plain, projectiveTrees, fc.nat()],
      (grammar, tree, pick) => {
        const { matches, analysis } = matchesOf(grammar, tree);
        fc.pre(matches.length <= 8);
        const result = new Reorderer({ grammar, mode: 'opt', maxJump: 0 }).reorder(tree);
        const paths = listPaths(result.lattice);
        const { order } = paths[pick % paths.length];
        const behind = result.matchesBehind(order).map(({ rule, parts }) => describeMatch(rule, parts));
        const named = subsetsOf(matches).filter(
          (chosen) => describeMatches(chosen) === behind.toSorted().join(),
        );
        expect(named.map((chosen) => applyAll(chosen, analysis).join(' '))).toContain(spelled(result, order));
      },
      500,
    );
  });
});
