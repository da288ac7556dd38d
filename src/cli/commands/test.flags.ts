import type { Command } from 'commander';
import { examples, lazily } from '../command.js';
import { outputOption } from '../flags.js';

export function declare(program: Command): void {
  program
    .command('test')
    .description('run the examples in grammars')
    .argument('[grammar...]', 'names or paths (default: all that ship)')
    .option(
      '--strict',
      'also fail if a rule lacks examples, one cannot fail, or an inherited one has changed',
    )
    .option('--watch', 'run again whenever a grammar, or a file that it names, is saved')
    .addOption(outputOption())
    .addHelpText('after', examples('tartib test', 'tartib test --watch my-grammar.yaml'))
    .action(lazily(() => import('./test.js')));
}
