type Random = () => number;

const below = (limit: number, random: Random): number => Math.floor(random() * limit);

export const pick = <T>(items: readonly T[], random: Random): T => items[below(items.length, random)];

/** What trips up any reader. Each format adds its own. */
const PIECES = [
  ...'\t\n\r ()[]{}#_"\',;:|-.019\\\0\ufeff\u200f\u00a0ب',
  '\n\n',
  '99999999999',
  '1e999',
  '-1',
];
const LENGTHS = [0, 0, 1, 1, 1, 2, 5, 30];
const TOKEN = /[\p{L}\d_.+-]+/gu;

type Edit = (text: string, piece: string, random: Random) => string;

const replaceStretch: Edit = (text, piece, random) => {
  const at = below(text.length + 1, random);
  return text.slice(0, at) + piece + text.slice(at + pick(LENGTHS, random));
};

/** Keeps the syntax whole, and so reaches the checks behind it. */
const replaceToken: Edit = (text, piece, random) => {
  const tokens = [...text.matchAll(TOKEN)];
  if (tokens.length === 0) return text;
  const { 0: token, index } = pick(tokens, random);
  const other = random() < 0.5 ? piece : pick(tokens, random)[0];
  return text.slice(0, index) + other + text.slice(index + token.length);
};

/** Drops, repeats, moves or adds a line. */
const editLines: Edit = (text, piece, random) => {
  const lines = text.split('\n');
  const at = below(lines.length, random);
  const line = random() < 0.5 ? lines.splice(at, 1)[0] : random() < 0.5 ? lines[at] : piece;
  if (random() < 0.7) lines.splice(below(lines.length + 1, random), 0, line);
  return lines.join('\n');
};

const cutOff: Edit = (text, _, random) => text.slice(0, below(text.length, random));

const EDITS = [
  replaceStretch,
  replaceStretch,
  replaceStretch,
  replaceToken,
  replaceToken,
  editLines,
  editLines,
];

/** The text after one to three random edits. */
export function mutate(text: string, ownPieces: readonly string[], random: Random): string {
  for (let left = pick([1, 1, 2, 3], random); left > 0; left--) {
    const piece = pick(pick([[''], PIECES, PIECES, ownPieces], random), random);
    text = (random() < 0.03 ? cutOff : pick(EDITS, random))(text, piece, random);
  }
  return text;
}
