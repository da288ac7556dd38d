import { checkOptions, checkSentence, checkString } from '../../common/arguments.js';
import { TartibError } from '../../common/error.js';
import type { Grammar, Rule } from '../../grammar/grammar.js';
import { grammarArgument } from '../../grammar/shipped.js';
import { rulesCalled } from '../../grammar/suggest.js';
import type { Mode } from '../../match/mode.js';
import { Reorderer } from '../../reorder/reorderer.js';
import type { Sentence, Word } from '../../tree/sentence.js';
import { reasoningOf } from '../../weigh/reasons.js';
import type { MatchEnds } from '../../weigh/scored-match.js';
import { showMatch } from './matches.js';
import { indent, showTree } from './show.js';
import { whyNot } from './why-not.js';

export interface ExplainOptions {
  /** A grammar, or the name of a shipped one. Default: `ar-en`. */
  readonly grammar?: Grammar | string;
  readonly scheme?: string;
  /** Default: `fuzzy`. */
  readonly mode?: Exclude<Mode, 'base'>;
  /** Shows this rule or group alone, with the conditions that fail where it comes nearest to a match. */
  readonly rule?: string;
}

export interface Explanation {
  /** The names of the rules that match, of those asked for. */
  readonly matched: readonly string[];
  /** For people to read. Its layout may change. */
  readonly text: string;
}

/** A sentence's tree as rules see it, each match with what it moves, and the order that results. */
export const explain = (sentence: Sentence, options: ExplainOptions = {}): Explanation =>
  explainer(options)(sentence);

export function explainer(options: ExplainOptions): (sentence: Sentence) => Explanation {
  checkOptions(options, 'explain', ['grammar', 'scheme', 'mode', 'rule']);
  const { grammar: chosen = 'ar-en', scheme, mode = 'fuzzy', rule: asked } = options;
  const grammar = grammarArgument(chosen, 'explain: grammar');
  if (asked !== undefined) checkString(asked, 'explain: rule');
  const reorderer = new Reorderer({ grammar, scheme, mode });
  const proposer = reorderer.grammarProposer!;
  const rules = asked === undefined ? grammar.rules : rulesCalled(asked, grammar.rules);
  const reasoning = mode === 'fuzzy' ? reasoningOf(grammar) : undefined;

  return (sentence) => {
    checkSentence(sentence, 'explain: sentence');
    if (sentence.kind === 'flat')
      throw new TartibError('this sentence has no tree to explain', sentence.origin);
    if (sentence.words.length === 0) return { matched: [], text: 'no words\n' };
    const source = `source: ${spell(sentence.words)}`;
    if (sentence.kind === 'dependency' && sentence.broken) {
      return { matched: [], text: `${source}\nits heads form no tree, so it keeps its order\n` };
    }
    const analysis = proposer.analyse(sentence);
    const found = proposer
      .clusters(analysis, mode)
      .flat()
      .filter(({ parsed }) => rules.includes(parsed.rule));
    const show = (match: MatchEnds): string[] => showMatch(match, analysis, reasoning);
    const aboutRule = (rule: Rule): string[] => {
      const own = found.filter(({ parsed }) => parsed.rule === rule);
      const reasons = whyNot(rule, grammar, analysis, mode, new Set(own.map(({ parsed }) => parsed.node)));
      const title = `${rule.name} matches ${own.length > 0 ? 'nowhere else' : 'nowhere'}`;
      const misses = reasons.length > 0 ? [title, ...indent(reasons)] : [];
      return [...own.flatMap(show), ...misses];
    };
    const matches = asked === undefined ? found.flatMap(show) : rules.flatMap(aboutRule);

    const reordering = reorderer.reorder(sentence);
    const applied = new Set(reordering.matchesBehind(reordering.order).map(({ rule }) => rule));
    const sections = [
      [`${source}\nscheme: ${analysis.scheme.name}`],
      showTree(analysis),
      matches.length > 0 ? matches : ['no rule matches'],
      [
        `best:   ${spell(reordering.order.map((word) => reordering.words[word]))}`,
        `by:     ${[...applied].join(', ') || 'no rule'}`,
      ],
    ];
    return {
      matched: [...new Set(found.map(({ parsed }) => parsed.rule.name))],
      text: sections.map((lines) => `${lines.join('\n')}\n`).join('\n'),
    };
  };
}

const spell = (words: readonly Word[]): string => words.map(({ form }) => form).join(' ');
