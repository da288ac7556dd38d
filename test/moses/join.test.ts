import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { fromBuckwalter, normalizeArabic } from '../../src/arabic/spelling.js';
import { parseSentences } from '../../src/read/sentences.js';
import type { DependencyTree } from '../../src/tree/sentence.js';
import { joinClitics } from '../../src/moses/join.js';
import { tartib } from '../support/command.js';
import { describeShared, shared } from '../support/shared.js';

describe('joinClitics', () => {
  it('refuses what is no string', () => {
    expect(() => joinClitics(['w+', 'qAl'] as never)).toThrow(
      'joinClitics: line must be a string, not an array',
    );
  });

  it.each([
    ['w+ s+ yqAbl +hm', 'wsyqAblhm'],
    ['w+b+ yd +h', 'wbydh'],
    ['w+ l+ +h', 'wlh'],
    ['l+ Alwld', 'llwld'],
    ['wl+ Al+ wld', 'wllwld'],
    ['l+ Alljnp', 'lljnp'],
    ['l+ Allh', 'llh'],
    ['li+ Alowaladi', 'lilowaladi'],
    ['b+ Alqlm', 'bAlqlm'],
    ['Al+ AltzAm', 'AlAltzAm'],
    ['l+ AltzAm', 'lAltzAm'],
    ['l+ AlbAb +hm', 'lAlbAbhm'],
    ['mdrsp +hA', 'mdrsthA'],
    ['madorasapu +hu', 'madorasatuhu'],
    ['Al+ mdrs +p', 'Almdrsp'],
    ['mdrs +p +h', 'mdrsth'],
    ['mElmp +At', 'mElmAt'],
    ['ElY +h', 'Elyh'],
    ['<lY +y', '<ly'],
    ['fy +y', 'fy'],
    ['r>y +y', 'r>yy'],
    ['mstwY +hA', 'mstwAhA'],
    ['r>Y +h', 'r|h'],
    ['>ETY +ny +hA', '>ETAnyhA'],
    ['ktbwA +h', 'ktbwh'],
    ['ktbtm +h', 'ktbtmwh'],
    ['xAtm +h', 'xAtmh'],
    ["zmlA' +h", 'zmlA}h'],
    ["zumalA'u +hu", 'zumalA&uhu'],
    ["zumalA'a +hu", "zumalA'ahu"],
    ["jA' +h", "jA'h"],
    ["mn wrA' +h", 'mn wrA}h'],
    ['mbd> +y', 'mbd}y'],
    ['mn +nA', 'mnA'],
    ['lkn +nA', 'lknnA'],
    ['En +mA', 'EmA'],
    ['mn+ mn', 'mmn'],
    ['>n +lA', '>lA'],
    ['l+ >n +lA', 'l}lA'],
  ])('joins %s as %s, in both scripts', (segmented, joined) => {
    expect(joinClitics(segmented)).toBe(joined);
    expect(joinClitics(fromBuckwalter(segmented))).toBe(fromBuckwalter(joined));
  });

  it.each([
    ['C++ + 1 +5 Google+ x', 'C++ + 1 +5 Google+ x'],
    ['+hm qAl w+', 'hm qAl w'],
    ['l+ " AlHyAp " +h', 'l " AlHyAp " h'],
    ['و+ BBC و+ 5', 'وBBC و5'],
    ['w+ Google', 'wGoogle'],
    ['w+ zmlA&apos; +h &lt;lY +h &quot;', 'wzmlA}h &lt;lyh &quot;'],
  ])('loses nothing of %s', (segmented, joined) => {
    expect(joinClitics(segmented)).toBe(joined);
  });
});

describe('tartib join', () => {
  it('answers line for line', async () => {
    expect(await tartib(['join'], '\ufeffw+ qAl\r\n\r\nb+ +h')).toEqual({
      status: 0,
      stdout: 'wqAl\n\nbh\n',
      stderr: '',
    });
  });
});

describeShared('joinClitics, on multiword tokens', () => {
  /** The words of a token with their marks, if they are a stem and its clitics. */
  function segmented(forms: string[]) {
    const stem = forms.findIndex((form, at) => at === forms.length - 1 || !/^[وفبلكس]$/.test(form));
    const suffixes = forms.slice(stem + 1);
    if (!suffixes.every((form) => /^(ن?ي|نا|[كه](ما|م|ن)?|ها|ما|من|لا)$/.test(form))) return undefined;
    return forms.map((form, at) => (at < stem ? `${form}+` : at > stem ? `+${form}` : form)).join(' ');
  }

  it('spells over 99% as the text does', () => {
    const trees = ['padt/stanford-2018', 'pud/ar.udpipe'].flatMap(
      (file) => parseSentences(readFileSync(shared(`data/${file}.conllu`), 'utf8')) as DependencyTree[],
    );
    const results = trees.flatMap(({ words, multiwordTokens }) =>
      multiwordTokens.flatMap(({ start, end, form }) => {
        const line = segmented(words.slice(start, end).map((word) => word.form));
        // The parsers restore Hamzas that the text leaves out.
        return line ? [normalizeArabic(joinClitics(line)) === normalizeArabic(form)] : [];
      }),
    );
    expect(results).toHaveLength(2937);
    expect(results.filter(Boolean).length).toBeGreaterThanOrEqual(2920);
  });
});
