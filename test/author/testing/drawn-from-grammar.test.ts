import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as testing from '../../../src/testing.js';
import { TartibError } from '../../../src/common/error.js';
import { grammarOf } from '../../grammar/support.js';
import { itSlowly } from '../../support/shared.js';

const { checkGrammar, constituencyTrees, dependencyTrees, unfiredRules } = testing;

const rule = (name, head, part) =>
  `  - { name: ${name}, why: x, parts: { head: { head: true, ${head} }, it: { ${part} } }, order: [it, head], probability: 0.5 }`;
const grammar = grammarOf(`version: 1
language: ar
lists: { saying: [نوه, صرح], despite: [على الرغم من] }
rules:
${rule('listed', 'tag: verb, list: saying', 'role: adverb, word: أمس')}
${rule('expression', 'tag: verb, clause: embedded', 'list: despite')}
${rule('featured', 'features: { Gender: Fem }', 'role: adjective, features: { Case: Gen, Number: Dual }')}
${rule('labelled', 'tag: noun', "label: vocative, length: { min: 3 }, has: { matches: '^صر' }")}
${rule('impossible', 'tag: verb', 'role: subject, unless: { role: subject }')}`);

describe('trees drawn from a grammar', () => {
  itSlowly('reach the rules that plain ones miss', () => {
    expect(unfiredRules(grammar, dependencyTrees())).toEqual(grammar.rules.map(({ name }) => name));
    expect(unfiredRules(grammar, dependencyTrees({ grammar }))).toEqual(['impossible']);
    expect(unfiredRules(grammar, constituencyTrees({ grammar }))).toEqual(['impossible']);
  });

  itSlowly('keep to the shape that is asked for', () => {
    const trees = dependencyTrees({ grammar, maxWords: 5, projective: true, singleRoot: true });
    for (const { words } of fc.sample(trees, { seed: 1, numRuns: 300 })) {
      const arcs = words.map(({ head }, word) => [Math.min(head, word), Math.max(head, word)]);
      expect(words.length).toBeLessThanOrEqual(5);
      expect(words.filter(({ head }) => head < 0)).toHaveLength(1);
      expect(arcs.some(([a, b]) => arcs.some(([c, d]) => a < c && c < b && b < d))).toBe(false);
    }
  });

  it('serve in properties', () => {
    const trees = fc.oneof(
      dependencyTrees({ grammar }),
      dependencyTrees({ grammar, scheme: 'catib' }),
      constituencyTrees({ grammar }),
    );
    fc.assert(
      fc.property(trees, (tree) => checkGrammar(grammar, tree)),
      { seed: 1, numRuns: 60 },
    );
  });
});

it.each(Object.keys(testing))('%s says what it expected', (name) => {
  for (const wrong of [null, 7]) expect(() => testing[name](wrong)).toThrow(TartibError);
});
