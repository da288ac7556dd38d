import { mapped } from '../common/arrays.js';
import type { Grammar } from '../grammar/grammar.js';
import { contains, overlap } from '../tree/span.js';
import type { Analysis } from '../scheme/analysis.js';
import { maskOf, ROLE, TAG } from '../scheme/vocabulary.js';
import type { Span } from '../tree/sentence.js';
import { endOf, fuzzyPart, makePart, startOf, withParts, type Part, type RuleMatch } from './rule-match.js';
import { findWholes } from './wholes.js';

const COMMAS = [',', '،'];
const CLAUSES = maskOf(['clause', 'adverbial-clause', 'parataxis'], ROLE);
const NOMINALS = maskOf(['noun', 'name', 'adjective', 'number'], TAG);

/** Where a sentence's parts may start and end: not within a whole, and not across a wall without a reason. */
export class Boundaries {
  readonly #wholes: readonly Span[];
  /** The marks that the grammar names in `walls`, by their places. */
  readonly #walls: number[] = [];
  readonly #hasWalls: boolean;

  constructor(
    readonly analysis: Analysis,
    { keepWhole, walls }: Grammar,
  ) {
    this.#wholes = findWholes(analysis, keepWhole);
    this.#hasWalls = Boolean(walls?.length);
    if (!walls?.length) return;
    for (let word = 0; word < analysis.words.length; word++) {
      const { form } = analysis.words[word];
      if (form.length <= 3 && walls.includes(form)) this.#walls.push(word);
    }
  }

  /** The match as it may apply, with its parts trimmed or widened, or undefined if it may not. */
  fit(match: RuleMatch): RuleMatch | undefined {
    const widened = this.#widen(this.#hasWalls && this.#touchesMark(match) ? this.#trim(match) : match);
    return widened && !this.#breaksWall(widened) ? widened : undefined;
  }

  /** Whether a fuzzy part could end at `end` without running into the next part, cutting a whole or taking a wall. */
  mayEndAt(end: number, match: RuleMatch, part: Part): boolean {
    for (const other of match.parts) if (other.start > part.start && other.start < end) return false;
    for (const whole of this.#wholes) {
      const holdsMatch = whole.start <= startOf(match) && endOf(match) <= whole.end;
      if (whole.start < end && end < whole.end && !holdsMatch) return false;
    }
    return !this.#staysBehind(end - 1, startOf(match), end) || this.#closesApposition(end - 1, part);
  }

  /** Whether a stretch holds a colon, a full stop, or a comma before "and", outside any quotation or brackets. */
  holdsStop({ start, end }: Span): boolean {
    for (const wall of this.#walls) {
      if (wall < start || wall >= end) continue;
      const { words, tag } = this.analysis;
      if (COMMAS.includes(words[wall].form) && (wall + 1 === end || tag[wall + 1] !== TAG.conjunction))
        continue;
      if (!this.#wholes.some((whole) => start <= whole.start && whole.start < wall && wall < whole.end))
        return true;
    }
    return false;
  }

  #hasWall(start: number, end: number): boolean {
    for (const wall of this.#walls) if (wall >= start && wall < end) return true;
    return false;
  }

  #touchesMark({ parts }: RuleMatch): boolean {
    for (const { start, end, fuzzy } of parts)
      if (this.#isMark(start) || this.#isMark(end - 1) || (fuzzy && this.#isMark(end))) return true;
    return false;
  }

  #isMark(word: number): boolean {
    return this.analysis.tag[word] === TAG.punctuation || this.#walls.includes(word);
  }

  /** A mark at the edge of a part goes along only as one of a pair, and not if the move lies within that pair. */
  #staysBehind(word: number, start: number, end: number): boolean {
    if (!this.#hasWalls || !this.#isMark(word)) return false;
    if (this.#walls.includes(word)) return true;
    return !this.#wholes.some(
      (whole) => whole.start <= word && word < whole.end && (start < whole.start || whole.end < end),
    );
  }

  /** Parsers hang a mark on any phrase beside it, but it belongs between them. */
  #trim(match: RuleMatch): RuleMatch {
    const [first, last] = [startOf(match), endOf(match)];
    const parts = mapped(match.parts, (part) => {
      let { start, end } = part;
      while (start < part.word && this.#staysBehind(start, first, last)) start++;
      while (end - 1 > part.word && this.#staysBehind(end - 1, first, last)) end--;
      if (part.fuzzy && this.#closesApposition(end, part)) end++;
      return start === part.start && end === part.end ? part : makePart(part, part.word, start, end);
    });
    return overlapping(parts) ? match : withParts(match, parts, false);
  }

  /** Whether a mark is the second of a pair in a subject, as in "the minister, Nabil, said". */
  #closesApposition(mark: number, part: Part): boolean {
    const place = this.#walls.indexOf(mark);
    if (place < 1) return false;
    const opener = this.#walls[place - 1];
    const { words, tag, role } = this.analysis;
    const isFirstInPart = opener > part.word && (place === 1 || this.#walls[place - 2] < part.start);
    if (!isFirstInPart || words[opener].form !== words[mark].form || mark === words.length - 1) return false;
    for (let word = opener + 1; word < mark; word++)
      if (role[word] === ROLE.conjunct && this.analysis.head[word] < opener) return false;
    return ((1 << tag[opener + 1]) & NOMINALS) !== 0 && tag[mark + 1] !== TAG.conjunction;
  }

  /** Widens the parts over the wholes that they cut. There is no match if two parts then overlap. */
  #widen(match: RuleMatch): RuleMatch | undefined {
    const stretch = { start: startOf(match), end: endOf(match) };
    let { parts } = match;
    for (const whole of this.#wholes) {
      if (!overlap(whole, stretch) || contains(whole, stretch)) continue;
      parts = mapped(parts, (part) =>
        overlap(whole, part)
          ? makePart(part, part.word, Math.min(part.start, whole.start), Math.max(part.end, whole.end))
          : part,
      );
    }
    if (parts === match.parts) return match;
    // Deleting a widened part would take the rest of the whole with it.
    if (match.action.deleted.some((index) => parts[index] !== match.parts[index])) return undefined;
    return overlapping(parts) ? undefined : withParts(match, parts, false);
  }

  /** A subject gets to its verb whatever is in the way, and a rule over words names the words that it moves. */
  #breaksWall(match: RuleMatch): boolean {
    const stretch = { start: startOf(match), end: endOf(match) };
    if (!this.#hasWall(stretch.start, stretch.end) || fuzzyPart(match) || 'over' in match.rule) return false;
    return this.#walls.some((wall) => {
      const mark = { start: wall, end: wall + 1 };
      const isEnclosed = this.#wholes.some((whole) => contains(whole, mark) && !contains(whole, stretch));
      const holds = (part: Part): boolean =>
        contains(part, mark) &&
        (part.word === wall || ((1 << this.analysis.role[part.word]) & CLAUSES) !== 0);
      return contains(stretch, mark) && !isEnclosed && !match.parts.some(holds);
    });
  }
}

const overlapping = (parts: readonly Part[]): boolean =>
  parts.some((part, index) => index > 0 && part.start < parts[index - 1].end);
