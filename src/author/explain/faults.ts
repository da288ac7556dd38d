import { agree, agreementOf, valueIn, type Agreement } from '../../scheme/agreement.js';
import type { Analysis } from '../../scheme/analysis.js';
import {
  compileCondition,
  CONDITION_KEYS,
  NEIGHBOURS,
  type Neighbour,
  type Condition,
  type Lexicon,
} from '../../scheme/condition.js';
import { listOf, ROLES, TAGS } from '../../scheme/vocabulary.js';
import { quote, showValue } from './show.js';

/** Something that keeps a rule from matching. The weight says how far from a match it leaves the rule. */
export interface Fault {
  readonly text: string;
  readonly weight: number;
}

/** A wrong role or tag means that the rule is about some other phrase, where the rest are details. */
export const WRONG_PHRASE = 4;

export const totalWeight = (faults: readonly Fault[]): number =>
  faults.reduce((sum, { weight }) => sum + weight, 0);

/** Each key of a condition that fails on a word, with what the word has instead. */
export function faultsOf(condition: Condition, analysis: Analysis, word: number, lexicon: Lexicon): Fault[] {
  const holds = (inner: Condition): boolean => compileCondition(inner, lexicon)(analysis, word);
  const it = quote(analysis, word);
  const failing = CONDITION_KEYS.filter(
    (key) => condition[key] !== undefined && !holds({ [key]: condition[key] }),
  );

  return failing.flatMap((key): Fault[] => {
    if (key in NEIGHBOURS) {
      const other = NEIGHBOURS[key as Neighbour](analysis, word);
      if (analysis.words[other] === undefined) return [{ text: `${key}: ${it} has none`, weight: 1 }];
      const inner = faultsOf(condition[key as Neighbour]!, analysis, other, lexicon);
      return inner.map(({ text }) => ({ text: `${key} > ${text}`, weight: 1 }));
    }
    if (key === 'has') {
      const lacking = listOf(condition.has).filter((has) => !holds({ has }));
      return lacking.map((has) => ({ text: `has: no dependent of ${it} fits ${showValue(has)}`, weight: 1 }));
    }
    if (key === 'unless') {
      const exceptions = listOf(condition.unless).filter(holds);
      return exceptions.map((one) => ({
        text: `unless: ${it} is the exception ${showValue(one)}`,
        weight: 1,
      }));
    }
    if (key === 'all') return condition.all!.flatMap((inner) => faultsOf(inner, analysis, word, lexicon));
    if (key === 'agrees') return disagreements(condition.agrees!, analysis, word, lexicon);
    if (key === 'any') {
      const branches = condition.any!.map((branch) => faultsOf(branch, analysis, word, lexicon));
      const nearest = branches.reduce((best, other) =>
        totalWeight(other) < totalWeight(best) ? other : best,
      );
      return nearest.map(({ text, weight }) => ({ text: `any (the nearest case) > ${text}`, weight }));
    }
    const text = `${key}: wants ${showValue(condition[key])}, but ${it} has ${actual(key, condition, analysis, word)}`;
    return [{ text, weight: key === 'role' || key === 'tag' ? WRONG_PHRASE : 1 }];
  });
}

function disagreements(
  agreement: Agreement,
  analysis: Analysis,
  word: number,
  { wordOfPart }: Lexicon,
): Fault[] {
  const { part, categories } = agreementOf(agreement);
  const other = part === undefined ? analysis.head[word] : wordOfPart!(part);
  return categories
    .filter((category) => !agree(analysis, word, other, category))
    .map((category) => {
      const [one, two] = [word, other].map(
        (at) => `${quote(analysis, at)} is ${valueIn(category, analysis, at)}`,
      );
      return { text: `agrees: in ${category}, ${one} and ${two}`, weight: 1 };
    });
}

function actual(
  key: keyof Condition,
  { features = {} }: Condition,
  analysis: Analysis,
  word: number,
): string {
  const { pos, xpos } = analysis.words[word];
  const head = analysis.head[word];
  switch (key) {
    case 'role':
      return ROLES[analysis.role[word]];
    case 'tag':
      return TAGS[analysis.tag[word]];
    case 'side':
      return head < 0 ? 'no head' : word < head ? 'before' : 'after';
    case 'clause':
      return analysis.matrix[word] ? 'matrix' : 'embedded';
    case 'length':
      return String(analysis.end[word] - analysis.start[word]);
    case 'label':
      return analysis.label[word] || 'none';
    case 'inside':
      return analysis.inside?.[word] || 'none';
    case 'pos':
      return [...new Set([pos, xpos])].filter(Boolean).join(' and ') || 'none';
    case 'features':
      return showValue(
        Object.fromEntries(
          Object.keys(features).map((name) => [name, analysis.features(word).get(name) ?? 'none']),
        ),
      );
    default:
      return `the form ${analysis.form(word)} and the lemma ${analysis.lemma(word)}`;
  }
}
