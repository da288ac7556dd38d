import { describe, expect, it } from 'vitest';
import { SwapLabels } from '../../../src/learn/ripper/labels.js';
import { learnRipper } from '../../../src/learn/ripper/learn.js';
import { linkedSentences } from '../../../src/learn/unlinked.js';
import { header } from '../../../src/models/header.js';
import type { RipperModel, RipperRule } from '../../../src/models/ripper/model.js';
import { ripperTable } from '../../../src/models/ripper/table.js';
import { itSlowly } from '../../support/shared.js';
import {
  adjectivesFirstUnlessCounted,
  allOrders,
  bestWords,
  links,
  plantedCorpus,
  reorder,
  sentence,
  subjectFirst,
  tree,
} from '../support.js';

const modelOf = (...rules: RipperRule[]): RipperModel => ({
  ...header('ripper'),
  tagset: 'fine',
  trees: 'constituency',
  rules,
});

describe('Table 6 of Elming and Habash', () => {
  const model = modelOf(
    { LC: ['WORD: <s>'], RS: ['POS: VBD'], RC: ['PS: SBAR'], probability: 0.68 },
    { LC: ['! POS: JJ'], LS: ['POS: JJ'], RS: ['WORD: president'], probability: 0.9 },
    { LC: ['POS: IN'], LS: ['POS: JJ'], RS: ['POS: NN'], probability: 0.46 },
    { LC: ['! POS: NN', '! POS: JJ'], LS: ['POS: NN'], RS: ['POS: NNS'], RC: ['POS: IN'], probability: 0.71 },
  );

  it('is printed with a column for each slot', () => {
    expect(ripperTable(model).split('\n')).toEqual([
      'No  LC         LS       RS               RC        Prob.',
      '1   WORD: <s>           POS: VBD         PS: SBAR  68%',
      '2   ! POS: JJ  POS: JJ  WORD: president            90%',
      '3   POS: IN    POS: JJ  POS: NN                    46%',
      '4   ! POS: NN  POS: NN  POS: NNS         POS: IN   71%',
      '    ! POS: JJ',
      '',
    ]);
  });

  it('moves a verb over a long subject, and reorders inside it', () => {
    const input = sentence(
      '(S (NP (NP (DT the) (JJ new) (NN president)) (PP (IN of) (NP (NNP Peru)))) (VP (VBD said) (SBAR (IN that) (S (NN so)))))',
    );
    expect(bestWords(model, input)).toBe('said the president new of Peru that so');
  });

  it('heeds a negative condition', () => {
    expect(allOrders(model, sentence('(NP (DT the) (JJ south) (JJ african) (NN president))'))).toEqual([
      '0 1 2 3',
    ]);
  });

  it('weights lattices by the first rule that covers a swap, or not at all', () => {
    const chanceOfSwap = (noun: string, mode: 'opt' | 'fuzzy' | 'force') =>
      reorder(model, sentence(`(PP (IN by) (NP (JJ new) (NN ${noun})))`), mode)
        .nbest(2)
        .find(({ order }) => order[1] === 2)!.probability;
    expect(chanceOfSwap('president', 'fuzzy')).toBeCloseTo(0.9, 4);
    expect(chanceOfSwap('law', 'fuzzy')).toBeCloseTo(0.46, 4);
    expect(chanceOfSwap('law', 'opt')).toBeCloseTo(0.5, 4);
    expect(chanceOfSwap('law', 'force')).toBe(1);
  });
});

describe('labelling swaps', () => {
  const input = tree('the/DET/3/det old/ADJ/3/amod man/NOUN/4/nsubj left/VERB/0/root');
  const labelsOf = (line: string) => {
    const full = links('1-2 2-1 3-0');
    return new SwapLabels(
      linkedSentences([input, input, input], [links(line), full, full], 'coarse')[0],
      'coarse',
    );
  };

  it('moves an unlinked article with its phrase, and not with its adjective', () => {
    const labels = labelsOf('1-2 2-1 3-0');
    const labelOf = (start: number, axis: number, end: number) => labels.labelOf({ start, axis, end });
    expect([labelOf(0, 3, 4), labelOf(1, 3, 4)]).toEqual([true, false]);
    expect([labelOf(1, 2, 3), labelOf(0, 2, 3)]).toEqual([true, false]);
  });

  it('has no opinion where a content word lacks its link', () => {
    expect(labelsOf('2-1 3-0').labelOf({ start: 1, axis: 2, end: 3 })).toBeUndefined();
  });
});

describe('learning RIPPER rules', () => {
  const longSubject = tree(
    'v/VERB/0/root a/NOUN/1/nsubj b/ADJ/2/amod c/NOUN/2/nmod d/NOUN/4/nmod e/NOUN/5/nmod f/ADJ/6/amod g/NOUN/6/nmod o/NOUN/1/obj ./PUNCT/1/punct',
  );

  itSlowly('finds a planted move of a phrase, and applies it to a longer one than it has seen', () => {
    const model = learnRipper(...plantedCorpus(300, subjectFirst));
    expect(model.rules).toHaveLength(1);
    expect(model.rules[0].RS).toEqual(['PS: nsubj']);
    expect(model.rules[0].probability).toBeGreaterThan(0.8);
    expect(bestWords(model, longSubject)).toBe('a b c d e f g v o .');
  });

  itSlowly('finds a planted exception as a negative condition', () => {
    const model = learnRipper(...plantedCorpus(300, adjectivesFirstUnlessCounted));
    expect(model.rules.flatMap((rule) => rule.RC ?? [])).toEqual([
      expect.stringMatching(/^! (POS: NUM|PS: nummod)/),
    ]);
    const clause = 'v/VERB/0/root s/NOUN/1/nsubj n/NOUN/1/obj a/ADJ/3/amod';
    expect(bestWords(model, tree(`${clause} ./PUNCT/1/punct`))).toBe('v s a n .');
    expect(bestWords(model, tree(`${clause} 2/NUM/3/nummod ./PUNCT/1/punct`))).toBe('v s n a 2 .');
  });

  itSlowly('grows rules on a sample, and estimates them on all sentences', () => {
    const [sentences, alignments] = plantedCorpus(300, subjectFirst);
    const kept = plantedCorpus(300, ({ verb, subject, object, number, stop }) => [
      verb,
      ...subject.flat(),
      ...object,
      ...number,
      stop,
    ]);
    const mixed = alignments.map((alignment, index) => (index % 2 === 0 ? alignment : kept[1][index]));
    const { rules } = learnRipper(sentences, mixed, { sample: 150 });
    expect(rules).toHaveLength(1);
    expect(rules[0].probability).toBeCloseTo(0.5, 1);
  });

  it('needs trees, all of one kind', () => {
    const alignment = links('0-0');
    expect(() => learnRipper([sentence('a_DT b_NN')], [alignment])).toThrow('need parsed text');
    expect(() => learnRipper([longSubject, sentence('(NP (NN a))')], [alignment, alignment])).toThrow(
      'a constituency tree follows dependency trees',
    );
  });

  it('learns nothing from a broken tree', () => {
    expect(() => learnRipper([tree('a/NOUN/2/nmod b/NOUN/1/nmod')], [links('0-1 1-0')])).toThrow(
      'every linked tree is broken',
    );
  });
});
