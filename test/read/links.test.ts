import { describe, expect, it } from 'vitest';
import { alignmentsFor, checkAlignments, parseAlignments } from '../../src/read/alignments.js';
import { withLinks } from '../../src/read/links/pair.js';
import { scratch, tartib } from '../support/command.js';
import { itSlowly } from '../support/shared.js';
import { read } from './support.js';

const shown = (alignments) => alignments.map((links) => links.map((link) => link.join('-')).join(' '));
const words = (text) => read(text, { needs: 'words' }).sentences;

async function* streamOf(items) {
  yield* items;
}

async function paired(sentences, text, options = {}) {
  const alignments = [];
  const lines = streamOf(text.split('\n').slice(0, -1));
  for await (const { alignment } of withLinks(streamOf(sentences), lines, options))
    alignments.push(alignment);
  return shown(alignments);
}

describe('the links of other tools', () => {
  it.each(
    Object.entries({
      "SimAlign's script": '0\t0-2 1-0\n1\t\n2\t0-0\n',
      'the same, trimmed and counted from 1': '1\t0-2 1-0\n2\n3\t0-0\n',
      'the same with probabilities': '0\t0-2-.93-.95 1-0-.7-.7\n1\t\n2\t0-0-.8-.8\n',
      'lists from Python': '[(0, 2), (1, 0)]\n[]\n[(np.int64(0), np.int64(0))]\n',
      'sets from Python': '{(0, 2), (1, 0)}\nset()\n{(0, 0)}\n',
      'lines of JSON': '[[0,2],[1,0]]\n[]\n[[0,0]]\n',
      "fast_align's scores": '0-2 1-0 ||| -31.4\n ||| -inf\n0-0 ||| -2e-3\n',
      'sentences before the links': 'a b ||| x y z ||| 0-2 1-0\nc ||| x |||\nd ||| x ||| 0-0\n',
    }),
  )('are read: %s', (_, text) => {
    expect(shown(parseAlignments(text))).toEqual(['0-2 1-0', '', '0-0']);
  });

  it('leave out possible links, and say so once', () => {
    const warnings = [];
    const onWarning = ({ message }) => warnings.push(message);
    expect(shown(parseAlignments('0-0\n0?1 1-1-S 2p2\n0-1-P\n', { onWarning }))).toEqual(['0-0', '1-1', '']);
    expect(warnings).toEqual([expect.stringMatching(/^line 2: possible links are left out/)]);
  });

  it.each([
    ['0\t0-0\n2\t0-0\n', 'line 2: the sentence number 2 follows 0'],
    ['mwmf : [(0, 0)]\ninter : [(0, 0)]\n', "SimAlign's result with the names of its methods"],
    ['1 1 2 S\n1 2 1 P\n', 'the NAACL format'],
    ['ktb ||| he wrote\n', 'both sides of a parallel text'],
  ])('are named if they cannot be read: %j', (text, message) => {
    expect(() => parseAlignments(text)).toThrow(message);
  });
});

describe('links in a stream', () => {
  const sentences = words('a b c\nd e\nf g h\n');

  it.each([
    '0-1\n1-1\n2-0\n',
    '0-1\n\n2-0\n',
    '0-1\n\n1-1\n2-0\n',
    '0-1\n\n2-0\n\n\n',
    '\n0-1\n\n1-1\n\n2-0\n\n',
    '\n\n2-0\n',
    'My links\n\n0-1\n1-1\n2-0\n',
  ])('pair as they do in memory: %j', async (text) => {
    expect(await paired(sentences, text)).toEqual(shown(alignmentsFor(sentences, text)));
  });

  it.each([
    ['0-1\n1-1\n', '2 lines of links for 3 sentences'],
    ['0-1\n\n1-1\n2-0\n0-0\n', /5 lines of links for 3 sentences.*line 2 is blank/],
    ['\n0-1\n1-1\n\n', '4 lines of links for 3 sentences'],
    ['1-1\n2-1\n3-2\n', /line 2: the link 2-1 is out of range.*1-based/],
  ])('fail as they do in memory: %j', async (text, message) => {
    await expect(paired(sentences, text)).rejects.toThrow(message);
    expect(() => alignmentsFor(sentences, text)).toThrow(message);
  });

  const many = words('a b\n'.repeat(2500));

  it('may be double-spaced, or lack some links, beyond the look-ahead', async () => {
    expect(new Set(await paired(many, '0-1\n\n'.repeat(2500)))).toEqual(new Set(['0-1']));
    expect((await paired(many, `0-1\n\n${'0-1\n'.repeat(2498)}`)).indexOf('')).toBe(1);
  });

  itSlowly('may have one spare blank line in files of any length', async () => {
    const path = scratch({ trees: '(NN bAb)\n'.repeat(2100), links: `0-0\n\n${'0-0\n'.repeat(2099)}` });
    const { stdout } = await tartib(['eval', path('trees'), '--align', path('links'), '--json']);
    expect(JSON.parse(stdout).sentences).toBe(2100);
  });
});

describe('a failed parse', () => {
  const TREE = '(ROOT (S (VP (VBD rjE) (NP (DTNN AlmsAfr)))))\n';

  it.each(['(())', '(ROOT)', 'SENTENCE_SKIPPED_OR_UNPARSABLE', 'null'])(
    '%s keeps its place',
    async (failed) => {
      const { sentences } = read(`${TREE}${failed}\n${TREE}`);
      const text = '0-1 1-0\n0-0 5-5\n1-1\n';
      const warnings = [];
      const onWarning = ({ message }) => warnings.push(message);
      expect(await paired(sentences, text, { onWarning })).toEqual(['0-1 1-0', '', '1-1']);
      expect(warnings).toEqual([expect.stringContaining('in:2: the parse of sentence 2 failed')]);
      expect(checkAlignments(parseAlignments(text), sentences)[1]).toEqual([]);
    },
  );

  it.each([['eval'], ['view'], ['learn', 'pos'], ['learn', 'ripper'], ['learn', 'distortion']])(
    'does not stop %s %s',
    async (...command) => {
      const path = scratch({ trees: `${TREE}(())\n${TREE}`, links: '0-1 1-0\n0-0 5-5\n0-1 1-0\n' });
      const { status, stderr } = await tartib([...command, path('trees'), '--align', path('links')]);
      expect({ status, stderr }).toEqual({ status: 0, stderr: expect.stringContaining('sentence 2 failed') });
    },
  );

  it('is no excuse for a blank line of text that has links', () => {
    expect(() => alignmentsFor(words('a\n\nb\n'), '0-0\n0-0\n0-0\n')).toThrow('out of range');
  });
});
