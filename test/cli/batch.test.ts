import { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { mapInOrder } from '../../src/cli/batch/in-order.js';
import { runCommandLine } from '../../src/cli/program.js';
import { corpus } from '../read/support.js';
import { Capture, scratch } from '../support/command.js';
import { itSlowly } from '../support/shared.js';

async function* counting(limit) {
  for (let number = 0; number < limit; number++) yield number;
}

const turns = async (count) => {
  while (count-- > 0) await setImmediate();
};

describe('mapInOrder', () => {
  it('keeps the order when later work finishes first', async () => {
    const finished = [];
    const results = [];
    const work = (number) => turns(10 - 2 * number).then(() => (finished.push(number), number));
    for await (const result of mapInOrder(counting(4), 4, work)) results.push(result);
    expect([finished, results]).toEqual([
      [3, 2, 1, 0],
      [0, 1, 2, 3],
    ]);
  });

  it('gives earlier results before a failure to read', async () => {
    async function* failing() {
      yield 1;
      throw new Error('cut off');
    }
    const results = mapInOrder(failing(), 4, (number) => turns(5).then(() => number));
    expect((await results.next()).value).toBe(1);
    await expect(results.next()).rejects.toThrow('cut off');
  });

  it('reads no further ahead of a slow result than its limit', async () => {
    const work = vi.fn((number) => turns(number === 0 ? 20 : 0));
    await mapInOrder(counting(Infinity), 5, work).next();
    await turns(20);
    expect(work).toHaveBeenCalledTimes(5);
  });
});

describe('a long run', () => {
  const NEWS = `${corpus('news.conllu')}\n`;

  it('stops reading while its output is not taken', async () => {
    let copies = 0;
    const stdin = Readable.from(
      (function* () {
        for (; ; copies++) yield NEWS;
      })(),
    );
    const stdout = new Capture();
    const stalled = new Promise((resolve) => (stdout._write = (_chunk, _encoding, done) => resolve(done)));
    const run = runCommandLine(['reorder'], {
      stdin,
      stdout: stdout.on('error', () => {}),
      stderr: new Capture(),
    });
    const finishWrite = await stalled;
    await turns(200);
    expect(copies).toBeLessThan(40);
    finishWrite(Object.assign(new Error(), { code: 'EPIPE' }));
    expect(await run).toBe(0);
  });

  itSlowly.each([
    [true, [], true],
    [true, ['--quiet'], false],
    [false, [], false],
  ])('on a terminal (%s) with %j shows progress: %s', async (isTTY, flags, shows) => {
    let now = 0;
    vi.spyOn(Date, 'now').mockImplementation(() => (now += 500));
    onTestFinished(() => void vi.restoreAllMocks());
    const io = {
      stdin: Readable.from([]),
      stdout: new Capture(),
      stderr: Object.assign(new Capture(), { isTTY }),
    };
    await runCommandLine(['reorder', scratch({ long: NEWS.repeat(30) })('long'), ...flags], io);
    const lines = io.stderr.text.split('\r\x1b[K');
    expect(lines.some((line) => /^tartib: \d+%, \d+ sentences, [\d,]+ words a second$/.test(line))).toBe(
      shows,
    );
    expect(lines.at(-1)).toMatch(flags.length > 0 ? /^$/ : /^tartib: 360 sentences, /);
  });
});
