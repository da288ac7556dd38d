import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A fault that the user can mend, and so needs no stack trace. */
export class BenchmarkError extends Error {}

export const BUILT_COMMAND = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

export interface Tools {
  /** The folder that holds Moses's `bin` and `scripts`. */
  readonly moses: string;
  readonly aligner: string;
  readonly atools: string;
}

export function findTools(env: NodeJS.ProcessEnv): Tools {
  const named = (variable: string, what: string, path = env[variable], inside = ''): string => {
    if (!path) throw new BenchmarkError(`set ${variable} to ${what}`);
    if (existsSync(join(path, inside))) return resolve(path);
    throw new BenchmarkError(`there is no ${join(path, inside)}; set ${variable} to ${what}`);
  };
  const moses = named('MOSES', 'the folder of a built Moses', env.MOSES, 'bin/moses');
  const aligner = named('ALIGNER', 'the path of eflomal-align or fast_align');
  const atools = named(
    'ATOOLS',
    "the path of fast_align's atools",
    env.ATOOLS ?? join(dirname(aligner), 'atools'),
  );
  return { moses, aligner, atools };
}

const quoted = (value: unknown): string => `'${String(value).replaceAll("'", "'\\''")}'`;

/** A line of shell in which each value is one word, and each array a list of them. */
export const sh = (parts: TemplateStringsArray, ...values: unknown[]): string =>
  String.raw({ raw: parts }, ...values.map((value) => [value].flat().map(quoted).join(' ')));

/** Runs shell lines in a folder, with their messages in its `log`. Gives the seconds of CPU time that they took. */
export function shell(folder: string, ...lines: string[]): number {
  const script = `set -eo pipefail\n{\n${lines.join('\n')}\n} >>log 2>&1\ntimes`;
  const { status, stdout } = spawnSync('bash', ['-c', script], {
    cwd: folder,
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C' },
  });
  if (status !== 0) {
    const log = join(folder, 'log');
    const ending = readFileSync(log, 'utf8').trimEnd().split('\n').slice(-10).join('\n');
    throw new BenchmarkError(`a step failed; ${log} ends with:\n${ending}`);
  }
  const times = [...stdout.matchAll(/(\d+)m([\d.]+)s/g)];
  return times.reduce((sum, [, minutes, seconds]) => sum + 60 * Number(minutes) + Number(seconds), 0);
}

/** What a build of tartib prints. */
export function tartib(command: string, args: readonly string[]): string {
  const { status, stdout, stderr } = spawnSync(process.execPath, [command, ...args], {
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status !== 0) throw new BenchmarkError(`tartib ${args.join(' ')} failed:\n${stderr.trimEnd()}`);
  return stdout;
}
