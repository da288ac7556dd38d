import type { Command } from 'commander';
import { examples, lazily } from '../command.js';
import { outputOption, strictOption, withReordererFlags } from '../flags.js';
import { withVersusFlags } from '../versus.js';

export function declare(program: Command): void {
  const command = program
    .command('eval')
    .description('score orders and lattices against word alignments')
    .argument('[file]', 'parsed sentences (default: standard input)')
    .requiredOption('--align <file>', 'links such as 0-1, one sentence a line')
    .option('--target <file>', 'the tokenised or parsed text that the links lead to, for word-order BLEU');
  withVersusFlags(withReordererFlags(command))
    .option('--misses', 'list the crossings that are left, by construction, with sentences to look at')
    .option('--json', 'print one JSON object in place of the tables')
    .addOption(outputOption())
    .addOption(strictOption())
    .addHelpText(
      'after',
      examples(
        'tartib eval parsed.conllu --align links.txt --misses',
        'tartib eval parsed.conllu --align links.txt --grammar mine.yaml --versus-grammar ar-en --json',
      ),
    )
    .action(lazily(() => import('./eval.js')));
}
