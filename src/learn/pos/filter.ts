import { applyInTurn, contextSize, orderOfApplication, RuleIndex } from '../../models/pos/match.js';
import type { PosPattern, PosRule } from '../../models/pos/model.js';
import { nameOf } from '../../models/pos/propose.js';
import type { Span } from '../../tree/sentence.js';
import type { TrainingOptions } from '../training.js';
import type { LinkedSentence } from '../unlinked.js';
import { inEachContext } from './extract.js';

interface Tally extends PosPattern {
  usage: number;
  positive: number;
  negative: number;
  /** Crossings removed, less those added. */
  removed: number;
}

interface Standards extends TrainingOptions {
  readonly threshold: number;
  readonly minCount: number;
}

/** Dropping a rule hands its sentences to others, so usefulness is measured again until none is dropped. */
export function filterUntilStable(
  candidates: readonly PosPattern[],
  corpus: readonly LinkedSentence[],
  standards: Standards,
): PosRule[] {
  for (let epoch = 1, patterns = candidates; ; epoch++) {
    const status = `epoch ${epoch}: measuring ${patterns.length} rules`;
    const tallies = measure(patterns, corpus, () => standards.onProgress?.(status));
    const dropped = new Set(toDrop(tallies, standards));
    if (dropped.size === 0) return tallies.sort(orderOfApplication).map(toRule);
    patterns = tallies.filter((tally) => !dropped.has(tally));
  }
}

/** One kind of rule goes at a time, since a rule that is seldom used may only be hidden by another. */
function toDrop(tallies: readonly Tally[], { threshold, minCount }: Standards): Tally[] {
  const useless = tallies.filter(
    ({ usage, positive, removed }) => usage > 0 && (positive / usage <= threshold || removed <= 0),
  );
  if (useless.length > 0) return useless;

  // A rule that has not failed where it was tried can take over from those that only add context to it.
  const names = new Set(tallies.map(nameOf));
  const redundant = tallies.filter((tally) =>
    inEachContext(tally).some((wider) => contextSize(wider) < contextSize(tally) && names.has(nameOf(wider))),
  );
  if (redundant.length > 0) return redundant;

  return tallies.filter(({ positive }) => positive < minCount);
}

/** The paper's Algorithm 2, over the whole corpus. */
function measure(
  patterns: readonly PosPattern[],
  corpus: readonly LinkedSentence[],
  tick: () => void,
): Tally[] {
  const tallies = patterns.map(({ tags, order, left, right }): Tally => ({
    tags,
    order,
    left,
    right,
    usage: 0,
    positive: 0,
    negative: 0,
    removed: 0,
  }));
  const index = new RuleIndex(tallies);
  for (const sentence of corpus) {
    tick();
    for (const { rule, pieces } of applyInTurn(index.findAll(sentence.tags))) {
      if (pieces.some((piece) => lacksLinks(piece, sentence))) continue;
      const removed = crossingsRemoved(pieces, sentence.positions);
      rule.usage++;
      rule.removed += removed;
      if (removed > 0) rule.positive++;
      if (removed < 0) rule.negative++;
    }
  }
  return tallies;
}

/** Whether the span has no link although it should, so that nothing shows where it belongs. */
function lacksLinks({ start, end }: Span, { positions, missing }: LinkedSentence): boolean {
  return missing.slice(start, end).includes(true) && positions.slice(start, end).every(Number.isNaN);
}

/** A swap turns round only the pairs with a word in each piece, whatever other rules have done. */
function crossingsRemoved([right, left]: readonly Span[], positions: readonly number[]): number {
  let removed = 0;
  for (let first = left.start; first < left.end; first++) {
    for (let second = right.start; second < right.end; second++) {
      removed += Math.sign(positions[first] - positions[second]) || 0;
    }
  }
  return removed;
}

function toRule({ tags, order, left, right, usage, positive, negative }: Tally): PosRule {
  return { tags, order, ...(left && { left }), ...(right && { right }), usage, positive, negative };
}
