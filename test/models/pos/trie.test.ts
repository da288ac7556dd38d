import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Trie } from '../../../src/models/pos/trie.js';

it('finds exactly the keys that stand at a place, shorter first', () => {
  const tags = fc.array(fc.constantFrom('A', 'B', 'C'), { minLength: 1, maxLength: 5 });
  const check = (keys: string[][], text: string[], start: number) => {
    const trie = new Trie<number>();
    keys.forEach((key, index) => trie.add(key, index));
    const found: number[][] = [];
    trie.visitPrefixes(text, start, (value, end) => found.push([value, end]));
    const expected = keys
      .flatMap((key, index) =>
        key.every((tag, at) => text[start + at] === tag) ? [[index, start + key.length]] : [],
      )
      .sort((a, b) => a[1] - b[1]);
    expect(found).toEqual(expected);
  };
  fc.assert(fc.property(fc.array(tags, { maxLength: 30, size: 'max' }), tags, fc.nat(2), check), {
    seed: 1,
    numRuns: 300,
  });
});
