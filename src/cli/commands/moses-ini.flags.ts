import type { Command } from 'commander';
import { RECOMMENDED } from '../../moses/recommended.js';
import { examples, lazily } from '../command.js';
import { realNumber, wholeNumber } from '../values.js';
import { outputOption } from '../flags.js';

export function declare(program: Command): void {
  program
    .command('moses-ini')
    .description('make a Moses configuration ready for lattices')
    .argument('[file]', 'a moses.ini (default: standard input)')
    .option(
      '--distortion-limit <n>',
      'how far Moses may move words by itself',
      wholeNumber(0),
      RECOMMENDED.distortionLimit,
    )
    .option(
      '--weight <n>',
      `the weight of the lattice's probabilities (default: the file's own, or ${RECOMMENDED.weight})`,
      realNumber(0),
    )
    .addOption(outputOption())
    .addHelpText('after', examples('tartib moses-ini model/moses.ini --output lattices.ini'))
    .action(lazily(() => import('./moses-ini.js')));
}
