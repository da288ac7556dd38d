import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { isBuckwalter, respell, type Spelling } from '../../src/arabic/script.js';
import { toBuckwalter } from '../../src/arabic/spelling.js';
import { parseSentences } from '../../src/read/sentences.js';
import { describeShared, shared } from '../support/shared.js';

describe('respell', () => {
  it.each<[string, Spelling, string]>([
    ['ذَهَبَ أحمد إلى الـسوق', { normalize: true }, 'ذهب احمد الي السوق'],
    ['ذهب أحمد إلى Paris', { script: 'buckwalter' }, '*hb >Hmd <lY Paris'],
    ['قال الوزير for Alan', { script: 'arabic', normalize: true }, 'قال الوزير for Alan'],
    ['*ahaba >aHomadu <ilaY Als~uwqi', { normalize: true }, '*hb AHmd Aly Alswq'],
    ['kataba Alwaladu', { script: 'arabic' }, 'كَتَبَ الوَلَدُ'],
    [
      'w+ qAl +hA fy Google BBC 50 $ > -LRB- a.b',
      { script: 'arabic' },
      'و+ قال +ها في Google BBC 50 $ > -LRB- a.b',
    ],
    ['OHb Alcms wAlmAC hVA', { script: 'arabic' }, 'أحب الشمس والماء هذا'],
    ['Oakala OaHomadu', { script: 'arabic' }, 'أَكَلَ أَحْمَدُ'],
    ['hVA ktAb', { script: 'arabic' }, 'هذا كتاب'],
    ["OHb Al$ms wAlmA' Google", { script: 'arabic' }, 'أحب الشمس والماء Google'],
    ['OHb Alcms', { normalize: true }, 'AHb Alcms'],
    ['>Hb Obama Vydyw', { script: 'arabic' }, 'أحب Obama ڤيديو'],
    ['&gt;Hb AlmA&apos;', { script: 'arabic' }, 'أحب الماء'],
    ['katab+a- -hu Al+walad+u', { script: 'arabic' }, 'كَتَبَ- -هُ الوَلَدُ'],
    ['ya+boqaY+(null) Al+walad+u', { normalize: true }, 'ybqy Alwld'],
    ['سُئل آدم'.normalize('NFD'), { script: 'buckwalter' }, 'su}l |dm'],
    ['سؤال'.normalize('NFD'), { normalize: true }, 'سؤال'],
    ['<* qAl', { script: 'arabic' }, 'إذ قال'],
    ['>ktb <lyk', { script: 'buckwalter' }, '>ktb <lyk'],
  ])('turns %s with %j into %s', (text, spelling, expected) => {
    expect(respell(text.split(' '), spelling).join(' ')).toBe(expected);
  });

  it.each([
    'Thank you',
    'Try my sky',
    'Also , Dr Smith says so',
    "It 's just that hard",
    'John',
    'Mr McCoy , Oct 5',
    'It is I',
    'The iPhone is here',
  ])('leaves the English "%s" alone', (text) => {
    expect(respell(text.split(' '), { script: 'arabic', normalize: true }).join(' ')).toBe(text);
  });
});

describeShared('isBuckwalter, on real text', () => {
  const formsIn = (file: string) =>
    parseSentences(readFileSync(shared(`data/${file}.conllu`), 'utf8')).map(({ words }) =>
      words.map(({ form }) => form),
    );

  it('knows every transliterated sentence', () => {
    const sentences = ['pud/ar.gold', 'padt/stanford-2018']
      .flatMap(formsIn)
      .map((forms) => forms.map(toBuckwalter));
    expect(sentences.filter(isBuckwalter)).toHaveLength(1000);
  });

  it('takes no English sentence for it', () => {
    expect(formsIn('pud/en.gold').filter((forms) => !isBuckwalter(forms))).toHaveLength(600);
  });
});
