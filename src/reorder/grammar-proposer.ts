import { mapped } from '../arrays.js';
import { TartibError } from '../error.js';
import { isInsertion, type Grammar } from '../grammar/grammar.js';
import type { Analysis } from '../scheme/analysis.js';
import { analyser } from '../scheme/detect.js';
import type { Sentence, Span, Tree, Word } from '../tree/sentence.js';
import { type Alternative, type Choices, type Mode, type Proposer } from './choice.js';
import { cluster, type Option, type Variant } from './cluster.js';
import { combine, hasRivals, isDisconnected, type Beam, type Combination } from './combine.js';
import { trim } from './rearrange.js';
import { SiteFinder } from './site-finder.js';
import { endOf, startOf } from './site.js';
import { weighingFor, type ScoredSite, type Weighing } from './weighing.js';
import { findWholes } from './wholes.js';

type RuleMode = Exclude<Mode, 'base'>;

/** Orders that the lattice would not have room for are not worth composing. */
const FUZZY_BEAM: Beam = { size: 24, width: 7 };

/** Unweighted modes offer every combination, as long as composing them all stays quick. */
const fullBeam = (options: number): Beam => ({
  size: Math.max(16, Math.min(4096, Math.floor(2 ** 16 / options ** 2))),
  width: Infinity,
});

/** Turns a grammar's matches on a tree into alternative orders. */
export class GrammarProposer implements Proposer {
  readonly needs = 'tree';
  readonly edits: boolean;
  readonly analyse: (tree: Tree) => Analysis;
  readonly #byMode = new Map<RuleMode, { finder: SiteFinder; weighing: Weighing }>();

  constructor(
    readonly grammar: Grammar,
    scheme?: string,
  ) {
    this.analyse = analyser(grammar.language, scheme);
    this.edits = grammar.rules.some(
      (rule) => 'order' in rule && (rule.delete || rule.order.some(isInsertion)),
    );
  }

  propose(sentence: Sentence, mode: RuleMode): Choices {
    if (sentence.kind === 'flat')
      throw new TartibError('a grammar needs a parse, and this sentence has no tree', sentence.origin);
    const analysis = this.analyse(sentence);
    const inserted: Word[] = [];
    const clusters = this.clusters(analysis, mode, inserted);
    const { alternatives, truncated } = this.alternatives(clusters, mode, sentence.words.length);
    return { alternatives, inserted, truncated };
  }

  alternatives(clusters: readonly Option[][], mode: RuleMode, wordCount: number): Choices {
    const alternatives: Alternative[] = [];
    let truncated = false;
    clusters.forEach((options, choice) => {
      const beam =
        mode === 'fuzzy'
          ? FUZZY_BEAM
          : mode === 'force' && !hasRivals(options)
            ? { size: 1, width: Infinity }
            : fullBeam(options.length);
      const { combinations, full } = combine(options, beam, wordCount);
      truncated ||= full && (mode === 'opt' || mode === 'span');
      for (const combination of combinations) {
        if (!full && isDisconnected(combination)) continue;
        const sealed = mode === 'fuzzy' ? undefined : matrixSubjects(combination);
        // Trimmed, two combinations that share an option could end up side by side on one path.
        const move =
          options.length > 1 && mode !== 'fuzzy' ? combination : trim(combination, combination.pieces);
        if (!move) continue;
        const matches = mapped(combination.variants, (variant) => variant.match);
        const { start, end, pieces } = move;
        alternatives.push({ start, end, pieces, score: combination.score, choice, sealed, matches });
      }
    });
    return { alternatives, truncated };
  }

  /** The sentence's options, grouped into choices. Words that they insert are added to `inserted`. */
  clusters(analysis: Analysis, mode: RuleMode, inserted: Word[]): Option[][] {
    const { finder, weighing } = this.#toolsFor(mode);
    const wholes = findWholes(analysis, this.grammar.keepWhole);
    const sites = finder.find(analysis, wholes);
    if (sites.length === 0) return [];
    const weigh = weighing(analysis, wholes);
    const options = mapped(sites, (site): Option => {
      const firstInserted = analysis.words.length + inserted.length;
      for (const form of site.action.order) {
        if (typeof form === 'string') inserted.push({ form, lemma: form, pos: '', xpos: '', feats: '' });
      }
      const ways = weigh(site);
      let odds = 1;
      for (const { score } of ways) odds += Math.exp(score);
      const variants = mapped(ways, (way) => {
        const probability = mode === 'fuzzy' ? Math.exp(way.score) / odds : site.rule.probability;
        return toVariant(way, probability, firstInserted, analysis);
      });
      const end = variants.reduce((furthest, variant) => Math.max(furthest, variant.end), 0);
      return { start: startOf(site), end, site, variants };
    });
    const mayCross = mode !== 'fuzzy' && options.length > 1;
    return cluster(options, mayCross);
  }

  #toolsFor(mode: RuleMode): { finder: SiteFinder; weighing: Weighing } {
    let tools = this.#byMode.get(mode);
    if (!tools) {
      tools = {
        finder: new SiteFinder(this.grammar, mode === 'fuzzy'),
        weighing: weighingFor(mode, this.grammar),
      };
      this.#byMode.set(mode, tools);
    }
    return tools;
  }
}

function toVariant(
  { site, score }: ScoredSite,
  probability: number,
  firstInserted: number,
  { matrix }: Analysis,
): Variant {
  const { rule, node, parts, action, shifted } = site;
  const placed = [];
  for (const item of action.order) if (typeof item === 'number') placed.push(parts[item]);
  const match = {
    rule: rule.name,
    parts: placed,
    probability,
  };
  return {
    rule,
    node,
    parts,
    action,
    shifted,
    start: startOf(site),
    end: endOf(site),
    score,
    match,
    firstInserted,
    matrix: matrix[node],
  };
}

function matrixSubjects({ variants }: Combination): Span[] {
  const subjects: Span[] = [];
  for (const { matrix, parts } of variants)
    for (const part of parts) if (matrix && part.fuzzy) subjects.push(part);
  return subjects;
}
