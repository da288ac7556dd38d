import {
  checkArray,
  checkObject,
  checkOptions,
  checkSentence,
  checkString,
  isRecord,
} from '../common/arguments.js';
import { TartibError } from '../common/error.js';
import type { Grammar } from '../grammar/grammar.js';
import { grammarArgument, SHIPPED_GRAMMARS, shippedGrammar } from '../grammar/shipped.js';
import type { Weights } from '../grammar/weights.js';
import type { LatticeOptions } from '../lattice/build.js';
import { diagnoseModel } from '../models/diagnose.js';
import { proposerFor, type LearnedModel, type Model } from '../models/model.js';
import type { Moves, Proposer } from '../moves/proposer.js';
import type { Mode } from '../match/mode.js';
import { diagnose } from './diagnose.js';
import { GrammarProposer } from '../moves/grammar-proposer.js';
import { checkSettings, DEFAULT_MAX_JUMP, MODEL_DENSITY, type LatticeSettings } from './options.js';
import { Reordering } from './reordering.js';
import type { Annotation, Sentence } from '../tree/sentence.js';

export interface ReordererOptions extends LatticeSettings {
  /** A grammar, or the name of a shipped one. Default: `ar-en`. */
  readonly grammar?: Grammar | string;
  /** A learned model in place of a grammar, or weights for the grammar. */
  readonly model?: Model;
  /** `ud`, `catib` or `penn`. By default it is detected for each sentence. */
  readonly scheme?: string;
}

const NO_MOVES: Moves = { all: [] };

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

  /** A string is the name of a shipped grammar. */
  constructor(given: ReordererOptions | string = {}) {
    const options = typeof given === 'string' ? { grammar: given } : given;
    checkArguments(options);
    const { mode = 'fuzzy', maxJump = DEFAULT_MAX_JUMP } = options;
    this.#proposer = chooseProposer(options);
    this.#learned = options.model?.kind === 'weights' ? undefined : options.model;
    this.#mode = mode;
    const density = options.density ?? (this.#learned && mode === 'fuzzy' ? MODEL_DENSITY : undefined);
    this.#latticeOptions = mode === 'force' ? undefined : { weighted: mode === 'fuzzy', density, maxJump };
    this.needs = this.#proposer.needs;
    this.edits = mode !== 'base' && (this.#proposer.edits ?? false);
  }

  /** @internal Undefined when a learned model takes the grammar's place. */
  get grammarProposer(): GrammarProposer | undefined {
    return this.#proposer instanceof GrammarProposer ? this.#proposer : undefined;
  }

  reorder(sentence: Sentence): Reordering {
    checkSentence(sentence, 'reorder: sentence');
    const mode = this.#mode;
    const isUnusable = sentence.kind === 'dependency' && sentence.broken;
    const keepsOrder = mode === 'base' || isUnusable || sentence.words.length === 0;
    return new Reordering(
      sentence,
      keepsOrder ? NO_MOVES : this.#proposer.propose(sentence, mode),
      this.#latticeOptions,
    );
  }

  /** Warns if a file's first sentences are in a language or a scheme that the grammar or model cannot work on. */
  diagnose(sample: readonly Sentence[]): TartibError[] {
    checkArray(sample, 'diagnose: sample', 'an array of sentences', checkSentence);
    if (this.#mode === 'base') return [];
    return this.#learned ? diagnoseModel(this.#learned, sample) : diagnose(sample, this.grammarProposer!);
  }
}

function checkArguments(options: ReordererOptions): void {
  const { model, scheme } = options ?? {};
  // Neither has a key that is an option, so each would pass for a request for the defaults.
  if (isRecord(options) && ('rules' in options || 'kind' in options)) {
    const key = 'kind' in options ? 'model' : 'grammar';
    throw new TartibError(`new Reorderer takes options, not a ${key}; write new Reorderer({ ${key} })`);
  }
  checkOptions(options, 'new Reorderer', ['grammar', 'model', 'scheme', 'mode', 'density', 'maxJump']);
  if (model !== undefined)
    checkObject(model, 'new Reorderer: model', 'a model from parseModel or loadModel', 'kind');
  if (scheme !== undefined) checkString(scheme, 'new Reorderer: scheme');
  checkSettings(options);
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
  if (typeof chosen === 'string' && !model && scheme === undefined) return shippedProposer(chosen);
  const loaded = grammarArgument(chosen, 'new Reorderer: grammar');
  return new GrammarProposer(model ? withWeights(loaded, model) : loaded, scheme);
}

/** Loading weights takes as long as reordering hundreds of sentences, and tests make many reorderers. */
const shippedProposers = new Map<string, GrammarProposer>();

function shippedProposer(name: string): GrammarProposer {
  const proposer = shippedProposers.get(name) ?? new GrammarProposer(shippedGrammar(name));
  shippedProposers.set(name, proposer);
  return proposer;
}

function withWeights(grammar: Grammar, weights: Weights): Grammar {
  if (!grammar.rules.some(({ name }) => Object.hasOwn(weights.rules, name))) {
    throw new TartibError(
      `these weights are for the grammar "${weights.grammar}", and fit no rule of "${grammar.name}"`,
    );
  }
  return { ...grammar, weights };
}
