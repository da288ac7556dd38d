import { Option, type Command } from 'commander';
import { MOST_SENTENCES } from '../../view/data.js';
import { examples, lazily } from '../command.js';
import { sentenceRanges } from '../ranges.js';
import { wholeNumber } from '../values.js';
import { outputOption, strictOption, withReordererFlags } from '../flags.js';
import { withVersusFlags } from '../versus.js';

export function declare(program: Command): void {
  const command = program
    .command('view')
    .description('draw trees, lattices and orders on one self-contained web page')
    .argument('[file]', 'CoNLL-U, CoNLL-X or bracketed trees (default: standard input)');
  withVersusFlags(withReordererFlags(command))
    .option('--align <file>', 'word alignments, to show links and crossings')
    .option('--target <file>', 'the tokenised or parsed text that the links lead to')
    .option(
      '--sentences <list>',
      `which to show, such as 1-100,250 (at most ${MOST_SENTENCES})`,
      sentenceRanges,
    )
    .option('--nbest <n>', 'how many orders to list for a sentence (default: 10)', wholeNumber(1))
    .option('--normalize', 'fold the forms of Alif and Ya, and drop diacritics and tatweel')
    .addOption(
      new Option('--script <name>', 'the script in which the page opens').choices(['arabic', 'buckwalter']),
    )
    .addOption(outputOption())
    .addOption(strictOption())
    .addHelpText(
      'after',
      examples(
        'tartib view parsed.conllu --output page.html',
        'tartib view parsed.conllu --align links.txt --target english.txt --sentences 1-100 --output page.html',
        'tartib view parsed.conllu --grammar mine.yaml --versus-grammar ar-en --output page.html',
      ),
    )
    .action(lazily(() => import('./view.js')));
}
