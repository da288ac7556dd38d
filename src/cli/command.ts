import type { Readable, Writable } from 'node:stream';
import type { Command } from 'commander';

/** The standard streams. Tests pass their own, so commands never touch those of `process`. */
export interface Io {
  readonly stdin: Readable;
  readonly stdout: Writable;
  readonly stderr: Writable;
}

/** A command's work: it gets the streams, its arguments, then its flags, and may return an exit status. */
type Run = (io: Io, ...argumentsThenFlags: never[]) => Promise<number | void> | number | void;

/** What a command's action shares with the program that it runs in. */
export interface Invocation {
  readonly io: Io;
  status: number;
}

export const invocations = new WeakMap<Command, Invocation>();

/** An action that loads its module only when the command is run, which keeps start-up short. */
export function lazily(load: () => Promise<{ run: Run }>): (this: Command) => Promise<void> {
  return async function () {
    const invocation = invocationOf(this);
    const { run } = await load();
    invocation.status = (await run(invocation.io, ...([...this.processedArgs, this.opts()] as never[]))) ?? 0;
  };
}

const invocationOf = (command: Command): Invocation =>
  invocations.get(command) ?? invocationOf(command.parent!);

/** Text for `addHelpText('after', ...)`. */
export const examples = (...commands: string[]): string =>
  `\nExample${commands.length > 1 ? 's' : ''}:\n${commands.map((command) => `  ${command}`).join('\n')}`;
