import { Option, type Command } from 'commander';
import { examples, lazily } from '../command.js';
import { grammarOption, outputOption, schemeOption, strictOption } from '../flags.js';

export function declare(program: Command): void {
  program
    .command('spans')
    .description("compare a parser's subjects with gold ones, before and after fuzzification")
    .argument('[parsed]', "the parser's trees (default: standard input)")
    .requiredOption('--gold <file>', 'correct trees for the same text, in any scheme and tokenisation')
    .addOption(
      new Option('--mode <name>', 'whose candidates to count').choices(['span', 'fuzzy']).default('fuzzy'),
    )
    .addOption(grammarOption())
    .option('--model <path>', 'learned weights for the grammar')
    .addOption(schemeOption())
    .option('--json', 'print one JSON object in place of the table')
    .addOption(outputOption())
    .addOption(strictOption())
    .addHelpText('after', examples('tartib spans parsed.conllu --gold gold.conllu --mode span'))
    .action(lazily(() => import('./spans.js')));
}
