import type { Command } from 'commander';
import { examples, lazily } from '../command.js';
import { outputOption, strictOption, withReordererFlags } from '../flags.js';
import { withVersusFlags } from '../versus.js';

export function declare(program: Command): void {
  const command = program
    .command('diff')
    .summary('list the sentences whose best order differs between two grammars or models')
    .description(
      'list the sentences whose best order differs: "before" is what the --versus flags name, and "after" is --grammar or --model',
    )
    .argument('[file]', 'parsed sentences (default: standard input)');
  withVersusFlags(withReordererFlags(command))
    .option('--align <file>', 'word alignments, to say which sentences got better and which worse')
    .option('--json', 'print one JSON object, with the sentences in the order of the file')
    .addOption(outputOption())
    .addOption(strictOption())
    .addHelpText(
      'after',
      examples(
        'tartib diff parsed.conllu --grammar mine.yaml --versus-grammar ar-en',
        'tartib diff parsed.conllu --model pos.json --versus-grammar ar-en --align links.txt --json',
      ),
    )
    .action(lazily(() => import('./diff.js')));
}
