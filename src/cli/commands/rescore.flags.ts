import type { Command } from 'commander';
import { examples, lazily } from '../command.js';
import { grammarOption, outputOption, schemeOption, strictOption } from '../flags.js';
import { repeatable } from '../values.js';

export function declare(program: Command): void {
  program
    .command('rescore')
    .description('add reordering features to a Moses n-best list')
    .argument('[nbest]', 'an n-best list with word links, decoded from text (default: standard input)')
    .requiredOption('--source <file>', 'the sentences that were decoded, parsed if a model needs trees')
    .option(
      '--model <path>',
      'a learned model, or weights for the grammar; may be given several times',
      repeatable,
    )
    .addOption(grammarOption())
    .addOption(schemeOption())
    .addOption(outputOption())
    .addOption(strictOption())
    .addHelpText(
      'after',
      examples(
        'tartib rescore dev.nbest --source dev.ar --model distortion.json',
        'tartib rescore dev.nbest --source dev.conllu --model distortion.json --grammar ar-en',
      ),
    )
    .action(lazily(() => import('./rescore.js')));
}
