import { Option, type Command } from 'commander';
import { DEFAULT_NBEST, FACTORS, FORMATS } from '../../write/options.js';
import { examples, lazily } from '../command.js';
import { wholeNumber } from '../values.js';
import { outputOption, strictOption, withReordererFlags } from '../flags.js';

export function declare(program: Command): void {
  const command = program
    .command('reorder')
    .description('reorder parsed sentences, as lattices or in their best order')
    .argument('[file...]', 'CoNLL-U, CoNLL-X or bracketed trees (default: standard input)');
  withReordererFlags(command)
    .addOption(new Option('--format <name>', 'what to write').choices(FORMATS).default('plf'))
    .option(
      '--factors <list>',
      `what to write for a word, with commas between, from ${FACTORS.join(', ')} (default: form)`,
      (list) => list.split(','),
    )
    .option(
      '--nbest <n>',
      `how many orders the nbest and json formats list (default: ${DEFAULT_NBEST})`,
      wholeNumber(1),
    )
    .option('--normalize', 'fold the forms of Alif and Ya, and drop diacritics and tatweel')
    .addOption(new Option('--script <name>', 'transliterate the words').choices(['arabic', 'buckwalter']))
    .option('--no-escape', "leave out Moses's escapes, such as &amp;, except that of |")
    .option('--symbols <file>', 'where to write the symbol table of the fst format')
    .addOption(outputOption())
    .option(
      '-j, --jobs <n>',
      'threads to work on (default: the cores, up to 8, for a large input)',
      wholeNumber(1),
    )
    .addOption(strictOption())
    .option('-q, --quiet', 'show no progress and no summary')
    .addHelpText(
      'after',
      examples(
        'tartib reorder parsed.conllu --output lattices.plf',
        'tartib reorder parsed.conllu --grammar en-ar --format text',
      ),
    )
    .action(lazily(() => import('./reorder.js')));
}
