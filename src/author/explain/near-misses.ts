import type { Grammar, PartPattern, PatternRule } from '../../grammar/grammar.js';
import { matchTest, onItsOwn } from '../../match/match-test.js';
import { Boundaries } from '../../match/boundaries.js';
import { MatchFinder } from '../../match/finder.js';
import { SequenceMatcher } from '../../match/sequence-matcher.js';
import type { Analysis } from '../../scheme/analysis.js';
import type { Span } from '../../tree/sentence.js';
import { faultsOf, totalWeight, WRONG_PHRASE, type Fault } from './faults.js';
import { quote } from './show.js';

/** A place where a rule does not match, and what stands in the way. */
interface NearMiss {
  readonly node: number;
  readonly faults: readonly Fault[];
}

/** The parts found so far. The span is the last one's. */
interface Attempt extends Span {
  readonly word: number;
  readonly name: string;
  /** The head word of each part so far. */
  readonly words: readonly number[];
  readonly faults: readonly Fault[];
  /** Whether these count depends on what `with` adds, which only the matcher knows. */
  readonly gaps: readonly Fault[];
}

const START: Attempt = { word: -1, name: '', words: [], start: 0, end: 0, faults: [], gaps: [] };

const under = (place: string, faults: readonly Fault[]): Fault[] =>
  faults.map(({ text, weight }) => ({ text: `${place} > ${text}`, weight }));

const lightest = <T extends { readonly faults: readonly Fault[] }>(all: readonly T[]): T =>
  all.reduce((best, other) => (totalWeight(other.faults) < totalWeight(best.faults) ? other : best));

/** Every node but those in `matched`, the nearest to a match first. */
export function nearMisses(
  rule: PatternRule,
  grammar: Grammar,
  analysis: Analysis,
  matched: ReadonlySet<number>,
): NearMiss[] {
  const fitting = new Set(
    new MatchFinder({ ...grammar, rules: [rule] }, true)
      .find(new Boundaries(analysis, { ...grammar, keepWhole: [], walls: [] }))
      .map(({ node }) => node),
  );
  const isOverWords = rule.over === 'words';
  return [...analysis.words.keys()]
    .filter((node) => !matched.has(node) && (isOverWords || analysis.dependents[node].length > 0))
    .map((node) => {
      if (fitting.has(node)) return { node, faults: [{ text: setAside(rule), weight: 0 }] };
      return { node, faults: (isOverWords ? faultsOfRun : faultsAtNode)(rule, grammar, analysis, node) };
    })
    .sort((a, b) => totalWeight(a.faults) - totalWeight(b.faults));
}

function setAside({ over }: PatternRule): string {
  const other = over === 'words' ? 'a rule on the tree already moves these parts, or ' : '';
  return `the conditions hold, but ${other}the parts would cut a name, a quotation or brackets (keepWhole), or cross a punctuation mark (walls)`;
}

/** Gives the parts to the node's head and dependents in the way that breaks the least. */
function faultsAtNode(rule: PatternRule, grammar: Grammar, analysis: Analysis, node: number): Fault[] {
  let attempts = [START];
  for (const [name, pattern] of Object.entries(rule.parts)) {
    const before = attempts;
    attempts = (pattern.head ? [node] : analysis.dependents[node]).map((word) => {
      const span = pattern.head ? { start: node, end: node + 1 } : analysis.phrase(word);
      const own = faultsOf(onItsOwn(pattern), analysis, word, grammar);
      if (!pattern.head && span.start < node && node < span.end) {
        own.push({
          text: `the phrase of ${quote(analysis, word)} lies on both sides of its head`,
          weight: 1,
        });
      }
      const part = { ...span, word, name, words: [word], faults: own, gaps: [] };
      return lightest(before.map((attempt) => follow(attempt, part, pattern, analysis)));
    });
  }
  const { faults, gaps, words } = lightest(attempts);
  const all = [...under('node', faultsOf(rule.node ?? {}, analysis, node, grammar)), ...faults];
  if (all.length > 0) return all;
  const together = faultsTogether(rule, grammar, analysis, node, words);
  if (together.length > 0) return together;
  return gaps.length > 0
    ? [...gaps]
    : [{ text: 'the words that one part takes "with" it include another part', weight: 1 }];
}

/** What fails only when all the parts are known: agreement between them, or an exception that a backer follows. */
function faultsTogether(
  rule: PatternRule,
  grammar: Grammar,
  analysis: Analysis,
  node: number,
  words: readonly number[],
): Fault[] {
  const names = Object.keys(rule.parts);
  const lexicon = { ...grammar, wordOfPart: (name: string) => words[names.indexOf(name)] };
  const faults = names.flatMap((name, index) =>
    under(name, faultsOf(rule.parts[name], analysis, words[index], lexicon)),
  );
  const holds =
    matchTest(rule, grammar)?.(
      analysis,
      node,
      words.map((word) => ({ word })),
    ) ?? true;
  if (faults.length > 0 || holds) return faults;
  return [{ text: 'it follows the rule that it backs, whose new conditions do not hold here', weight: 1 }];
}

function follow(before: Attempt, part: Attempt, { adjacent }: PartPattern, analysis: Analysis): Attempt {
  const it = quote(analysis, part.word);
  const own = [...part.faults];
  if (part.word === before.word) {
    own.push({ text: `${it} is already the part "${before.name}"`, weight: WRONG_PHRASE });
  } else if (part.start < before.end) {
    own.push({
      text: `${it} must come after the part "${before.name}", as parts are in source order`,
      weight: 2,
    });
  }
  const gap = { text: `adjacent: ${it} does not start where the part "${before.name}" ends`, weight: 1 };
  return {
    ...part,
    words: [...before.words, part.word],
    faults: [...before.faults, ...under(part.name, own)],
    gaps: [...before.gaps, ...under(part.name, adjacent && part.start > before.end ? [gap] : [])],
  };
}

/** For a rule over words: the first part that fails. The earlier that is, the farther off the match. */
function faultsOfRun(rule: PatternRule, grammar: Grammar, analysis: Analysis, first: number): Fault[] {
  const patterns = Object.entries(rule.parts).map(([name, part]): [string, PartPattern] => [
    name,
    { ...onItsOwn(part), with: part.with, until: part.until, fuzzy: part.fuzzy },
  ]);
  const words: number[] = [];
  let word = first;
  for (const [index, [name, pattern]] of patterns.entries()) {
    const parts = Object.fromEntries(patterns.slice(0, index + 1));
    const match = new SequenceMatcher({ ...rule, parts, order: [name], provisos: [] }, grammar).at(
      analysis,
      first,
    );
    if (match) {
      words.push(word);
      word = match.parts[index].end;
      continue;
    }
    const ended = [{ text: 'the sentence ends before this part', weight: WRONG_PHRASE }];
    const faults = word < analysis.words.length ? faultsOf(pattern, analysis, word, grammar) : ended;
    if (faults.length === 0) faults.push({ text: 'the word is not the first of its entry', weight: 1 });
    const unreached = (patterns.length - index - 1) * WRONG_PHRASE;
    return under(name, faults).map(({ text, weight }) => ({ text, weight: weight + unreached }));
  }
  return faultsTogether(rule, grammar, analysis, first, words);
}
