import { expect, it } from 'vitest';
import { spellingOf, tagOf } from '../../src/models/symbols.js';

const word = (fields: object) => ({ form: '', lemma: '', pos: '', xpos: '', feats: '', ...fields });

it.each([
  [{ pos: 'NOUN', xpos: 'NNS' }, 'NOUN', 'NNS'],
  [{ pos: 'NNS' }, 'NOUN', 'NNS'],
  [{ xpos: 'DTJJ' }, 'ADJ', 'DTJJ'],
  [{ pos: 'VRB-PASS' }, 'VRB-PASS', 'VRB-PASS'],
  [{}, '_', '_'],
])('gives %j a coarse and a fine tag', (fields, coarse, fine) => {
  expect([tagOf(word(fields), 'coarse'), tagOf(word(fields), 'fine')]).toEqual([coarse, fine]);
});

it('spells a word as one symbol, without diacritics', () => {
  expect(spellingOf(word({ form: 'أَعْلَنَ' }))).toBe('اعلن');
  expect(spellingOf(word({ form: '10 000' }))).toBe('10_000');
});
