import { Option, type Command } from 'commander';
import { examples, lazily, wholeNumber } from '../command.js';
import { outputOption, strictOption, withReordererFlags } from '../flags.js';

export function declare(program: Command): void {
  const command = program
    .command('reorder')
    .description('reorder parsed sentences, as lattices or in their best order')
    .argument('[file...]', 'CoNLL-U, CoNLL-X or bracketed trees (default: standard input)');
  withReordererFlags(command)
    .option('--format <name>', 'plf (default), text, order, nbest, conllu, tree, json, fst or dot')
    .option(
      '--factors <list>',
      'what to print for a word, from form, lemma, pos, index (default: form)',
      (list) => list.split(','),
    )
    .option('--nbest <n>', 'how many orders the nbest format prints', wholeNumber(1))
    .option('--normalize', 'fold the forms of Alif and Ya, and drop diacritics and tatweel')
    .addOption(new Option('--script <name>', 'transliterate the words').choices(['arabic', 'buckwalter']))
    .option('--no-escape', "leave out Moses's escapes, such as &#124; for |")
    .option('--symbols <file>', 'where to write the symbol table of the fst format')
    .addOption(outputOption())
    .option('-j, --jobs <n>', 'worker threads (default: all cores for large inputs)', wholeNumber(1))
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
