// Measures what tartib does for a Moses system's translations. See docs/moses.md.
import { copyFileSync, mkdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { Corpus, TrainingSet } from './corpus.js';
import { translate } from './experiment.js';
import { DEFAULT_RECIPES, parseRecipe, RECIPES } from './recipes.js';
import { report, type Result } from './report.js';
import { Steps } from './steps.js';
import { BenchmarkError, BUILT_COMMAND, findTools } from './tools.js';

interface Options {
  readonly train: string[];
  readonly test: string[];
  readonly recipe: string[];
  readonly runs: number;
  readonly shareLinks?: boolean;
  readonly grammar?: string;
  readonly model?: string;
  readonly command: string;
  readonly work: string;
  readonly translations?: string;
}

function count(text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number, 1 or more.');
}

const say = (message: string): void =>
  console.error(`[${process.uptime().toFixed(0).padStart(4)} s] ${message}`);

function keepTranslations(folder: string, test: Corpus, results: readonly Result[]): void {
  mkdirSync(folder, { recursive: true });
  for (const { recipe, runs } of results) {
    runs.forEach(({ file }, run) =>
      copyFileSync(file, join(folder, `${basename(test.prefix)}.${recipe}.run${run + 1}`)),
    );
  }
}

function benchmark(options: Options): void {
  const { grammar, model, command, shareLinks = false } = options;
  const names = [...new Set(['baseline', ...options.recipe])];
  const recipes = names.map(parseRecipe);
  const tools = findTools(process.env);
  const steps = new Steps(resolve(options.work), (step) => say(`  ${step}`));
  const flags = [...(grammar ? ['--grammar', grammar] : []), ...(model ? ['--model', model] : [])];
  const corporaWith = (flags: readonly string[]): { tests: Corpus[]; training: TrainingSet } => {
    const open = (prefix: string): Corpus => new Corpus(prefix, { command, flags });
    const tests = options.test.map(open);
    return { tests, training: new TrainingSet(options.train.map(open), tests) };
  };
  const usual = corporaWith(flags);
  const corpora = recipes.map((recipe) => (recipe.flags ? corporaWith(recipe.flags) : usual));
  const { tests, training } = usual;
  say(`training on ${training.source.length} pairs, without ${training.seenInTests} that a test set has`);
  if (!model)
    say("using the grammar's own weights: if they were fitted on a test set, give others with --model");

  for (const [index, test] of tests.entries()) {
    const results = recipes.map((recipe, at): Result => {
      const { tests, training } = corpora[at];
      const runs = Array.from({ length: options.runs }, (_, run) => {
        say(`${basename(test.prefix)}: ${names[at]} (${at + 1} of ${names.length}), run ${run + 1}`);
        return translate({ steps, tools, training, shareLinks }, recipe, tests[index], run);
      });
      return { recipe: names[at], runs };
    });
    console.log(report(test, results));
    if (options.translations) keepTranslations(options.translations, test, results);
  }
}

const program = new Command('npm run bench:translate --')
  .description('Trains a Moses baseline and the recipes of tartib, and compares their translations.')
  .requiredOption('--train <prefix...>', 'corpora to train on: PREFIX.conllu and PREFIX.en, gzipped or not')
  .requiredOption('--test <prefix...>', 'corpora to translate')
  .option('--recipe <recipe...>', 'what to compare with the baseline', DEFAULT_RECIPES)
  .option('--runs <n>', 'how many runs of the aligner to average', count, 1)
  .option('--share-links', "give every recipe the baseline's word links")
  .option('--grammar <name|path>', 'the grammar')
  .option('--model <path>', 'weights fitted without the test sentences, or a learned model')
  .option('--command <path>', 'the build of tartib that reorders', BUILT_COMMAND)
  .option(
    '--work <folder>',
    'where finished steps are kept for the next run',
    join(tmpdir(), 'tartib-translate'),
  )
  .option('--translations <folder>', 'where to copy the translations, to read them')
  .addHelpText(
    'after',
    `
Recipes: ${Object.keys(RECIPES).join(', ')}.
Changes follow the name, as in lattices:limit=3:weight=0.5:density=3.

Environment:
  MOSES    the folder of a built Moses, with bin and scripts
  ALIGNER  the path of eflomal-align or fast_align
  ATOOLS   the path of fast_align's atools (default: beside the aligner)`,
  );

try {
  benchmark(program.parse().opts<Options>());
} catch (error) {
  if (!(error instanceof BenchmarkError)) throw error;
  console.error(`bench:translate: ${error.message}`);
  process.exitCode = 1;
}
