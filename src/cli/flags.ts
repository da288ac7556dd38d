import { Option, type Command } from 'commander';
import { MODES, type Mode } from '../match/mode.js';
import { DEFAULT_MAX_JUMP, SCHEMES } from '../reorder/options.js';
import { DEFAULT_DENSITY } from '../lattice/budget.js';
import { realNumber, wholeNumber } from './values.js';

export interface ReordererFlags {
  readonly grammar?: string;
  readonly model?: string;
  readonly scheme?: (typeof SCHEMES)[number];
  readonly mode?: Mode;
  readonly density?: number;
  readonly maxJump?: number;
}

export const grammarOption = (): Option =>
  new Option('--grammar <name|path>', 'ar-en (default), ar-en-subject, en-ar, en-ar-badr, or your own file');

export const schemeOption = (): Option =>
  new Option('--scheme <name>', 'how the trees are annotated').choices(SCHEMES).default('auto');

export const outputOption = (): Option =>
  new Option('-o, --output <file>', 'write to this file, which appears whole or not at all');

export const strictOption = (): Option =>
  new Option('--strict', 'stop at a broken tree, where the default is a warning');

/** Adds the flags that `Loader.reorderer` reads. */
export function withReordererFlags(command: Command): Command {
  return command
    .addOption(grammarOption())
    .option('--model <path>', 'a learned model in place of a grammar, or learned weights for the grammar')
    .addOption(schemeOption())
    .addOption(new Option('--mode <name>', 'which orders to offer').choices(MODES).default('fuzzy'))
    .option(
      '--density <n>',
      `the most edges per word in a sentence (default: by need in fuzzy mode, about ${DEFAULT_DENSITY} on news; else no limit)`,
      realNumber(1),
    )
    .option(
      '--max-jump <n>',
      `the longest jump of an edge, or 0 for no limit (default: ${DEFAULT_MAX_JUMP})`,
      wholeNumber(0),
    );
}
