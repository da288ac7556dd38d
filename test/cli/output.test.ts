import {
  chmodSync,
  existsSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { corpus } from '../read/support.js';
import { scratch, tartib } from '../support/command.js';
import { describeIf, itSlowly } from '../support/shared.js';

const NEWS = `${corpus('news.conllu')}\n`;
const reorderTo = (output, ...args) => tartib(['reorder', '--output', output, ...args], NEWS);
const expected = async () => (await tartib(['reorder'], NEWS)).stdout;

describe('--output', () => {
  it('holds what standard output would, and leaves nothing else behind', async () => {
    const path = scratch();
    expect(await reorderTo(path('out'))).toMatchObject({ status: 0, stdout: '' });
    expect(readFileSync(path('out'), 'utf8')).toBe(await expected());
    expect(readdirSync(path())).toEqual(['out']);
  });

  it('is an empty file for an empty input', async () => {
    const path = scratch({ out: 'old' });
    await tartib(['reorder', '--output', path('out')]);
    expect(readFileSync(path('out'), 'utf8')).toBe('');
  });

  it('is gzipped if its name says so', async () => {
    const path = scratch();
    await reorderTo(path('out.gz'));
    expect(gunzipSync(readFileSync(path('out.gz'))).toString()).toBe(await expected());
  });

  itSlowly('leaves the old files alone after a late fault', async () => {
    const path = scratch({ in: `${NEWS.repeat(20)}nonsense\n`, out: 'old' });
    expect(
      (await reorderTo(path('out'), path('in'), '--format', 'fst', '--symbols', path('symbols'))).status,
    ).toBe(1);
    expect(readFileSync(path('out'), 'utf8')).toBe('old');
    expect(readdirSync(path())).toEqual(['in', 'out']);
  });

  it('keeps permissions, and writes through a symbolic link', async () => {
    const path = scratch({ out: 'old' });
    chmodSync(path('out'), 0o640);
    symlinkSync('out', path('link'));
    await reorderTo(path('link'));
    expect(lstatSync(path('link')).isSymbolicLink()).toBe(true);
    expect(statSync(path('out')).mode & 0o777).toBe(0o640);
    expect(readFileSync(path('out'), 'utf8')).toBe(await expected());
  });

  it.each(['in', 'soft', 'hard'])('never overwrites an input, by the name "%s"', async (name) => {
    const path = scratch({ in: NEWS });
    symlinkSync('in', path('soft'));
    linkSync(path('in'), path('hard'));
    expect(await reorderTo(path(name), path('in'))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('is also an input'),
    });
    expect(readFileSync(path('in'), 'utf8')).toBe(NEWS);
  });

  it('is not a folder', async () => {
    expect(await reorderTo(scratch()())).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('this is a folder'),
    });
  });
});

describeIf(existsSync('/dev/full'), '/dev/full', '--output to a device', () => {
  it('reports a full disk', async () => {
    expect(await reorderTo('/dev/full')).toEqual({
      status: 1,
      stdout: '',
      stderr: 'tartib: /dev/full: cannot write: no space left on the disk\n',
    });
  });
});
