export { checkGrammar } from './grammar-checks.js';
export { grammars, type GrammarOptions } from './grammars.js';
export { checkLattice, listPaths, type LatticeExpectations } from './lattice-checks.js';
export { constituencyTrees, dependencyTrees, type DependencyTreeOptions, type TreeOptions } from './trees.js';
export { unfiredRules } from './unfired.js';
