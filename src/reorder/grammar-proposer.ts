import { mapped } from '../arrays.js';
import { TartibError } from '../error.js';
import { isInsertion, type Grammar } from '../grammar/grammar.js';
import type { Analysis } from '../scheme/analysis.js';
import { analyser } from '../scheme/detect.js';
import type { Sentence, Tree, Word } from '../tree/sentence.js';
import type { Choices, Proposer, RuleMode } from './choice.js';
import { cluster, type Option, type Variant } from './cluster.js';
import { RuleChoices } from './rule-choices.js';
import { SiteFinder } from './site-finder.js';
import { endOf, startOf } from './site.js';
import { weighingFor, type ScoredSite, type Weighing } from '../weigh/weighing.js';
import { Boundaries } from './boundaries.js';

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
    return new RuleChoices(clusters, mode, sentence.words.length, inserted);
  }

  /** The sentence's options, grouped into choices. Words that they insert are added to `inserted`. */
  clusters(analysis: Analysis, mode: RuleMode, inserted: Word[]): Option[][] {
    const { finder, weighing } = this.#toolsFor(mode);
    const boundaries = new Boundaries(analysis, this.grammar);
    const sites = finder.find(boundaries);
    if (sites.length === 0) return [];
    const weigh = weighing(boundaries);
    const options = mapped(sites, (site): Option => {
      const firstInserted = analysis.words.length + inserted.length;
      for (const form of site.action.order) {
        if (typeof form === 'string') inserted.push({ form, lemma: form, pos: '', xpos: '', feats: '' });
      }
      const ways = weigh(site);
      let odds = 1;
      for (const { score, lift = 0 } of ways) odds += Math.exp(score - lift);
      const variants: Variant[] = [];
      const spares: Variant[] = [];
      for (const way of ways) {
        const probability = mode === 'fuzzy' ? Math.exp(way.score - (way.lift ?? 0)) / odds : site.rule.probability;
        (way.spare ? spares : variants).push(toVariant(way, probability, firstInserted, analysis));
      }
      const end = variants.reduce((furthest, variant) => Math.max(furthest, variant.end), 0);
      return { start: startOf(site), end, site, variants, spares };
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
  { site, score, lift = 0 }: ScoredSite,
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
    lift,
    match,
    firstInserted,
    matrix: matrix[node],
  };
}
