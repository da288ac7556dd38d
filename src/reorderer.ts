import { TartibError } from './error.js';
import type { Grammar } from './grammar/grammar.js';
import { SHIPPED_GRAMMARS, shippedGrammar } from './grammar/shipped.js';
import type { Weights } from './grammar/weights.js';
import type { LatticeOptions } from './lattice/build.js';
import { diagnoseModel } from './learn/diagnose.js';
import { proposerFor, type LearnedModel, type Model } from './learn/model.js';
import type { Choices, Mode, Proposer } from './reorder/choice.js';
import { diagnose } from './reorder/diagnose.js';
import { GrammarProposer } from './reorder/grammar-proposer.js';
import { checkSettings, DEFAULT_DENSITY, DEFAULT_MAX_JUMP, type LatticeSettings } from './reorder/options.js';
import { Reordering } from './reorder/reordering.js';
import type { Annotation, Sentence } from './tree/sentence.js';

export interface ReordererOptions extends LatticeSettings {
  /** A grammar, or the name of a shipped one. Default: `ar-en`. */
  readonly grammar?: Grammar | string;
  /** A learned model in place of a grammar, or weights for the grammar. */
  readonly model?: Model;
  /** `ud`, `catib` or `penn`. By default it is detected for each sentence. */
  readonly scheme?: string;
}

const NO_CHOICES: Choices = { alternatives: [] };

/** Reorders sentences by one grammar or model. A sentence's result never depends on the others. */
export class Reorderer {
  /** The least that sentences must bring: a tree, tags, or words alone. */
  readonly needs: Annotation;
  /** Whether some rule inserts or deletes words. */
  readonly edits: boolean;
  readonly #proposer: Proposer;
  readonly #learned: LearnedModel | undefined;
  readonly #mode: Mode;
  readonly #latticeOptions: LatticeOptions | undefined;

  constructor(options: ReordererOptions = {}) {
    checkSettings(options);
    const { mode = 'fuzzy', maxJump = DEFAULT_MAX_JUMP } = options;
    const weighted = mode === 'fuzzy';
    const density = options.density ?? (weighted ? DEFAULT_DENSITY : Infinity);
    this.#proposer = chooseProposer(options);
    this.#learned = options.model?.kind === 'weights' ? undefined : options.model;
    this.#mode = mode;
    this.#latticeOptions = mode === 'force' ? undefined : { weighted, density, maxJump };
    this.needs = this.#proposer.needs;
    this.edits = mode !== 'base' && (this.#proposer.edits ?? false);
  }

  /** @internal Undefined when a learned model takes the grammar's place. */
  get grammarProposer(): GrammarProposer | undefined {
    return this.#proposer instanceof GrammarProposer ? this.#proposer : undefined;
  }

  reorder(sentence: Sentence): Reordering {
    const mode = this.#mode;
    const isUnusable = sentence.kind === 'dependency' && sentence.broken;
    const keepsOrder = mode === 'base' || isUnusable || sentence.words.length === 0;
    return new Reordering(
      sentence,
      keepsOrder ? NO_CHOICES : this.#proposer.propose(sentence, mode),
      this.#latticeOptions,
    );
  }

  /** Warns if a file's first sentences are in a language or a scheme that the grammar or model cannot work on. */
  diagnose(sample: readonly Sentence[]): TartibError[] {
    if (this.#mode === 'base') return [];
    return this.#learned ? diagnoseModel(this.#learned, sample) : diagnose(sample, this.grammarProposer!);
  }
}

function chooseProposer({ grammar, model, scheme }: ReordererOptions): Proposer {
  if (model && model.kind !== 'weights') {
    if (grammar)
      throw new TartibError(`a ${model.kind} model takes the place of a grammar; give only one of them`);
    return proposerFor(model);
  }
  if (model && !grammar && !SHIPPED_GRAMMARS.includes(model.grammar)) {
    throw new TartibError(`these weights are for the grammar "${model.grammar}"; give that grammar too`);
  }
  const chosen = grammar ?? model?.grammar ?? 'ar-en';
  const loaded = typeof chosen === 'string' ? shippedGrammar(chosen) : chosen;
  return new GrammarProposer(model ? withWeights(loaded, model) : loaded, scheme);
}

function withWeights(grammar: Grammar, weights: Weights): Grammar {
  if (!grammar.rules.some(({ name }) => Object.hasOwn(weights.rules, name))) {
    throw new TartibError(
      `these weights are for the grammar "${weights.grammar}", and fit no rule of "${grammar.name}"`,
    );
  }
  return { ...grammar, weights };
}
