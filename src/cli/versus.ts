import { Option, type Command } from 'commander';
import { MODES, type Mode } from '../match/mode.js';
import type { ReordererFlags } from './flags.js';

export interface VersusFlags extends ReordererFlags {
  readonly versusGrammar?: string;
  readonly versusModel?: string;
  readonly versusMode?: Mode;
}

/** Adds the flags that name a second system, to compare with. */
export const withVersusFlags = (command: Command): Command =>
  command
    .option('--versus-grammar <name|path>', 'compare with this grammar')
    .option('--versus-model <path>', 'compare with this model, or these weights')
    .addOption(
      new Option('--versus-mode <name>', 'compare with this mode; base is the source order').choices(MODES),
    );

/** The second system is the first, but for what the `--versus` flags change. */
export function rivalOf(flags: VersusFlags): ReordererFlags | undefined {
  const { versusGrammar: grammar, versusModel: model, versusMode: mode } = flags;
  const method = (grammar ?? model) === undefined ? undefined : { grammar, model };
  return method || mode ? { ...flags, ...method, mode: mode ?? flags.mode } : undefined;
}

/** What to call two systems, so that they can be told apart. */
export function namesOf(own: ReordererFlags, rival: ReordererFlags): [own: string, rival: string] {
  const name = ({ grammar, model, mode }: ReordererFlags): string =>
    ([grammar, model].filter(Boolean).join(' with ') || 'ar-en') +
    (own.mode === rival.mode ? '' : ` in ${mode} mode`);
  return [name(own), name(rival)];
}
