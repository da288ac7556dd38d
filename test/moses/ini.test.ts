import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readyForLattices } from '../../src/moses/ini.js';
import { RECOMMENDED } from '../../src/moses/recommended.js';
import { scratch, tartib } from '../support/command.js';

const FEATURE = 'InputFeature name=InputFeature0 num-features=1 num-input-features=1 real-word-count=0';

const TRAINED = `# trained on news

[input-factors]
0

[distortion-limit]
6   # the usual

# feature functions
[feature]
WordPenalty
PhraseDictionaryMemory name=TM0 num-features=2 path=/model/$&table.gz

# dense weights
[weight]
WordPenalty0= -1
TM0= 0.2 0.2
`;

const READY = `# trained on news

[input-factors]
0

[distortion-limit]
${RECOMMENDED.distortionLimit}   # the usual

# feature functions
[feature]
WordPenalty
PhraseDictionaryMemory name=TM0 num-features=2 path=/model/$&table.gz
${FEATURE}

# dense weights
[weight]
WordPenalty0= -1
TM0= 0.2 0.2
InputFeature0= ${RECOMMENDED.weight}

[inputtype]
2
`;

describe('readyForLattices', () => {
  it('sets the input type, feature, weight and distortion limit, and nothing else', () => {
    expect(readyForLattices(TRAINED)).toBe(READY);
  });

  it('keeps Windows line ends, and copes with a last line that has none', () => {
    const windows = (text) => text.replaceAll('\n', '\r\n');
    expect(readyForLattices(windows(TRAINED))).toBe(windows(READY));
    expect(readyForLattices(TRAINED.trimEnd())).toBe(READY);
  });

  it('changes an input type where it stands', () => {
    expect(readyForLattices(`[inputtype]\n0\n${TRAINED}`)).toBe(
      `[inputtype]\n2\n${READY.replace('\n[inputtype]\n2\n', '')}`,
    );
  });

  it('keeps a tuned weight, unless another is asked for', () => {
    const tuned = READY.replace(/InputFeature0= .*/, 'InputFeature0= 0.0712');
    expect(readyForLattices(tuned)).toBe(tuned);
    expect(readyForLattices(tuned, { weight: 0 })).toBe(tuned.replace('0.0712', '0'));
  });

  it('puts right an input feature that expects other scores, under its own name', () => {
    const ready = readyForLattices(
      '[feature]\nInputFeature name=Lat num-features=3 real-word-count=1\n[weight]\nLat= 1 1 1\n',
    );
    expect(ready).toContain(
      '\nInputFeature name=Lat num-features=1 real-word-count=0 num-input-features=1\n',
    );
    expect(ready).toContain(`[weight]\nLat= ${RECOMMENDED.weight}\n\n`);
  });

  it('changes nothing the second time, and keeps every other line in its place', () => {
    const pieces = [
      '[feature]\nDistortion',
      '[feature]\nInputFeature',
      '  [weight]  # tuned\nDistortion0= 0.3',
      '[weight]',
      '[inputtype]',
      '[inputtype]\n1',
      '[distortion-limit]\n-1',
      '# [inputtype]',
      '# InputFeature',
      '[stack]\n2',
      '',
    ];
    const property = fc.property(fc.shuffledSubarray(pieces), (chosen) => {
      const text = ['[feature]\nWordPenalty', ...chosen, '[threads]\n4\n'].join('\n');
      const ready = readyForLattices(text);
      expect(readyForLattices(ready)).toBe(ready);
      expect(ready.match(/^InputFeature /gm)).toHaveLength(1);
      expect(ready.match(/^InputFeature0= /gm)).toHaveLength(1);
      const others = (ini) => ini.match(/^(.*#.*|Distortion.*|WordPenalty|\[stack\]\n.*|\[threads\]\n.*)$/gm);
      expect(others(ready)).toEqual(others(text));
    });
    fc.assert(property, { seed: 5, numRuns: 300 });
  });
});

describe('tartib moses-ini', () => {
  it('writes the file, and says nothing when the default lattices will do', async () => {
    const path = scratch({ 'moses.ini': TRAINED });
    expect(await tartib(['moses-ini', path('moses.ini')])).toEqual({ status: 0, stdout: READY, stderr: '' });
    expect((await tartib(['moses-ini'], `${TRAINED}[max-phrase-length]\n20\n`)).stderr).toBe('');
  });

  it('takes another distortion limit and weight', async () => {
    const { stdout } = await tartib(['moses-ini', '--distortion-limit', '5', '--weight', '0.75'], TRAINED);
    expect(stdout).toContain('[distortion-limit]\n5 ');
    expect(stdout).toContain('InputFeature0= 0.75\n');
    expect((await tartib(['moses-ini', '--weight', 'Infinity'], TRAINED)).status).toBe(2);
  });

  it('keeps the bytes of any encoding', async () => {
    const start = Buffer.concat([Buffer.from('\ufeff# نظام '), Buffer.from([0xe4, 0xd9, 0xa0, 0x0a])]);
    const path = scratch({ 'moses.ini': Buffer.concat([start, Buffer.from(TRAINED)]) });
    await tartib(['moses-ini', path('moses.ini'), '--output', path('ready.ini')]);
    expect(readFileSync(path('ready.ini'))).toEqual(Buffer.concat([start, Buffer.from(READY)]));
  });

  it.each([
    ['[max-phrase-length]\n7\n', /<stdin>:19: max-phrase-length is 7.*--max-jump 7/],
    ['[input-factors]\n1\n', /<stdin>:4: each word needs 2 input factors.*--factors form,lemma"/],
  ])('names the flag of reorder that %j needs', async (section, advice) => {
    const { status, stdout, stderr } = await tartib(['moses-ini'], TRAINED + section);
    expect([status, stdout]).toEqual([0, expect.stringContaining(FEATURE)]);
    expect(stderr).toMatch(advice);
  });

  it.each([
    ['', '<stdin>: this is no Moses configuration'],
    ['# text = a\n1\ta\t_\n', '<stdin>:2: this is no Moses configuration'],
    ['[core]\nbare = false\n', '<stdin>: this is no Moses configuration'],
    ['[mapping]\n0 T 0\n[ttable-file]\n0 0 0 5 table\n', '<stdin>:3: this is the format of Moses 1'],
    [`${TRAINED}[search-algorithm]\n3\n`, '<stdin>:19: these lattices are for phrase-based Moses'],
  ])('refuses %j', async (text, message) => {
    expect(await tartib(['moses-ini'], text)).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });

  it('names a file that it cannot read', async () => {
    const { status, stderr } = await tartib(['moses-ini', 'no-such.ini']);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/no-such\.ini: cannot read/)]);
  });
});
