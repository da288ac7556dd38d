import { existsSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { restoreAlignment } from '../../src/moses/restore.js';
import { parseAlignments } from '../../src/read/alignments.js';
import type { Alignment } from '../../src/tree/alignment.js';
import { project, scratch, tartib } from '../support/command.js';
import { anyOrder, SEEDED } from '../write/support.js';

const reordered = (alignment: Alignment, order: number[]): Alignment =>
  alignment.map(([source, target]) => [order.indexOf(source), target]);
const sorted = (alignment: Alignment) => alignment.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);

describe('restoreAlignment', () => {
  it('undoes the reordering of links', () => {
    const sentence = fc
      .integer({ min: 1, max: 30 })
      .chain((length) => fc.tuple(anyOrder(length), fc.array(fc.tuple(fc.nat(length - 1), fc.nat(40)))));
    const property = fc.property(sentence, ([order, links]) => {
      expect(restoreAlignment(reordered(links, order), order)).toEqual(sorted(links));
    });
    fc.assert(property, SEEDED);
  });
});

describe('tartib restore', () => {
  const restore = (links: string, order: string, ...flags: string[]) =>
    tartib(['restore', '--order', scratch({ order })('order'), ...flags], links);

  it('takes the orders that reorder writes', async () => {
    const { stdout: orders } = await tartib(['reorder', project('corpora/news.conllu'), '--format', 'order']);
    const original = parseAlignments(readFileSync(project('corpora/news.align'), 'utf8')).map(sorted);
    const moved = original.map((links, line) =>
      reordered(links, orders.split('\n')[line].split(' ').map(Number)),
    );
    expect(moved).not.toEqual(original);
    const { stdout } = await restore(
      moved.map((links) => links.map((link) => link.join('-')).join(' ')).join('\n'),
      orders,
    );
    expect(parseAlignments(stdout)).toEqual(original);
  });

  it('keeps empty lines, and overlooks blank lines at the end', async () => {
    const result = await restore('0-0 1-1 2-2\r\n\r\n\r\n0-4\r\n\r\n', '1 2 0\n\n0 1\n1 0');
    expect(result).toEqual({ status: 0, stdout: '0-2 1-0 2-1\n\n\n1-4\n', stderr: '' });
  });

  it.each([
    ['0-0\n0-0\n', '0\n', /<stdin>:2: .*order ends after 1 line/],
    ['0-0\n', '0\n0\n', /order:2: <stdin> ends after 1 line/],
    ['1-1 2-2', '1 0', /<stdin>:1: the link 2-2 does not fit a sentence of 2 words; .* count from 1/],
    ['0-0 5-1', '1 0', /may be reversed/],
    ['0-0 5-7', '1 0', /line for line/],
    ['0-0', '0 0', /order:1: .* lacks 1/],
    ['0-0', '2 1', /count from 0/],
    ['0-0', 'ktb zyd', /"ktb" is not a word index; write orders with --format order/],
    ['0-0', '0-0', /looks like the alignments/],
  ])('refuses the links %j for the orders %j, and leaves no output', async (links, order, message) => {
    const output = scratch()('restored');
    const { status, stderr } = await restore(links, order, '--output', output);
    expect([status, existsSync(output)]).toEqual([1, false]);
    expect(stderr).toMatch(message);
  });

  it('cannot read both from standard input', async () => {
    expect((await tartib(['restore', '--order', '-'])).status).toBe(2);
  });
});
