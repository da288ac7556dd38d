import type { Sentence } from '../tree/sentence.js';

/** The value of a comment such as `# sent_id = a1`. */
export function commentValue({ comments }: Sentence, key: string): string | undefined {
  for (const comment of comments) {
    const [, found, value] = /^#\s*([^\s=]+)\s*=(.*)/.exec(comment) ?? [];
    if (found === key) return value.trim();
  }
  return undefined;
}

/** The value of an item such as `Gloss=book` in the MISC column. */
export const miscValue = (misc: string, key: string): string | undefined =>
  misc
    .split('|')
    .find((item) => item.startsWith(`${key}=`))
    ?.slice(key.length + 1);
