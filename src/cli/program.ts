import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { TartibError } from '../common/error.js';
import { errorCode } from '../node/system-error.js';
import { examples, invocations, type Io, type Invocation } from './command.js';
import { declare as diff } from './commands/diff.flags.js';
import { declare as evaluate } from './commands/eval.flags.js';
import { declare as explain } from './commands/explain.flags.js';
import { declare as find } from './commands/find.flags.js';
import { declare as join } from './commands/join.flags.js';
import { declare as learn } from './commands/learn.flags.js';
import { declare as mosesIni } from './commands/moses-ini.flags.js';
import { declare as reorder } from './commands/reorder.flags.js';
import { declare as rescore } from './commands/rescore.flags.js';
import { declare as restore } from './commands/restore.flags.js';
import { declare as spans } from './commands/spans.flags.js';
import { declare as view } from './commands/view.flags.js';
import { declare as test } from './commands/test.flags.js';
import { UsageError } from './usage.js';

/** In the order of `--help`. */
const COMMANDS: ((program: Command) => void)[] = [
  reorder,
  test,
  find,
  diff,
  explain,
  evaluate,
  spans,
  learn,
  mosesIni,
  restore,
  rescore,
  join,
  view,
];

/** Runs the command line and gives its exit status: 0 done, 1 bad input or a failed check, 2 wrong usage. */
export async function runCommandLine(args: readonly string[], io: Io): Promise<number> {
  const invocation: Invocation = { io, status: 0 };
  try {
    await createProgram(invocation).parseAsync(args, { from: 'user' });
    return invocation.status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    if (errorCode(error) === 'EPIPE') return 0;
    io.stderr.write(`tartib: ${describe(error)}\n`);
    return error instanceof UsageError ? 2 : 1;
  }
}

/** @internal */
export function createProgram(invocation: Invocation): Command {
  const { stdout, stderr } = invocation.io;
  const program = new Command('tartib')
    .description('Puts parsed Arabic into English word order, and back, as weighted lattices for Moses.')
    .version(version())
    .exitOverride()
    .configureOutput({
      writeOut: (text) => stdout.write(text),
      writeErr: (text) => stderr.write(text),
      outputError: (text, write) => write(text.replace(/^error:/, 'tartib:')),
    })
    .addHelpText('after', examples('tartib reorder parsed.conllu > lattices.plf', 'tartib reorder --help'));
  invocations.set(program, invocation);
  for (const declare of COMMANDS) declare(program);
  return program;
}

function version(): string {
  const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

function describe(error: unknown): string {
  if (error instanceof TartibError || error instanceof UsageError) return error.message;
  if (process.env.TARTIB_DEBUG && error instanceof Error) return error.stack ?? error.message;
  return `internal error: ${String(error)} (set TARTIB_DEBUG=1 to see where)`;
}
