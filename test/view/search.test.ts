import { expect, it } from 'vitest';
import { describeSentence } from '../../src/view/describe.js';
import { wordsFound } from '../../src/view/search.js';
import { flat, inOrder } from '../write/support.js';

const sentence = describeSentence(
  {
    number: 7,
    reordering: inOrder({
      ...flat('و', 'أَعْلَنَ', 'الرئيس', 'ل', 'الصحيفة', 'خطة', '+ه', '2020'),
      comments: ['# sent_id = Doc-4', '# text_en = The President announced his plan'],
    }),
  },
  { nbest: 1 },
);

it.each([
  ['اعلن', [1]],
  ['الرَّئِيسُ', [2]],
  ['أعلن'.normalize('NFD'), [1]],
  ['  خطة   رئيس ', [2, 5]],
  ['وأعلن للصحيفة، خطته', [0, 1, 3, 4, 5, 6]],
  ['>aEolana Alr}ys', [1, 2]],
  ['٢٠٢٠', [7]],
  ['president الرئيس', [2]],
  ['doc-4', []],
  ['7', []],
])('finds %s', (search, words) => {
  expect([...wordsFound(sentence, search)!].sort()).toEqual(words);
});

it.each(['الرئيس الوزير', 'نالرئ', 'minister', '8'])('does not find %s', (search) => {
  expect(wordsFound(sentence, search)).toBeUndefined();
});
