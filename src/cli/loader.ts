import type { WarningHandler } from '../common/error.js';
import type { Grammar } from '../grammar/grammar.js';
import { shippedGrammar } from '../grammar/shipped.js';
import type { Model } from '../models/model.js';
import { isGrammarName, readGrammar, readModel } from '../node/load.js';
import { readText } from '../node/text.js';
import { Reorderer } from '../reorder/reorderer.js';
import type { Io } from './command.js';
import type { ReordererFlags } from './flags.js';
import { Messages } from './messages.js';
import { fromFlags, UsageError } from './usage.js';

/** Loads what flags name. It reads each file once, since it may be a pipe, or be edited during a run. */
export class Loader {
  readonly #warned = new Set<string>();

  /** Without `onWarning` it is silent, as a worker thread must be, which loads the same files again. */
  constructor(
    readonly files = new Map<string, string>(),
    readonly onWarning?: WarningHandler,
  ) {}

  /** Every file read so far, those that grammars name included. No output may overwrite one. */
  get paths(): string[] {
    return [...this.files.keys()];
  }

  readonly read = (path: string): string =>
    this.files.get(path) ?? this.files.set(path, readText(path)).get(path)!;

  /** A misspelt name is wrong usage, where a bad file is bad input. */
  async grammar(nameOrPath: string): Promise<Grammar> {
    return isGrammarName(nameOrPath)
      ? fromFlags(() => shippedGrammar(nameOrPath))
      : readGrammar(nameOrPath, this.read, this.#warnOnce);
  }

  /** Two grammars may extend one file. */
  readonly #warnOnce: WarningHandler = (warning) => {
    if (!this.#warned.has(warning.message)) this.onWarning?.(warning);
    this.#warned.add(warning.message);
  };

  model(path: string): Promise<Model> {
    return readModel(path, this.read);
  }

  async reorderer(flags: ReordererFlags): Promise<Reorderer> {
    const { grammar: name, scheme, mode, density, maxJump } = flags;
    const model = flags.model === undefined ? undefined : await this.model(flags.model);
    if (model && model.kind !== 'weights' && name !== undefined) {
      throw new UsageError(
        `${flags.model} is a ${model.kind} model, which takes the place of --grammar; give only one`,
      );
    }
    const grammar = name === undefined ? undefined : await this.grammar(name);
    return fromFlags(() => new Reorderer({ grammar, model, scheme, mode, density, maxJump }));
  }
}

/** A command's loader, whose warnings go to standard error. */
export const loaderFor = (io: Io): Loader => new Loader(new Map(), new Messages(io).warn);
