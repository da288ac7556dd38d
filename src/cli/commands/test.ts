import { TartibError } from '../../common/error.js';
import { testGrammar } from '../../author/examples/report.js';
import { SHIPPED_GRAMMARS } from '../../grammar/shipped.js';
import { isGrammarName, readGrammar } from '../../node/load.js';
import { FileWatcher } from '../../node/watch.js';
import type { Io } from '../command.js';
import { writeOutput } from '../output.js';
import { loaderFor } from '../loader.js';
import { UsageError } from '../usage.js';

interface Flags {
  readonly strict?: boolean;
  readonly watch?: boolean;
  readonly output?: string;
}

export async function run(io: Io, names: readonly string[], flags: Flags): Promise<number> {
  if (!flags.watch) return testOnce(io, names.length > 0 ? names : SHIPPED_GRAMMARS, flags);
  if (names.every((name) => SHIPPED_GRAMMARS.includes(name))) {
    throw new UsageError(
      '--watch needs a grammar file to watch, as in "tartib test --watch my-grammar.yaml"',
    );
  }
  for (let isFirst = true; ; isFirst = false) {
    // Each run finds out anew which files count, since an edit may have named others.
    const watcher = new FileWatcher();
    for (const name of names) if (!SHIPPED_GRAMMARS.includes(name)) watcher.add(name);
    const status = await testOnce(io, names, flags, watcher).catch((error: unknown) => {
      // A file that is being edited is often broken, or missing for a moment.
      if (!(error instanceof TartibError || (error instanceof UsageError && !isFirst))) throw error;
      io.stderr.write(`tartib: ${error.message}\n`);
      return 1;
    });
    io.stderr.write(`tartib: watching ${watcher.paths.join(', ')}; stop with Ctrl-C\n`);
    const changed = await watcher.nextChange(() => io.stdout.destroyed);
    if (changed === undefined) return status;
    io.stderr.write(`\ntartib: ${changed} has changed\n`);
  }
}

async function testOnce(
  io: Io,
  names: readonly string[],
  { strict, output }: Flags,
  watcher?: FileWatcher,
): Promise<number> {
  const loader = loaderFor(io);
  const read = (path: string): string => {
    watcher?.add(path);
    return loader.read(path);
  };
  const reports = [];
  for (const name of names) {
    const grammar = await (isGrammarName(name)
      ? loader.grammar(name)
      : readGrammar(name, read, loader.onWarning));
    reports.push(testGrammar(grammar, strict));
  }
  await writeOutput(io, { output, inputs: loader.paths }, reports.map(({ text }) => text).join(''));
  return reports.every(({ passed }) => passed) ? 0 : 1;
}
