// Everything here is supported for good, and pinned by test/package/public-api.test.ts.

export { TartibError, type Origin, type WarningHandler } from './common/error.js';

export type { Alignment, Link } from './tree/alignment.js';
export type {
  Annotation,
  ConstituencyTree,
  Constituent,
  DependencyTree,
  DependencyWord,
  EmptyNode,
  FlatSentence,
  MultiwordToken,
  Sentence,
  Span,
  Tree,
  Word,
} from './tree/sentence.js';

export { parseAlignments } from './read/alignments.js';
export type { ReadOptions } from './read/options.js';
export { parsePlf, type WordLattice } from './read/plf.js';
export { parseSentences } from './read/sentences.js';

export { extendGrammar, type Extension } from './grammar/extend.js';
export type {
  Amendment,
  Example,
  FunctionRule,
  Grammar,
  PartPattern,
  PatternRule,
  Phrase,
  Rule,
} from './grammar/grammar.js';
export { parseGrammar, type GrammarSource } from './grammar/parse.js';
export { shippedGrammar } from './grammar/shipped.js';
export type { Condition } from './scheme/condition.js';
export type { Role, Tag } from './scheme/vocabulary.js';

export type { Match, NamedSpan } from './match/match.js';
export type { Mode } from './match/mode.js';
export type { Reordering } from './reorder/reordering.js';
export { Reorderer, type ReordererOptions } from './reorder/reorderer.js';
export { diffOrders, type Change, type DiffOptions } from './author/diff/diff.js';
export { createFinder, type Finder, type FindOptions, type FoundPhrase } from './author/find/find.js';
export { explain, type ExplainOptions, type Explanation } from './author/explain/explain.js';

export { toGraph, type LatticeGraph } from './lattice/graph.js';
export type { Edge, Lattice, Path } from './lattice/lattice.js';

export { createWriter, type Factor, type Format, type Writer, type WriterOptions } from './write/writer.js';
export { joinClitics } from './moses/join.js';
export { restoreAlignment } from './moses/restore.js';

export { evaluate, type EvaluateOptions, type Evaluation } from './evaluate/evaluate.js';

export type { Weights } from './grammar/weights.js';
export { learnDistortion } from './learn/distortion/learn.js';
export type { DistortionOptions, PosOptions, RipperOptions } from './learn/options.js';
export type { Model } from './models/model.js';
export { parseModel, serializeModel } from './models/file.js';
export { learnPos } from './learn/pos/learn.js';
export { learnRipper } from './learn/ripper/learn.js';
export { learnWeights, type WeightsOptions } from './learn/weights/learn.js';
export type { AlignedCorpus } from './learn/weights/observe.js';
