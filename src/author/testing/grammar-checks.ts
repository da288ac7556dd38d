import { checkSentence } from '../../common/arguments.js';
import type { Grammar } from '../../grammar/grammar.js';
import { grammarArgument } from '../../grammar/shipped.js';
import { chain, type Lattice } from '../../lattice/lattice.js';
import { sourceOrder } from '../../common/arrays.js';
import { MODES, type Mode } from '../../match/mode.js';
import { DEFAULT_MAX_JUMP } from '../../reorder/options.js';
import type { Reordering } from '../../reorder/reordering.js';
import { Reorderer } from '../../reorder/reorderer.js';
import type { Tree } from '../../tree/sentence.js';
import { checkLattice, checkSharing, ensure, pathNotIn } from './lattice-checks.js';

/**
 * Throws unless a grammar, or the shipped one of that name, keeps every mode's promises on a tree. Each
 * lattice is sound, fit for Moses and as small as it can be; its paths are permutations unless a rule inserts or
 * deletes words; the source order is there in every mode but `force`; and `force` ⊆ `opt` ⊆ `span`.
 */
export function checkGrammar(grammar: Grammar | string, tree: Tree): void {
  const loaded = grammarArgument(grammar, 'checkGrammar: grammar');
  checkSentence(tree, 'checkGrammar: tree');
  const results = MODES.map((mode) => inMode(mode, () => checkMode(loaded, tree, mode)));
  const [, force, opt, span] = results;
  inMode('opt', () => checkHolds(opt, force.lattice, 'the order of force mode'));
  inMode('span', () => checkHolds(span, force.lattice, 'the order of force mode'));
  // What a limit dropped from the larger lattice may still be in the smaller one.
  if (!span.limitedBy) inMode('span', () => checkHolds(span, opt.lattice, 'an order of opt mode'));
}

function checkMode(grammar: Grammar, tree: Tree, mode: Mode): Reordering {
  const reorderer = new Reorderer({ grammar, mode });
  const result = reorderer.reorder(tree);
  const { lattice } = result;
  const wordCount = tree.words.length;
  checkLattice(lattice, { wordCount: reorderer.edits ? undefined : wordCount, maxJump: DEFAULT_MAX_JUMP });
  checkSharing(lattice);
  checkHolds(result, chain(result.order), 'its own best order');
  if (mode !== 'force') checkHolds(result, chain(sourceOrder(wordCount)), 'the source order');
  if (mode === 'base' || mode === 'force') {
    ensure(lattice.edges.length === lattice.goal, () => 'the lattice has more than one path');
  }
  return result;
}

function checkHolds({ lattice, words }: Reordering, paths: Lattice, what: string): void {
  const missing = pathNotIn(paths, lattice);
  const spell = (word: number): string => words[word].form;
  ensure(
    !missing,
    () => `the lattice lacks ${what}: ${missing?.join(' ')} (${missing?.map(spell).join(' ')})`,
  );
}

function inMode<T>(mode: Mode, check: () => T): T {
  try {
    return check();
  } catch (cause) {
    throw new Error(`in ${mode} mode, ${(cause as Error).message}`, { cause });
  }
}
