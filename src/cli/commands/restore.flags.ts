import type { Command } from 'commander';
import { examples, lazily } from '../command.js';
import { outputOption } from '../flags.js';

export function declare(program: Command): void {
  program
    .command('restore')
    .description('map word alignments on reordered text back to the source order')
    .argument('[alignments]', 'links such as 0-1, one sentence a line (default: standard input)')
    .requiredOption('--order <file>', 'what "tartib reorder --format order" wrote for the same text')
    .addOption(outputOption())
    .addHelpText('after', examples('tartib restore reordered.align --order train.order --output train.align'))
    .action(lazily(() => import('./restore.js')));
}
