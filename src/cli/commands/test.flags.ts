import type { Command } from 'commander';
import { examples, lazily } from '../command.js';
import { outputOption } from '../flags.js';

export interface TestFlags {
  readonly strict?: boolean;
  readonly output?: string;
}

export function declare(program: Command): void {
  program
    .command('test')
    .description('run the examples in grammars')
    .argument('[grammar...]', 'names or paths (default: all that ship)')
    .option('--strict', 'also fail if a rule lacks examples, or an inherited example has changed')
    .addOption(outputOption())
    .addHelpText('after', examples('tartib test', 'tartib test my-grammar.yaml'))
    .action(lazily(() => import('./test.js')));
}
