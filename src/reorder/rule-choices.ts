import { mapped } from '../arrays.js';
import type { Span, Word } from '../tree/sentence.js';
import type { Alternative, Choices, RuleMode } from './choice.js';
import type { Option } from './cluster.js';
import { fuzzyPart } from './site.js';
import { combine, hasRivals, isDisconnected, isRequired, type Beam, type Combination } from './combine.js';
import { rearrange, trim } from './rearrange.js';

/** Orders that the lattice would not have room for are not worth composing. */
const FUZZY_BEAM: Beam = { size: 24, width: 7 };

function beamFor(mode: RuleMode, options: readonly Option[]): Beam {
  if (mode === 'fuzzy') return FUZZY_BEAM;
  if (mode === 'force' && !hasRivals(options)) return { size: 1, width: Infinity };
  // Every combination is offered, as long as composing them all stays quick.
  return { size: Math.max(16, Math.min(4096, Math.floor(2 ** 16 / options.length ** 2))), width: Infinity };
}

const isPromising = ({ variants }: Option): boolean => variants.some(({ score }) => score > 0);

/** The alternative orders that a sentence's clusters of options give. They are composed when first asked for. */
export class RuleChoices implements Choices {
  #all?: Choices;

  constructor(
    private readonly clusters: readonly (readonly Option[])[],
    private readonly mode: RuleMode,
    private readonly wordCount: number,
    readonly inserted: readonly Word[],
  ) {}

  get alternatives(): readonly Alternative[] {
    return (this.#all ??= this.#compose()).alternatives;
  }

  get truncated(): boolean | undefined {
    return (this.#all ??= this.#compose()).truncated;
  }

  promising(): readonly Alternative[] {
    if (this.mode !== 'fuzzy') return this.alternatives;
    return this.#compose(isPromising).alternatives;
  }

  #compose(wanted?: (option: Option) => boolean): Choices {
    const { mode } = this;
    const alternatives: Alternative[] = [];
    let truncated = false;
    this.clusters.forEach((cluster, choice) => {
      const options = !wanted || cluster.every(wanted) ? cluster : cluster.filter(wanted);
      if (options.length === 0) return;
      const { combinations, full } = combine(options, beamFor(mode, options), this.wordCount);
      truncated ||= full && (mode === 'opt' || mode === 'span');
      for (const combination of combinations) {
        if ((!full || mode === 'fuzzy') && isDisconnected(combination)) continue;
        // Trimmed, two combinations that share an option could end up side by side on one path.
        const move = cluster.length > 1 ? combination : trim(combination, combination.pieces);
        if (!move) continue;
        const sealed = mode === 'fuzzy' ? undefined : matrixSubjects(combination);
        const matches = mapped(combination.variants, (variant) => variant.match);
        const { start, end, pieces } = move;
        const fuzzy = combination.variants.some((v) => fuzzyPart(v) && !v.rule.speculative);
        const composite = combination.variants.length > 1;
        const required = combination.variants.length === 1 && isRequired(combination.variants[0]);
        const spares = required
          ? mapped(options.find(({ variants }) => variants.includes(combination.variants[0]))!.spares, (spare) => {
              const { start, end, score, match } = spare;
              return { start, end, pieces: rearrange([spare], spare, this.wordCount), score, choice, matches: [match] };
            })
          : undefined;
        alternatives.push({ start, end, pieces, score: combination.score, choice, sealed, fuzzy, required, composite, spares, matches });
      }
    });
    return { alternatives, truncated };
  }
}

function matrixSubjects({ variants }: Combination): Span[] {
  const subjects: Span[] = [];
  for (const { matrix, parts } of variants) {
    for (const part of parts) if (matrix && part.fuzzy) subjects.push(part);
  }
  return subjects;
}
