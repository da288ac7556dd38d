// Mistakes that the JSON Schema lets through, and that would make a rule silently match nothing.
import { TartibError } from '../error.js';
import type { Locator } from './check.js';

type Path = readonly string[];

const WORD_KEYS = ['word', 'lemma', 'form', 'prefix', 'suffix'];
const UD_FEATURES = [
  'Aspect',
  'Case',
  'Definite',
  'Degree',
  'Gender',
  'Mood',
  'Number',
  'Person',
  'Polarity',
  'PronType',
  'Tense',
  'VerbForm',
  'Voice',
];

/** `data` has passed the schema. */
export function checkPitfalls(data: unknown, locate: Locator, path: Path = []): void {
  const reason = pitfall(
    data,
    path.filter((step) => !/^\d+$/.test(step)),
  );
  if (reason) throw new TartibError(reason, locate(...path));
  if (typeof data !== 'object' || data === null) return;
  for (const [key, value] of Object.entries(data)) checkPitfalls(value, locate, [...path, key]);
}

function pitfall(value: unknown, keys: Path): string | undefined {
  const [key = '', above] = keys.slice(-2).reverse();
  if (key === '__proto__') return 'this name is reserved; choose another';
  if (keys[0] === 'lists') return typeof value === 'string' ? wordPitfall(value) : undefined;
  // Below a part's own name, or below "node", keys are those of conditions.
  const depth =
    keys[0] !== 'rules'
      ? 0
      : keys[1] === 'parts'
        ? keys.length - 3
        : keys[1] === 'node'
          ? keys.length - 2
          : 0;
  if (depth <= 0 || Array.isArray(value)) return undefined;
  if (above === 'features' && depth > 1) return featurePitfall(key, String(value));
  if (WORD_KEYS.includes(key)) return wordPitfall(String(value));
  if (key === 'unless' && Object.keys(value as object).length === 0) {
    return 'an empty exception always holds; fill it in or drop it';
  }
  return undefined;
}

function wordPitfall(word: string): string | undefined {
  if (/^[“‘«].+[”’»]$/.test(word)) return `YAML knows only straight quotes; write '${word.slice(1, -1)}'`;
  const several = word.split(/[\s،]+/).filter(Boolean);
  return several.length > 1
    ? `"${word}" is not one word; write [${several.join(', ')}], with Latin commas`
    : undefined;
}

function featurePitfall(name: string, value: string): string | undefined {
  const proper = UD_FEATURES.find((one) => one.toLowerCase() === name.toLowerCase());
  const capitalised = value.replace(/^[a-z]/, (letter) => letter.toUpperCase());
  const isRight = proper === undefined || (proper === name && capitalised === value);
  return isRight ? undefined : `features are spelt as in UD; write "${proper}: ${capitalised}"`;
}
