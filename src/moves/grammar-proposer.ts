import { mapped } from '../common/arrays.js';
import { TartibError } from '../common/error.js';
import { isInsertion, type Grammar } from '../grammar/grammar.js';
import { Boundaries } from '../match/boundaries.js';
import { MatchFinder } from '../match/finder.js';
import type { RuleMode } from '../match/mode.js';
import type { Analysis } from '../scheme/analysis.js';
import { analyser } from '../scheme/detect.js';
import type { Sentence, Tree, Word } from '../tree/sentence.js';
import type { MatchEnds } from '../weigh/scored-match.js';
import { weighingFor, type Weighing } from '../weigh/weighing.js';
import { cluster } from './cluster.js';
import type { Moves, Proposer } from './proposer.js';
import { RuleMoves } from './rule-moves.js';

/** Finds a grammar's matches on a tree, weighs them, and turns them into moves. */
export class GrammarProposer implements Proposer {
  readonly needs = 'tree';
  readonly edits: boolean;
  readonly analyse: (tree: Tree) => Analysis;
  readonly #byMode = new Map<RuleMode, { finder: MatchFinder; weighing: Weighing }>();

  constructor(
    readonly grammar: Grammar,
    scheme?: string,
  ) {
    this.analyse = analyser(grammar.language, scheme);
    this.edits = grammar.rules.some(
      (rule) => 'order' in rule && (rule.delete || rule.order.some(isInsertion)),
    );
  }

  propose(sentence: Sentence, mode: RuleMode): Moves {
    if (sentence.kind === 'flat')
      throw new TartibError('a grammar needs a parse, and this sentence has no tree', sentence.origin);
    const inserted: Word[] = [];
    const clusters = this.clusters(this.analyse(sentence), mode, inserted);
    return new RuleMoves(clusters, mode, sentence.words.length, inserted);
  }

  /** The sentence's matches, weighed and clustered. Words that they insert are added to `inserted`. */
  clusters(analysis: Analysis, mode: RuleMode, inserted: Word[] = []): MatchEnds[][] {
    const { finder, weighing } = this.#toolsFor(mode);
    const boundaries = new Boundaries(analysis, this.grammar);
    const matches = finder.find(boundaries, inserted);
    if (matches.length === 0) return [];
    return cluster(mapped(matches, weighing(boundaries)), mode !== 'fuzzy' && matches.length > 1);
  }

  #toolsFor(mode: RuleMode): { finder: MatchFinder; weighing: Weighing } {
    let tools = this.#byMode.get(mode);
    if (!tools) {
      tools = {
        finder: new MatchFinder(this.grammar, mode === 'fuzzy'),
        weighing: weighingFor(mode, this.grammar),
      };
      this.#byMode.set(mode, tools);
    }
    return tools;
  }
}
