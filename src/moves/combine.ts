import { mapped } from '../common/arrays.js';
import type { RuleMode } from '../match/mode.js';
import { fuzzyPart } from '../match/rule-match.js';
import type { Span } from '../tree/sentence.js';
import type { MatchEnds, ScoredMatch } from '../weigh/scored-match.js';
import { clash, hasRivals } from './clash.js';
import type { Move } from './move.js';
import { rearrange, trim } from './rearrange.js';

/** A move in the making: some of a cluster's matches, applied in turn. */
interface DraftMove extends Span {
  readonly matches: readonly ScoredMatch[];
  readonly pieces: readonly Span[];
  readonly score: number;
}

/** One more match for a draft. */
interface Extension {
  readonly before: DraftMove | undefined;
  readonly match: ScoredMatch;
  readonly score: number;
}

interface Beam {
  /** How many drafts to keep, besides the empty one. */
  readonly size: number;
  /** How far below the best one's score they may fall. */
  readonly width: number;
}

/** Orders that the lattice would not have room for are not worth composing. */
const FUZZY_BEAM: Beam = { size: 24, width: 7 };

function beamFor(mode: RuleMode, matches: readonly MatchEnds[]): Beam {
  if (mode === 'fuzzy') return FUZZY_BEAM;
  if (mode === 'force' && !hasRivals(matches)) return { size: 1, width: Infinity };
  // Every combination is offered, as long as composing them all stays quick.
  return { size: Math.max(16, Math.min(4096, Math.floor(2 ** 16 / matches.length ** 2))), width: Infinity };
}

/** Turns clusters into moves, by applying or skipping each of their matches. */
export class Combiner {
  readonly moves: Move[] = [];
  /** Set when a mode that promises every combination had to leave some out. */
  truncated = false;
  #choices = 0;

  constructor(
    private readonly mode: RuleMode,
    private readonly wordCount: number,
  ) {}

  /** Uses only the `wanted` matches of the cluster. */
  add(cluster: readonly MatchEnds[], wanted = cluster): void {
    const { mode } = this;
    const choice = this.#choices++;
    const { drafts, full } = this.#combine(wanted);
    this.truncated ||= full && (mode === 'opt' || mode === 'span');
    for (const draft of drafts) {
      if ((!full || mode === 'fuzzy') && isDisconnected(draft)) continue;
      // Trimmed, two moves that share a match could end up side by side on one path.
      const order = cluster.length > 1 ? draft : trim(draft, draft.pieces);
      if (!order) continue;
      const required = isRequired(draft) && wanted.find(({ ends }) => ends.includes(draft.matches[0]))!;
      const spares = required && mapped(required.spares, (spare) => this.#toMove(this.#alone(spare), choice));
      this.moves.push(this.#toMove(draft, choice, order, spares || undefined));
    }
  }

  /** Best first, if the beam had to choose. */
  #combine(cluster: readonly MatchEnds[]): { drafts: DraftMove[]; full: boolean } {
    if (cluster.length === 1)
      return { drafts: mapped(cluster[0].ends, (end) => this.#alone(end)), full: false };
    const beam = beamFor(this.mode, cluster);
    let drafts: DraftMove[] = [];
    let full = false;
    for (const { ends } of cluster) {
      // Only what survives the beam is worth rearranging.
      let candidates: (DraftMove | Extension)[] = drafts.slice();
      for (const match of ends) {
        candidates.push({ match, before: undefined, score: match.score });
        for (const before of drafts) {
          if (before.matches.some((other) => clash(match, other))) continue;
          candidates.push({ match, before, score: match.score + before.score });
        }
      }
      const best = candidates.reduce((most, { score }) => Math.max(most, score), 0);
      candidates = candidates.filter(({ score }) => score >= best - beam.width);
      if (candidates.length > beam.size) {
        candidates.sort((a, b) => b.score - a.score).length = beam.size;
        full = true;
      }
      drafts = mapped(candidates, (one) => ('match' in one ? this.#extend(one) : one));
    }
    if (this.mode !== 'fuzzy') return { drafts, full };
    for (const { ends } of cluster) {
      const parsed = ends.find(isParsersOwn);
      if (parsed && !drafts.some(({ matches }) => matches.length === 1 && matches[0] === parsed))
        drafts.push(this.#alone(parsed));
    }
    return { drafts, full };
  }

  #alone(match: ScoredMatch): DraftMove {
    return this.#extend({ match, before: undefined, score: match.score });
  }

  #extend({ before, match, score }: Extension): DraftMove {
    const start = Math.min(match.start, before?.start ?? Infinity);
    const end = Math.max(match.end, before?.end ?? 0);
    const pieces = before
      ? [{ start, end: before.start }, ...before.pieces, { start: before.end, end }]
      : [{ start, end }];
    return {
      start,
      end,
      matches: before ? [...before.matches, match] : [match],
      pieces: rearrange(pieces, match, this.wordCount),
      score,
    };
  }

  #toMove(
    draft: DraftMove,
    choice: number,
    { start, end, pieces }: Pick<Move, 'start' | 'end' | 'pieces'> = draft,
    spares?: Move[],
  ): Move {
    const { matches, score } = draft;
    return {
      start,
      end,
      pieces,
      score,
      matches: mapped(matches, ({ shown }) => shown),
      choice,
      sealed: this.mode === 'fuzzy' ? anchorsOfFuzzyParts(matches) : matrixSubjects(matches),
      seams: this.mode === 'fuzzy' && matches.length > 1 ? seamsOf(matches, pieces) : undefined,
      fuzzy: matches.some(isSureOfFuzzyPart),
      required: spares !== undefined,
      spares,
    };
  }
}

const isSureOfFuzzyPart = (match: ScoredMatch): boolean =>
  !match.rule.speculative && fuzzyPart(match) !== undefined;
const isParsersOwn = (match: ScoredMatch): boolean => !match.shifted && isSureOfFuzzyPart(match);

/** A fuzzy part as the parser has it is always offered, unless its rule is only a guess. */
const isRequired = ({ matches }: DraftMove): boolean => matches.length === 1 && isParsersOwn(matches[0]);

/** Whether a draft falls into independent moves side by side, which the lattice combines by itself. */
function isDisconnected({ matches }: DraftMove): boolean {
  return (
    matches.length > 1 &&
    matches.some(
      ({ start }) =>
        matches.some((other) => other.start < start) &&
        !matches.some((other) => other.start < start && start < other.end),
    )
  );
}

/** A verb has one subject, so a guess at another may not nest in the move of the first. */
function anchorsOfFuzzyParts(matches: readonly ScoredMatch[]): Span[] | undefined {
  let anchors: Span[] | undefined;
  for (const match of matches) {
    const other = fuzzyPart(match) && match.parts.find(({ fuzzy }) => !fuzzy);
    if (other) (anchors ??= []).push(other);
  }
  return anchors;
}

function seamsOf(matches: readonly ScoredMatch[], pieces: readonly Span[]): number[] | undefined {
  let seams: number[] | undefined;
  for (const { parts } of matches) {
    for (const part of parts) {
      for (const { start, end } of pieces) {
        if (start < part.start && part.start < end) (seams ??= []).push(part.start);
        if (start < part.end && part.end < end) (seams ??= []).push(part.end);
      }
    }
  }
  return seams;
}

function matrixSubjects(matches: readonly ScoredMatch[]): Span[] {
  const subjects: Span[] = [];
  for (const { matrix, parts } of matches) {
    for (const part of parts) if (matrix && part.fuzzy) subjects.push(part);
  }
  return subjects;
}
