import { integers } from '../../common/arrays.js';
import type { DependencyWord } from '../../tree/sentence.js';

export interface Fault {
  /** The index of the word whose row shows the fault. */
  readonly word: number;
  readonly reason: string;
}

const LONGEST_CYCLE_SHOWN = 8;

/** Why the heads form no tree, if they do not. Several roots are fine. */
export function findHeadFault(words: readonly DependencyWord[]): Fault | undefined {
  // The word from which a climb first passed each word.
  const passedFrom = integers(words.length, -1);
  for (let word = 0; word < words.length; word++) {
    let at = word;
    while (at >= 0 && passedFrom[at] < 0) {
      passedFrom[at] = word;
      const { head } = words[at];
      if (head >= words.length) {
        return {
          word: at,
          reason: `the head of word ${at + 1} is ${head + 1}, which is out of range: the last word is ${words.length}`,
        };
      }
      at = head;
    }
    if (at >= 0 && passedFrom[at] === word) return { word: at, reason: describeCycle(words, at) };
  }
  return undefined;
}

function describeCycle(words: readonly DependencyWord[], first: number): string {
  const ids = [first + 1];
  for (let at = words[first].head; at !== first; at = words[at].head) ids.push(at + 1);
  const shown = ids.length > LONGEST_CYCLE_SHOWN ? [...ids.slice(0, LONGEST_CYCLE_SHOWN), '…'] : ids;
  return `the heads form a cycle (${[...shown, first + 1].join(' → ')})`;
}
