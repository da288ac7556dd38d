import { Option, type Command } from 'commander';
import { MODES } from '../../match/mode.js';
import { examples, lazily } from '../command.js';
import { sentenceRanges } from '../ranges.js';
import { grammarOption, outputOption, schemeOption, strictOption } from '../flags.js';

export function declare(program: Command): void {
  program
    .command('explain')
    .description('show which rules matched, and why others did not')
    .argument('[file]', 'CoNLL-U, CoNLL-X or bracketed trees (default: standard input)')
    .addOption(grammarOption())
    .option('--model <path>', 'learned weights for the grammar')
    .addOption(schemeOption())
    .addOption(
      new Option('--mode <name>', 'the mode whose matches to show')
        .choices(MODES.filter((mode) => mode !== 'base'))
        .default('fuzzy'),
    )
    .option('--rule <name>', 'show this rule or group alone, and the conditions that fail')
    .option('--sentences <list>', 'which to show, such as 3,7-9', sentenceRanges)
    .option('--matched', 'show only sentences in which a rule matches, or the one named by --rule')
    .option('--tree <text>', 'one tree, written as in an example, in place of a file')
    .addOption(outputOption())
    .addOption(strictOption())
    .addHelpText(
      'after',
      examples(
        'tartib explain parsed.conllu --sentences 3',
        'tartib explain parsed.conllu --grammar my-grammar.yaml --rule my-rule --matched',
        "tartib explain --tree 'wSl/VERB [nsubj Alwzyr/NOUN]'",
      ),
    )
    .action(lazily(() => import('./explain.js')));
}
