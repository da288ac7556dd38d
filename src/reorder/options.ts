import { TartibError } from '../common/error.js';
import { MODES, type Mode } from '../match/mode.js';

export const SCHEMES = ['auto', 'ud', 'catib', 'penn'] as const;

/** Moses's default `max-phrase-length`. */
export const DEFAULT_MAX_JUMP = 20;

/** What a move is worth was tuned on grammars' scores, so a learned model gets a plain number of edges a word. */
export const MODEL_DENSITY = 2;

export interface LatticeSettings {
  /** Default: `fuzzy`. */
  readonly mode?: Mode;
  /** The most edges per word in one sentence. By default `fuzzy` mode spends them by need, and the others have no limit. */
  readonly density?: number;
  /** The longest jump that an edge may make: 20 by default, or 0 for no limit. */
  readonly maxJump?: number;
}

export function checkSettings({ mode, density, maxJump }: LatticeSettings): void {
  if (mode !== undefined && !MODES.includes(mode)) {
    throw new TartibError(`unknown mode "${mode}"; the modes are ${MODES.join(', ')}`);
  }
  if (density !== undefined && !(density >= 1)) {
    throw new TartibError(`density must be at least 1 edge a word, not ${density}`);
  }
  if (maxJump !== undefined && !(Number.isInteger(maxJump) && maxJump >= 0)) {
    throw new TartibError(`the longest jump must be a whole number, or 0 for no limit, not ${maxJump}`);
  }
}
