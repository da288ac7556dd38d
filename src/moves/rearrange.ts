import type { RuleMatch } from '../match/rule-match.js';
import type { Span } from '../tree/sentence.js';

/**
 * Applies a match's action to an order that is given as pieces of the source. The parts are lifted out from
 * wherever earlier rules left them, and gathered at the anchor.
 */
export function rearrange(pieces: readonly Span[], { parts, action }: RuleMatch, wordCount: number): Span[] {
  const { order, deleted, anchor, firstInserted = wordCount } = action;
  const lifted = action.liftsAll
    ? parts
    : parts.filter((_, index) => order.includes(index) || deleted.includes(index));
  const anchorWord = Math.min(parts[anchor].word, parts[anchor].end - 1);
  const result: Span[] = [];

  const gather = (): void => {
    let inserted = firstInserted;
    for (const item of order) {
      if (typeof item === 'string') result.push({ start: inserted, end: ++inserted });
      else
        for (const { start, end } of pieces) {
          append(result, Math.max(start, parts[item].start), Math.min(end, parts[item].end));
        }
    }
  };

  let gathered = false;
  for (const { start, end } of pieces) {
    if (start >= wordCount) {
      // An inserted word is a piece of its own, even right after the sentence's last word.
      if (start < end) result.push({ start, end });
      continue;
    }
    let at = start;
    for (const part of lifted) {
      if (part.end <= start || part.start >= end) continue;
      append(result, at, part.start);
      at = part.end;
      if (part === parts[anchor] && start <= anchorWord && anchorWord < end) {
        gather();
        gathered = true;
      }
    }
    append(result, at, end);
  }
  // An earlier rule may have deleted the anchor.
  return gathered ? result : pieces.filter(({ start, end }) => start < end);
}

function append(pieces: Span[], start: number, end: number): void {
  if (start >= end) return;
  const last = pieces.length - 1;
  if (last >= 0 && pieces[last].end === start) pieces[last] = { start: pieces[last].start, end };
  else pieces.push({ start, end });
}

/** The same order without the words that keep their place at either end, or undefined if all do. */
export function trim(whole: Span, pieces: readonly Span[]): (Span & { pieces: readonly Span[] }) | undefined {
  const first = pieces[0];
  const last = pieces[pieces.length - 1];
  const length = pieces.reduce((sum, piece) => sum + piece.end - piece.start, 0);
  // Next to an inserted or deleted word, the words that stay are what the move holds on to.
  const isPermutation = length === whole.end - whole.start && pieces.every((piece) => piece.end <= whole.end);
  if (!isPermutation) return { start: whole.start, end: whole.end, pieces };
  if (pieces.length === 1) return undefined;
  const keepsStart = first.start === whole.start;
  const keepsEnd = last.end === whole.end;
  return {
    start: keepsStart ? first.end : whole.start,
    end: keepsEnd ? last.start : whole.end,
    pieces:
      keepsStart || keepsEnd ? pieces.slice(Number(keepsStart), pieces.length - Number(keepsEnd)) : pieces,
  };
}
