import type { Command } from 'commander';
import { examples, lazily } from '../command.js';
import { outputOption } from '../flags.js';

export function declare(program: Command): void {
  program
    .command('join')
    .description('put segmented Arabic back together, in Arabic script or Buckwalter')
    .argument('[file]', 'text with prefixes such as w+ and suffixes such as +hm (default: standard input)')
    .addOption(outputOption())
    .addHelpText('after', examples("echo 'w+ s+ yqAbl +hm' | tartib join"))
    .action(lazily(() => import('./join.js')));
}
