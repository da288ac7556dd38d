import { BenchmarkError } from './tools.js';

const ORDERS = ['source', 'reordered'] as const;
const TRAINING_TEXTS = [...ORDERS, 'both'] as const;
const INPUTS = [...ORDERS, 'lattices'] as const;

export interface Recipe {
  /** The text that the aligner sees. */
  readonly align: (typeof ORDERS)[number];
  /** The text that phrases are taken from. */
  readonly train: (typeof TRAINING_TEXTS)[number];
  /** What Moses translates. */
  readonly input: (typeof INPUTS)[number];
  /** The distortion limit and the lattice's weight. For lattices, those of `tartib moses-ini` by default. */
  readonly limit?: string;
  readonly weight?: string;
  /** Flags of `tartib reorder` for all the text, in place of the user's grammar and model. */
  readonly flags?: readonly string[];
  /** Flags of `tartib reorder`, for the test set. */
  readonly mode?: string;
  readonly density?: string;
}

export const RECIPES: Readonly<Record<string, Recipe>> = {
  baseline: { align: 'source', train: 'source', input: 'source', limit: '6' },
  paper: {
    align: 'reordered',
    train: 'source',
    input: 'lattices',
    limit: '6',
    flags: ['--grammar', 'ar-en-subject', '--mode', 'span'],
  },
  'align-only': { align: 'reordered', train: 'source', input: 'lattices' },
  'best-order': { align: 'reordered', train: 'reordered', input: 'reordered', limit: '0' },
  lattices: { align: 'reordered', train: 'reordered', input: 'lattices' },
};

export const DEFAULT_RECIPES = [
  'lattices',
  'lattices:limit=3',
  'lattices:limit=6',
  'lattices:weight=0.1',
  'lattices:weight=1',
  'best-order',
  'align-only',
  'paper',
];

const NUMBER = /^\d+(\.\d+)?$/;
const SETTINGS = new Map([
  ['align', new RegExp(`^(${ORDERS.join('|')})$`)],
  ['train', new RegExp(`^(${TRAINING_TEXTS.join('|')})$`)],
  ['input', new RegExp(`^(${INPUTS.join('|')})$`)],
  ['limit', /^\d+$/],
  ['weight', NUMBER],
  ['mode', /^\w+$/],
  ['density', NUMBER],
]);

/** A recipe's name, with any changes to it: `lattices:limit=3:weight=0.5`. */
export function parseRecipe(text: string): Recipe {
  const [name, ...changes] = text.split(':');
  if (!Object.hasOwn(RECIPES, name)) {
    throw new BenchmarkError(`unknown recipe "${name}"; the recipes are ${Object.keys(RECIPES).join(', ')}`);
  }
  const settings = changes.map((change) => {
    const [key, value = ''] = change.split('=');
    if (SETTINGS.get(key)?.test(value)) return [key, value];
    throw new BenchmarkError(`cannot set "${change}"; a recipe has ${[...SETTINGS.keys()].join(', ')}`);
  });
  return { ...RECIPES[name], ...Object.fromEntries(settings) };
}
