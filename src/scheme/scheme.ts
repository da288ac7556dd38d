import { memoize } from '../common/memoize.js';
import type { ConstituencyTree, DependencyTree, Tree } from '../tree/sentence.js';
import { compileCondition, type Lexicon, type Test } from './condition.js';
import type { Case, SchemeDefinition } from './definition.js';
import { Dialects } from './dialect.js';
import { featureInferrer, featureReader } from './features.js';
import { Analysis, type SchemeFacts, type Skeleton, type Features } from './analysis.js';
import { headFinder } from './heads.js';
import { labelTest } from './pattern.js';
import { ROLE, TAG, type Language } from './vocabulary.js';

type Classifier = (analysis: Analysis, word: number, key: string) => number;

/** Reads the trees of one annotation scheme, in one language, into the view that rules have. */
export class Scheme implements SchemeFacts {
  readonly name: string;
  readonly trees: Tree['kind'];
  readonly knowsLabel: (label: string) => boolean;
  readonly knowsTag: (tag: string) => boolean;
  readonly featuresOf: (tag: string) => (feats: string) => Features;
  readonly #language: Language;
  readonly #dialects: Dialects;
  readonly #findHeads: (tree: ConstituencyTree) => Skeleton;
  readonly #tagOf: Classifier;
  readonly #roleOf: Classifier;
  readonly #demotions: readonly { head: Test; complement: Test; label: string }[];
  readonly #continuesMatrix: Test;
  readonly #inferFeatures?: ReturnType<typeof featureInferrer>;

  constructor(definition: SchemeDefinition, language: Language) {
    const lexicon = { language, lists: definition.lists ?? {} };
    this.name = definition.name;
    this.trees = definition.trees;
    this.knowsLabel = labelTest(definition.labels);
    this.#dialects = new Dialects(definition, language);
    this.knowsTag = this.#dialects.knowsTag;
    this.featuresOf = featureReader(definition.features);
    this.#language = language;
    this.#findHeads = headFinder(definition.heads ?? []);
    this.#tagOf = classifier(definition.tags, 'pos', TAG, lexicon);
    this.#roleOf = classifier(definition.roles, 'label', ROLE, lexicon);
    this.#demotions = (definition.demote ?? []).map(({ head, complement, label }) => ({
      head: compileCondition(head, lexicon),
      complement: compileCondition(complement, lexicon),
      label,
    }));
    this.#continuesMatrix = compileCondition(definition.matrix, lexicon);
    this.#inferFeatures = definition.infer && featureInferrer(definition.infer, lexicon);
  }

  analyse(tree: Tree): Analysis {
    const own = this.#dialects.translate(tree);
    const skeleton = own.kind === 'dependency' ? skeletonOf(own) : this.#findHeads(own);
    const analysis = new Analysis(tree, skeleton, this, this.#language, own.words);
    const { words, head, label, tag, role, dependentRoles, matrix } = analysis;
    for (let word = 0; word < words.length; word++) {
      const { pos, xpos } = words[word];
      tag[word] = this.#tagOf(analysis, word, own.kind === 'dependency' ? pos || xpos : xpos || pos);
    }
    if (this.#demotions.length > 0) this.#demoteFunctionWords(analysis);
    for (const word of analysis.topDown) {
      const above = head[word];
      role[word] = above < 0 ? ROLE.root : this.#roleOf(analysis, word, label[word]);
      if (above >= 0) dependentRoles[above] |= 1 << role[word];
      matrix[word] = above < 0 || (matrix[above] && this.#continuesMatrix(analysis, word));
    }
    analysis.inferredFeatures = this.#inferFeatures?.(analysis);
    return analysis;
  }

  #demoteFunctionWords(analysis: Analysis): void {
    const { head, label, inside, dependents } = analysis;
    if (!head.some((_, word) => this.#demotions.some((demotion) => demotion.head(analysis, word)))) return;
    // From the bottom up, a complement that has taken one function word's place can take the next one's.
    for (const word of analysis.topDown.toReversed()) {
      for (const demotion of this.#demotions) {
        if (!demotion.head(analysis, word)) continue;
        const complement = dependents[word].find((dependent) => demotion.complement(analysis, dependent));
        if (complement === undefined) continue;
        const others = dependents[word].filter((dependent) => dependent !== complement);
        const above = head[word];
        if (above >= 0) dependents[above] = dependents[above].map((one) => (one === word ? complement : one));
        dependents[complement] = [...dependents[complement], ...others, word];
        dependents[word] = [];
        for (const dependent of dependents[complement]) head[dependent] = complement;
        head[complement] = above;
        label[complement] = label[word];
        label[word] = demotion.label;
        if (inside) inside[complement] = inside[word];
        break;
      }
    }
    analysis.measure();
  }
}

function skeletonOf({ words }: DependencyTree): Skeleton {
  const head = new Array<number>(words.length);
  const label = new Array<string>(words.length);
  for (let word = 0; word < words.length; word++) {
    head[word] = words[word].head;
    label[word] = words[word].label;
  }
  return { head, label };
}

/** Finds the first case that fits. The cases for each value of `key` are sorted out once. */
function classifier<T extends string>(
  cases: readonly Case<T>[],
  key: 'pos' | 'label',
  numbers: Record<T, number>,
  lexicon: Lexicon,
): Classifier {
  const compiled = cases.map(({ is, [key]: patterns, ...rest }) => ({
    fitsKey: patterns === undefined ? undefined : labelTest(patterns),
    test: Object.keys(rest).length > 0 ? compileCondition(rest, lexicon) : undefined,
    result: numbers[is],
  }));
  const casesFor = memoize((value) => compiled.filter(({ fitsKey }) => fitsKey?.(value) ?? true));
  return (analysis, word, value) => {
    for (const { test, result } of casesFor(value)) if (!test || test(analysis, word)) return result;
    return 0;
  };
}
