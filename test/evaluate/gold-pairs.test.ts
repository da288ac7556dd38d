import { describe, expect, it } from 'vitest';
import { goldPairs } from '../../src/evaluate/gold-pairs.js';

/** Each letter is a sentence: its id, `_` for none, or `!` for a failed parse. */
const sentences = (ids, length = 1) =>
  [...ids].map((id, place) => ({
    kind: 'dependency',
    origin: { line: place },
    comments: '_!'.includes(id) ? [] : [`# sent_id = ${id}`],
    words: new Array(id === '!' ? 0 : length),
  }));

describe.each(['a file', 'a pipe'])('gold trees from %s', (source) => {
  async function places(parsed, gold, length?) {
    const reread = source === 'a file' ? () => sentences(gold) : undefined;
    const found = [...parsed].fill('-');
    for await (const [parse, truth] of goldPairs(sentences(parsed, length), sentences(gold), { reread })) {
      found[parse.origin.line] = truth.origin.line;
    }
    return found.join('');
  }

  it.each([
    ['equal ids', 'abc', 'abc', '012'],
    ['repeated ids', 'abab', 'abab', '0123'],
    ['no ids', '___', 'abc', '012'],
    ['other ids', 'a23', 'abc', '012'],
    ['another order', 'adbc', 'abcd', '0312'],
    ['more gold trees', 'bd', 'abcde', '13'],
    ['more gold trees at the end', 'a!', 'abc', '01'],
    ['a failed parse', 'c!a', 'abc', '2-0'],
  ])('are paired with parses that have %s', async (_, parsed, gold, expected) => {
    expect(await places(parsed, gold)).toBe(expected);
    expect(await places(parsed, gold, 30_000)).toBe(expected);
  });

  it.each([
    ['__', '___', '3 gold trees for 2 parses'],
    ['____', '__', '2 gold trees for 4 parses'],
    ['a234', 'abc', '3 gold trees for 4 parses'],
    ['12', 'abc', '3 gold trees for 2 parses'],
    ['bcx', 'abc', 'no gold tree has the sent_id "x"'],
  ])('are refused for %s and %s', (parsed, gold, message) =>
    expect(places(parsed, gold, 30_000)).rejects.toThrow(message),
  );
});
