import { InvalidArgumentError, Option, type Command } from 'commander';
import { DISTORTION_DEFAULTS, POS_DEFAULTS, RIPPER_DEFAULTS } from '../../learn/options.js';
import { MAX_WINDOW, TAGSETS, UNLINKED } from '../../models/settings.js';
import { examples, lazily } from '../command.js';
import { realNumber, repeatable, wholeNumber } from '../values.js';
import { grammarOption, outputOption, schemeOption, strictOption } from '../flags.js';

function probability(text: string): number {
  if (Number(text) > 0 && Number(text) < 1) return Number(text);
  throw new InvalidArgumentError('It must be a number above 0 and below 1.');
}

function ruleNames(text: string, earlier: string[] = []): string[] {
  const names = text.split(',').map((name) => name.trim());
  if (!names.includes('')) return [...earlier, ...names];
  throw new InvalidArgumentError(
    'It must list rules or groups with commas between them, such as subject,idafa.',
  );
}

function distance(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= MAX_WINDOW) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number from 0 to ${MAX_WINDOW}.`);
}

const tagsOption = (tagset: string): Option =>
  new Option('--tags <set>', 'universal tags, or those of the XPOS column').choices(TAGSETS).default(tagset);

const TREES = 'CoNLL-U, CoNLL-X or bracketed trees';

export function declare(program: Command): void {
  const learn = program
    .command('learn')
    .description('learn a model, or weights for a grammar, from word-aligned text')
    .addHelpText('after', examples('tartib learn pos train.conllu --align train.align --output pos.json'));

  const kind = (name: string, description: string, input: string, example: string): Command =>
    learn
      .command(name)
      .description(description)
      .argument('[file...]', `${input} (default: standard input)`)
      .requiredOption(
        '--align <file>',
        'links such as 0-1, one sentence a line; once for each file',
        repeatable,
      )
      .addOption(outputOption())
      .addOption(strictOption())
      .option('-q, --quiet', 'show no progress and no summary')
      .addHelpText(
        'after',
        examples(`tartib learn ${name} ${example} --align train.align --output ${name}.json`),
      );

  kind('weights', "fit a grammar's probabilities to your parser's output", TREES, 'train.conllu')
    .addOption(grammarOption())
    .addOption(schemeOption())
    .option('--gold <file>', 'correct trees for the same words, to learn where subjects end', repeatable)
    .option(
      '--importance <n>',
      "how much a file's sentences count; once for each file (default: 1)",
      (text: string, earlier: number[] = []) => [...earlier, realNumber(0)(text)],
    )
    .option(
      '--translated <file>',
      'one of the files, if its text is a translation of the other side',
      repeatable,
    )
    .option(
      '--only <rules>',
      "fit these rules, such as subject,idafa, and keep the grammar's other weights",
      ruleNames,
    )
    .action(lazily(() => import('./learn-weights.js')));

  kind(
    'pos',
    'learn rules over tag sequences (Hadj Ameur et al.)',
    'trees, CoNLL without heads, or word_TAG text',
    'train.tagged',
  )
    .addOption(tagsOption(POS_DEFAULTS.tags))
    .option('--no-context', 'let no rule ask for the tags around it')
    .option('--loose', 'also grow phrases over the unlinked words around them')
    .option(
      '--threshold <p>',
      "the share of a rule's uses that must remove crossings",
      probability,
      POS_DEFAULTS.threshold,
    )
    .option(
      '--min-count <n>',
      'how often a rule must remove crossings',
      wholeNumber(1),
      POS_DEFAULTS.minCount,
    )
    .action(lazily(async () => ({ run: (await import('./learn.js')).runPos })));

  kind('ripper', 'learn rules that swap two sequences (Elming and Habash)', TREES, 'train.conllu')
    .addOption(tagsOption(RIPPER_DEFAULTS.tags))
    .option(
      '--threshold <p>',
      'the least probability that a rule needs',
      probability,
      RIPPER_DEFAULTS.threshold,
    )
    .option(
      '--sample <n>',
      'the most sentences that rules are grown on',
      wholeNumber(1),
      RIPPER_DEFAULTS.sample,
    )
    .action(lazily(async () => ({ run: (await import('./learn.js')).runRipper })));

  const { alpha, skip, window, unlinked, minCount } = DISTORTION_DEFAULTS;
  kind(
    'distortion',
    'learn which word is translated next (Al-Onaizan and Papineni)',
    'tokenised text, or trees',
    'train.ar',
  )
    .option('--alpha <p>', 'the weight of the counts against the smoothing', probability, alpha)
    .option('--skip <n>', 'the most words that an order may leave behind at one time', distance, skip)
    .option('--window <n>', 'how far an order may go past a word left behind', distance, window)
    .addOption(
      new Option('--unlinked <how>', 'visit the words that have no link, or jump over them')
        .choices(UNLINKED)
        .default(unlinked),
    )
    .option('--min-count <n>', 'how often a pair of words must be seen to be kept', wholeNumber(1), minCount)
    .action(lazily(async () => ({ run: (await import('./learn.js')).runDistortion })));
}
