import { InvalidArgumentError, Option, type Command } from 'commander';
import { MODES } from '../../reorder/choice.js';
import { examples, lazily } from '../command.js';
import { grammarOption, outputOption, schemeOption, strictOption } from '../flags.js';

/** The first and last number of a run of sentences. */
export type Range = readonly [number, number];

function ranges(list: string): Range[] {
  const all = list.split(',').map((range) => range.split('-').map(Number));
  const isRange = ([first, last = first, extra]: number[]): boolean =>
    Number.isInteger(first) && Number.isInteger(last) && first >= 1 && last >= first && extra === undefined;
  if (all.every(isRange)) return all.map(([first, last = first]) => [first, last]);
  throw new InvalidArgumentError('It must list numbers or ranges that count from 1, such as 3,7-9.');
}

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
    .option('--sentences <list>', 'which to show, such as 3,7-9', ranges)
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
