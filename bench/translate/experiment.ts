import { readFileSync } from 'node:fs';
import { align, carryLinks, inOrder, sourceOrders, type Orders } from './align.js';
import type { Corpus, TrainingSet } from './corpus.js';
import { decode, type Decoded } from './decode.js';
import { filterSystem } from './filter.js';
import type { Recipe } from './recipes.js';
import type { Steps } from './steps.js';
import { BUILT_COMMAND, tartib, type Tools } from './tools.js';
import { languageModel, train } from './train.js';

export interface Experiment {
  readonly steps: Steps;
  readonly tools: Tools;
  readonly training: TrainingSet;
  /** Whether every recipe takes the baseline's links, so that the aligner's chance plays no part. */
  readonly shareLinks: boolean;
}

const flag = (name: string, value?: string): string[] => (value === undefined ? [] : [name, value]);

function systemFor({ steps, tools, training, shareLinks }: Experiment, recipe: Recipe, run: number): string {
  const { source, english } = training;
  const ordersOf = (text: Recipe['align']): Orders =>
    text === 'source' ? sourceOrders(source) : training.orders();
  const aligned = ordersOf(shareLinks ? 'source' : recipe.align);
  const trained = (recipe.train === 'both' ? (['source', 'reordered'] as const) : [recipe.train]).map(
    ordersOf,
  );
  const links = align(steps, tools, inOrder(source, aligned), english, run);
  return train(steps, tools, languageModel(steps, tools, english), {
    source: trained.flatMap((orders) => inOrder(source, orders)),
    english: trained.flatMap(() => english),
    links: trained.flatMap((orders) => carryLinks(links, aligned, orders)),
  });
}

function configurationFor({ input, limit, weight }: Recipe, ini: string): string {
  if (input === 'lattices') {
    const flags = [...flag('--distortion-limit', limit), ...flag('--weight', weight)];
    return tartib(BUILT_COMMAND, ['moses-ini', ini, ...flags]);
  }
  return readFileSync(ini, 'utf8').replace(/(?<=\[distortion-limit\]\n)\d+/, (trained) => limit ?? trained);
}

function inputFor({ input, mode, density }: Recipe, test: Corpus): string[] {
  if (input === 'source') return test.source;
  const format = input === 'lattices' ? 'plf' : 'text';
  return test.written('--format', format, ...flag('--mode', mode), ...flag('--density', density));
}

/** Takes one recipe from the training pairs to the translations of a test set. */
export function translate(experiment: Experiment, recipe: Recipe, test: Corpus, run: number): Decoded {
  const { steps, tools } = experiment;
  const ini = filterSystem(steps, systemFor(experiment, recipe, run), test.source);
  return decode(steps, tools, configurationFor(recipe, ini), inputFor(recipe, test));
}
