import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { corpus, rows } from '../read/support.js';
import { BIN, project, scratch } from '../support/command.js';
import { describeIf } from '../support/shared.js';

const NEWS = `${corpus('news.conllu').trimEnd()}\n\n`;
/** Some forty batches, of which no two are alike, with a broken tree now and then. */
const LONG = Array.from(
  { length: 200 },
  (_, copy) => `${NEWS}${rows(`1 ${copy} ${copy % 9 === 8 ? 1 : 0}`)}\n`,
).join('');

/** Runs a line of bash in `folder`, where `$TARTIB` is the built command. */
function shell(folder, line) {
  const env = { ...process.env, HOME: folder, TARTIB: `${process.execPath} ${BIN}` };
  const { status, stdout, stderr } = spawnSync('bash', ['-o', 'pipefail', '-c', line], {
    cwd: folder,
    env,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  return { status, stdout, stderr };
}

function start(...args) {
  const child = spawn(process.execPath, [BIN, 'reorder', ...args]);
  onTestFinished(() => void child.kill());
  return child;
}

describe('--jobs', () => {
  it.each([
    ['', 0],
    ['--format nbest --nbest 2', 0],
    ['--format fst --symbols /dev/stdout', 0],
    ['--format order --strict', 1],
    ['--format order cut', 1],
  ])('changes no byte of output or messages: %s', (options, status) => {
    const folder = scratch({ long: LONG, cut: `${LONG}nonsense\n` })();
    const [one, three] = [1, 3].map((jobs) =>
      shell(folder, `$TARTIB reorder long ${options} --jobs ${jobs}`),
    );
    expect(one).toMatchObject({
      status,
      stdout: expect.stringMatching(/\n$/),
      stderr: expect.stringContaining('cycle'),
    });
    expect(three).toEqual(one);
  });

  it('gives workers a grammar that can be read only once', () => {
    const folder = scratch({ long: LONG })();
    const piped = shell(
      folder,
      `$TARTIB reorder long --jobs 2 --grammar <(grep -v '^weights:' '${project('grammars/ar-en-subject.yaml')}')`,
    );
    expect(piped.status).toBe(0);
    expect(piped.stdout.split('\n')).toHaveLength(200 * 13 + 1);
  });
});

describe.each(['1', '2'])('pipes, with --jobs %s', (jobs) => {
  it('get each sentence answered before the next is written', async () => {
    const child = start('--format', 'order', '--jobs', jobs);
    const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
    for (const sentence of NEWS.trimEnd().split('\n\n').slice(0, 3)) {
      child.stdin.write(`${sentence}\n\n`);
      expect((await lines.next()).value.split(' ')).toHaveLength(sentence.match(/^\d+\t/gm).length);
    }
    child.stdin.end();
    expect(await once(child, 'exit')).toEqual([0, null]);
  });

  it('need not be closed for a fault to end the run', async () => {
    const child = start('--strict', '--jobs', jobs);
    child.stdin.write(`${rows('1 a 1')}\n`);
    expect(await once(child, 'exit')).toEqual([1, null]);
  });

  it('end quietly when the reader has had enough', () => {
    const result = shell(
      scratch({ long: NEWS.repeat(300) })(),
      `$TARTIB reorder long --jobs ${jobs} | head -c 2`,
    );
    expect(result).toEqual({ status: 0, stdout: '((', stderr: '' });
  });
});

describe('the files of a real process', () => {
  it.each(['reorder --output in < in', 'reorder in >> in'])('are safe from "%s"', (line) => {
    const path = scratch({ in: NEWS });
    expect(shell(path(), `$TARTIB ${line}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('is also an input'),
    });
    expect(readFileSync(path('in'), 'utf8')).toBe(NEWS);
  });

  it.each(['--output out', '> out'])('that are written only in part are an error: %s', (destination) => {
    const path = scratch({ in: NEWS });
    const { status, stderr } = shell(path(), `trap '' XFSZ; ulimit -f 1; $TARTIB reorder in ${destination}`);
    expect([status, stderr]).toEqual([1, expect.stringContaining('cannot write')]);
    expect(existsSync(path('out'))).toBe(destination === '> out');
  });

  it('are cleared away on an interrupt', async () => {
    const path = scratch();
    const child = start('--output', path('out'));
    child.stdin.write(NEWS);
    await vi.waitFor(() => expect(readdirSync(path())).toEqual([expect.stringMatching(/\.part$/)]), {
      timeout: 60_000,
    });
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
    expect(readdirSync(path())).toEqual([]);
  });

  it('include no heavy library for one sentence', () => {
    const hook = `import { writeSync } from 'node:fs'; export const resolve = (name, context, next) => (writeSync(2, name + '\\n'), next(name, context));`;
    const register = `import { register } from 'node:module'; register('./hook.mjs', import.meta.url);`;
    const folder = scratch({ in: NEWS, 'hook.mjs': hook, 'register.mjs': register })();
    const { stderr } = shell(folder, 'NODE_OPTIONS="--import ./register.mjs" $TARTIB reorder in --quiet');
    expect(stderr).toMatch(/^node:fs$/m);
    expect(stderr).not.toMatch(/^(ajv|yaml|immer|graphology|fast-check|node:worker_threads|node:zlib)/m);
  });
});

const hasGnuParallel = /^GNU parallel/.test(
  spawnSync('parallel', ['--version'], { encoding: 'utf8' }).stdout ?? '',
);

describeIf(hasGnuParallel, 'GNU parallel', 'under GNU parallel', () => {
  it('the output is that of a single run', () => {
    const folder = scratch({ long: LONG })();
    const split = shell(
      folder,
      `parallel --pipe --keep-order --recend '\\n\\n' --block 500k "$TARTIB reorder --jobs 1" < long`,
    );
    expect(split.stderr.match(/ sentences, /g).length).toBeGreaterThan(2);
    expect(split.stdout).toBe(shell(folder, '$TARTIB reorder long').stdout);
  });
});
