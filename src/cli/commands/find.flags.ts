import { Option, type Command } from 'commander';
import { COUNTABLE } from '../../author/find/counts.js';
import { examples, lazily } from '../command.js';
import { outputOption, schemeOption, strictOption } from '../flags.js';

export function declare(program: Command): void {
  program
    .command('find')
    .description(
      "print each phrase that meets a rule's condition: its sentence, its head word and its context",
    )
    .argument('[file]', 'CoNLL-U, CoNLL-X or bracketed trees (default: standard input)')
    .requiredOption('--where <condition>', 'a condition in YAML, as in a part of a rule')
    .addOption(
      new Option('--count-by <what>', 'print a table of counts in place of the lines').choices(COUNTABLE),
    )
    .option('--grammar <name|path>', 'the grammar whose language and word lists to use (default: ar-en)')
    .addOption(schemeOption())
    .addOption(outputOption())
    .addOption(strictOption())
    .addHelpText(
      'after',
      examples(
        "tartib find parsed.conllu --where '{ role: subject, side: after, length: { min: 5 } }'",
        "tartib find parsed.conllu --where '{ tag: noun, has: { role: genitive } }' --count-by lemma",
        "tartib find english.ptb --grammar en-ar --where 'role: compound'",
      ),
    )
    .action(lazily(() => import('./find.js')));
}
