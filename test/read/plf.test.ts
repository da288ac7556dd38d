import { describe, expect, it } from 'vitest';
import { parsePlf } from '../../src/read/plf.js';

describe('PLF', () => {
  it('gives a lattice and its words', () => {
    expect(parsePlf("((('a',0.25,1),('b',0.75,2),),(('b',1,2),),(('a',1,1),),)")).toEqual({
      words: ['a', 'b'],
      lattice: {
        goal: 3,
        edges: [
          { from: 0, to: 1, word: 0, probability: 0.25 },
          { from: 0, to: 2, word: 1, probability: 0.75 },
          { from: 1, to: 3, word: 1, probability: 1 },
          { from: 2, to: 3, word: 0, probability: 1 },
        ],
      },
    });
  });

  it('takes spaces, escapes, exponents, further scores and missing commas at the end', () => {
    const { words, lattice } = parsePlf(String.raw` ( ( ( 'it\'s \\(,)' , 1e-7 , .5 , 1 ) ) ) ` + '\r\n');
    expect(words).toEqual([String.raw`it's \(,)`]);
    expect(lattice.edges).toEqual([{ from: 0, to: 1, word: 0, probability: 1e-7 }]);
    expect(parsePlf('()')).toEqual({ words: [], lattice: { goal: 0, edges: [] } });
  });

  it.each([
    ['', 'expected "(", but the line ends'],
    ['((("a",1,1),),)', 'expected a word in single quotes'],
    ["((('a,1,1),),)", "expected the word's closing quote"],
    ["((('a',1),),)", 'the edge "a" needs a probability and a jump'],
    ["((('a',-1,1),),)", 'the edge "a" has the probability -1'],
    ["((('a',1,0),),)", 'the edge "a" has a jump of 0'],
    ["((('a',1,2),),)", 'the edge "a" jumps past the end'],
    ["((('a',x,1),),)", 'expected a number, but found "x,1),),)" (PLF, column 8)'],
    ["((('a',1,1),),) x", 'expected the end of the line'],
  ])('refuses %j', (line, message) => {
    expect(() => parsePlf(line, { file: 'in', line: 4 })).toThrow(`in:4: ${message}`);
  });
});
